import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { MAX_DEPTH } from "../limits.ts";
import { type Fields, mayBeOptions } from "../objects.ts";
import { escapeQuery } from "./escape.ts";
import { toParam } from "./to-param.ts";

/** One top-level key of a query, with all its pairs as text: `tags` and `tags%5B%5D=a&tags%5B%5D=b`. */
export interface QueryEntry {
  readonly key: string;
  /** Empty for a key that is left out, as one with `null` is. */
  readonly text: string;
}

/** Writes params as Rails does: `a[b]=1&c[]=2`, with sorted keys. A record gives its param, never its columns. */
export function writeQuery(params: Fields | URLSearchParams): string {
  return joinEntries(toEntries(params));
}

export function toEntry(key: string, value: unknown): QueryEntry {
  return { key, text: value === null ? "" : writePairs(escapeQuery(key), value, 1, false) };
}

export function toEntries(params: Fields | URLSearchParams): QueryEntry[] {
  if (!(params instanceof URLSearchParams)) return Object.keys(params).map((key) => toEntry(key, params[key]));
  // Under one key the order of pairs has a meaning, so they stay together.
  const texts = new Map<string, string>();
  for (const [name, value] of params) {
    const key = name.replace(/\[.*/s, "");
    texts.set(key, joinPairs(texts.get(key) ?? "", toEntry(name, value).text));
  }
  return Array.from(texts, ([key, text]) => ({ key, text }));
}

export function joinEntries(entries: readonly QueryEntry[]): string {
  return joinSorted(entries.map(({ text }) => text));
}

/** `name` is escaped already. `inList` holds for all that is inside an array. */
function writePairs(name: string, value: unknown, depth: number, inList: boolean): string {
  if (depth > MAX_DEPTH) throw new RoutingError("too_deep", `A URL cannot take a query over ${MAX_DEPTH} deep.`);
  if (value == null) return value === null ? name : "";
  if (Array.isArray(value))
    return value.map((item) => writePairs(`${name}%5B%5D`, item, depth + 1, true)).reduce(joinPairs, "");
  if (mayBeOptions(value)) {
    const pairs = Object.keys(value).map((key) =>
      writePairs(`${name}%5B${escapeQuery(key)}%5D`, value[key], depth + 1, inList),
    );
    // Inside an array, the order of keys is what tells a parser where the next object starts.
    return inList ? pairs.reduce(joinPairs, "") : joinSorted(pairs);
  }
  const text = typeof value === "boolean" ? `${value}` : toParam(value);
  if (text !== undefined) return `${name}=${escapeQuery(text)}`;
  const key = decodeURIComponent(name.replaceAll("+", " "));
  throw new RoutingError("invalid_value", `A URL cannot take ${describe(value)} for "${key}". ${NEEDS_TEXT}.`, { key });
}

/** The fix for a value that has no text. */
export const NEEDS_TEXT = "Give text, a number, or a record with such an id or with toParam()";

function joinSorted(pairs: string[]): string {
  // Calling `sort` costs more than writing a short query does.
  const isSorted = pairs.every((pair, index) => index === 0 || (pairs[index - 1] as string) <= pair);
  return (isSorted ? pairs : pairs.sort()).reduce(joinPairs, "");
}

const joinPairs = (before: string, after: string): string => (before && after ? `${before}&${after}` : before + after);
