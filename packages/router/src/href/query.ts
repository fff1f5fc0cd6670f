import { toParam } from "../record/record.ts";
import { isOptions } from "../record/row-or-options.ts";
import { describe } from "../support/describe.ts";
import { escapeQuery } from "../support/escape.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import type { Fields } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";

/** One top-level key of a query, with all its pairs as text: `tags` and `tags%5B%5D=a&tags%5B%5D=b`. */
export interface QueryEntry {
  readonly key: string;
  /** Empty for a key that is left out, as one with `null` is. */
  readonly text: string;
}

/** The fix for a value that has no text. */
export const NEEDS_TEXT = "Give text, a number, or an awaited record with an id or toParam()";

/** Writes params as Rails does: `a[b]=1&c[]=2`, with sorted keys. A record gives its param, never its columns. */
export function writeQuery(params: Fields | URLSearchParams): string {
  return joinEntries(toEntries(params));
}

export function toEntry(key: string, value: unknown, isStrict?: boolean): QueryEntry {
  return { key, text: value === null ? "" : writePairs(escapeQuery(key), value, 1, false, isStrict) };
}

export function toEntries(params: Fields | URLSearchParams, isStrict?: boolean): QueryEntry[] {
  if (!(params instanceof URLSearchParams))
    return Object.keys(params).map((key) => toEntry(key, params[key], isStrict));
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
  // Most queries have one key, and sorting that would cost more than writing it does.
  if (entries.length === 1) return (entries[0] as QueryEntry).text;
  return entries
    .map(({ text }) => text)
    .sort()
    .reduce(joinPairs, "");
}

const joinPairs = (before: string, after: string): string => (before && after ? `${before}&${after}` : before + after);

/** `name` is escaped already. `inList` holds for all that is inside an array. */
function writePairs(name: string, value: unknown, depth: number, inList: boolean, isStrict?: boolean): string {
  if (depth > MAX_DEPTH) throw new RoutingError("too_deep", `A URL cannot take a query over ${MAX_DEPTH} deep.`);
  if (typeof value === "string") return `${name}=${escapeQuery(value)}`;
  if (typeof value === "boolean" || Number.isSafeInteger(value)) return `${name}=${value}`;
  if (value == null) return value === null ? name : "";
  if (Array.isArray(value)) {
    const items = value.map((item) => writePairs(`${name}%5B%5D`, item, depth + 1, true, isStrict));
    if (isStrict && !areReadApart(value, items, `${name}%5B%5D`.length)) refuse(name, value, READ_OTHERWISE);
    return items.reduce(joinPairs, "");
  }
  if (isOptions(value)) {
    const texts = Object.keys(value).map((key) => {
      if (isStrict && /^$|[[\]]/.test(key)) refuse(name, value, READ_OTHERWISE);
      return writePairs(`${name}%5B${escapeQuery(key)}%5D`, value[key], depth + 1, inList, isStrict);
    });
    // Inside an array, the order of keys is what tells a parser where the next object starts.
    return (inList || texts.length === 1 ? texts : texts.sort()).reduce(joinPairs, "");
  }
  return `${name}=${escapeQuery(toParam(value, undefined, isStrict) ?? refuse(name, value, NEEDS_TEXT))}`;
}

/**
 * Whether a parser would find each item of a list again. It starts a new object only at a key that the one before has
 * already, and outside a list of that object's. Lists in a list have no such mark.
 */
function areReadApart(items: readonly unknown[], texts: readonly string[], nameLength: number): boolean {
  const namesOf = (text = ""): string[] => text.split("&").map((pair) => pair.replace(/=.*/, "").slice(nameLength));
  return items.every((item, index) => {
    const [first = ""] = namesOf(texts[index]);
    if (!isOptions(item)) return !Array.isArray(item);
    const startsAnew = namesOf(texts[index - 1]).includes(first) && !first.includes("%5B%5D");
    return first !== "" && (startsAnew || !isOptions(items.slice(0, index).findLast((one) => one !== undefined)));
  });
}

const READ_OTHERWISE = "It would be read back as something else. Give its objects the same first key, or send JSON";

function refuse(name: string, value: unknown, fix: string): never {
  const key = decodeURIComponent(name.replaceAll("+", " "));
  throw new RoutingError("invalid_value", `A URL cannot take ${describe(value)} for "${key}". ${fix}.`, { key });
}
