import { toParam } from "../records/to-param.ts";
import { describe } from "../support/describe.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { type Fields, mayBeOptions } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { escapeQuery } from "./escape.ts";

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

/** Joins entries in the order of their texts. */
export function joinEntries(entries: readonly QueryEntry[]): string {
  let query = "";
  let previous = "";
  for (let index = 0; index < entries.length; index++) {
    const { text } = entries[index] as QueryEntry;
    // Calling `sort` costs more than writing a short query does, so it waits until one is out of order.
    if (index > 0 && text < previous)
      return joinEntries(entries.toSorted((a, b) => Number(a.text > b.text) - Number(a.text < b.text)));
    query = joinPairs(query, text);
    previous = text;
  }
  return query;
}

/** `name` is escaped already. `inList` holds for all that is inside an array. */
function writePairs(name: string, value: unknown, depth: number, inList: boolean): string {
  if (depth > MAX_DEPTH) throw new RoutingError("too_deep", `A URL cannot take a query over ${MAX_DEPTH} deep.`);
  if (typeof value === "string") return `${name}=${escapeQuery(value)}`;
  if (typeof value === "boolean" || Number.isSafeInteger(value)) return `${name}=${value}`;
  if (value == null) return value === null ? name : "";
  if (Array.isArray(value)) {
    let pairs = "";
    for (const item of value) pairs = joinPairs(pairs, writePairs(`${name}%5B%5D`, item, depth + 1, true));
    return pairs;
  }
  if (mayBeOptions(value)) {
    const entries = Object.keys(value).map((key) => ({
      key,
      text: writePairs(`${name}%5B${escapeQuery(key)}%5D`, value[key], depth + 1, inList),
    }));
    // Inside an array, the order of keys is what tells a parser where the next object starts.
    return inList ? entries.map(({ text }) => text).reduce(joinPairs, "") : joinEntries(entries);
  }
  const text = toParam(value);
  if (text !== undefined) return `${name}=${escapeQuery(text)}`;
  const key = decodeURIComponent(name.replaceAll("+", " "));
  throw new RoutingError("invalid_value", `A URL cannot take ${describe(value)} for "${key}". ${NEEDS_TEXT}.`, { key });
}

/** The fix for a value that has no text. */
export const NEEDS_TEXT = "Give text, a number, or a record with such an id or with toParam()";

const joinPairs = (before: string, after: string): string => (before && after ? `${before}&${after}` : before + after);
