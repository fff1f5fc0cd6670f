import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { MAX_DEPTH } from "../limits.ts";
import { isPlainObject } from "../objects.ts";
import { escapeQuery } from "./escape.ts";
import { toParam } from "./to-param.ts";

/** Writes nested params as Rails does: `a[b]=1&c[]=2`, with sorted keys. Top-level nulls are left out. */
export function writeQuery(value: unknown, name = "", depth = 0): string {
  if (depth > MAX_DEPTH) throw new RoutingError("too_deep", `A URL cannot take a query over ${MAX_DEPTH} deep.`);
  if (value == null) return value === null && depth > 1 ? escapeQuery(name) : "";
  const isList = Array.isArray(value);
  if (isList || (isPlainObject(value) && typeof value.toParam !== "function")) {
    const pairs = Object.entries(value).map(([key, item]) =>
      writeQuery(item, depth ? `${name}[${isList ? "" : key}]` : key, depth + 1),
    );
    // Inside an array, the order of keys is what tells a parser where the next object starts.
    return (isList || name.includes("[]") ? pairs : pairs.sort()).filter((pair) => pair).join("&");
  }
  const text = typeof value === "boolean" ? `${value}` : toParam(value);
  if (text === undefined) {
    throw new RoutingError("invalid_value", `A URL cannot take ${describe(value)} for "${name}".`, { key: name });
  }
  return `${escapeQuery(name)}=${escapeQuery(text)}`;
}
