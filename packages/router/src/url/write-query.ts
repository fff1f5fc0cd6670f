import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { MAX_DEPTH } from "../limits.ts";
import { type Fields, isPlainObject } from "../objects.ts";
import { escapeQuery } from "./escape.ts";
import { toParam } from "./to-param.ts";

/** Writes nested params as Rails does: `a[b]=1&c[]=2`, with sorted keys. Top-level nulls are left out. */
export function writeQuery(params: Fields): string {
  return write(params, "", 0);
}

function write(value: unknown, name: string, depth: number): string {
  if (depth > MAX_DEPTH) throw new RoutingError("too_deep", `A query nests over ${MAX_DEPTH} deep.`);
  let pairs: string[];
  if (Array.isArray(value)) {
    pairs = value.map((item) => write(item, `${name}[]`, depth + 1));
  } else if (isPlainObject(value) && typeof value.toParam !== "function") {
    pairs = Object.entries(value).map(([key, item]) => write(item, depth ? `${name}[${key}]` : key, depth + 1));
    // Inside an array, the order of keys is what tells a parser where the next object starts.
    if (!name.includes("[]")) pairs.sort();
  } else if (value == null) {
    return value === null && depth > 1 ? escapeQuery(name) : "";
  } else {
    const text = typeof value === "boolean" ? `${value}` : toParam(value);
    if (text === undefined) {
      throw new RoutingError("invalid_value", `The query's "${name}" cannot be ${describe(value)}.`, { key: name });
    }
    return `${escapeQuery(name)}=${escapeQuery(text)}`;
  }
  return pairs.filter(Boolean).join("&");
}
