import { describe } from "../../support/describe.ts";
import { MAX_DEPTH } from "../../support/limits.ts";
import { isPlainObject } from "../../support/objects.ts";

/** Params, defaults or options in one line, as they would be written in TypeScript. */
export function showValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (depth > MAX_DEPTH) return "…";
  if (Array.isArray(value)) return `[${value.map((item) => showValue(item, depth + 1)).join(", ")}]`;
  if (!isPlainObject(value)) return describe(value);
  const fields = Object.entries(value).map(([key, item]) => `${showKey(key)}: ${showValue(item, depth + 1)}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

const showKey = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key));
