import { describe } from "../support/describe.ts";
import { MAX_DEPTH, MAX_QUERY_PAIRS } from "../support/limits.ts";
import { isObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { unescapeText } from "../support/unescape.ts";

/**
 * One value of a query. A name with no `=` gives `null`.
 *
 * @example
 * const page: QueryValue | undefined = query.page;
 */
export type QueryValue = string | null | QueryValue[] | Query;

/**
 * A parsed query. Its objects have no prototype, so `__proto__` and `constructor` are keys like any other.
 *
 * @example
 * const query: Query = { page: "2", filter: { tags: ["a", "b"] } };
 */
export interface Query {
  [key: string]: QueryValue | undefined;
}

/** The key that `[]` holds, which adds to a list. */
export const APPEND = "";

/** A bracket that does not stand between two keys. */
const STRAY_BRACKET = /\](?!\[)|(?<!\])\[/;

/**
 * Reads a query string or a URL-encoded form as Rails does, which undoes what the helpers write. Of two values for one
 * name, the last counts.
 *
 * @example
 * parseQuery("post[title]=Hi&post[tags][]=a"); // { post: { title: "Hi", tags: ["a"] } }
 */
export function parseQuery(text: string): Query {
  if (typeof text !== "string") {
    throw new RoutingError("invalid_argument", `parseQuery() takes a string such as "a=1", not ${describe(text)}.`);
  }
  return parsePairs(text.replace(/^\?/, ""));
}

/**
 * The same for text with no `?` before it.
 *
 * @param isList Whether the value under some keys may be a list, so that a repeated name adds to it.
 */
export function parsePairs(text: string, isList?: (keys: readonly string[]) => boolean): Query {
  const query: Query = Object.create(null);
  let count = 0;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("&", start);
    const pair = text.slice(start, end === -1 ? undefined : end);
    start += pair.length + 1;
    if (pair === "") continue;
    if (++count > MAX_QUERY_PAIRS) {
      const message = `The query has over ${MAX_QUERY_PAIRS} pairs. Send fewer, or send them as JSON.`;
      throw new RoutingError("bad_query", message, { limit: MAX_QUERY_PAIRS });
    }
    const equals = pair.indexOf("=");
    const name = decode(equals === -1 ? pair : pair.slice(0, equals));
    if (name === "") continue;
    const value = equals === -1 ? null : decode(pair.slice(equals + 1));
    put(query, 0, { name, keys: keysOf(name), value, isList });
  }
  return query;
}

const decode = (text: string): string => unescapeText(text.includes("+") ? text.replaceAll("+", " ") : text);

/** `a[b][]` has the keys `a`, `b` and `APPEND`. A name whose brackets do not pair up is one key. */
function keysOf(name: string): string[] {
  const open = name.indexOf("[");
  if (open < 1 || !name.endsWith("]")) return [name];
  const [first, nested] = [name.slice(0, open), name.slice(open + 1, -1)];
  if (STRAY_BRACKET.test(nested)) return [name];
  const keys = [first, ...nested.split("][", MAX_DEPTH)];
  if (keys.length <= MAX_DEPTH) return keys;
  const message = `The query's ${describe(first)} nests over ${MAX_DEPTH} deep. Send something flatter.`;
  throw new RoutingError("too_deep", message, { key: first, limit: MAX_DEPTH });
}

interface Pair {
  readonly name: string;
  readonly keys: readonly string[];
  readonly value: string | null;
  readonly isList: ((keys: readonly string[]) => boolean) | undefined;
}

/** Stores a pair's value under its keys from `depth` on, and returns what then stands in the place of `held`. */
function put(held: QueryValue | undefined, depth: number, pair: Pair): QueryValue {
  const { name, keys, value, isList } = pair;
  const key = keys[depth];
  const isRepeat = key === undefined ? held !== undefined : key === APPEND && typeof held === "string";
  if (isRepeat && !isObject(held) && isList?.(keys.slice(0, depth))) {
    // `tags=&tags=a` gives `["a"]`, since `tags=` alone gives no item either.
    const list = Array.isArray(held) ? held : held ? [held] : [];
    if (key === APPEND) return put(list, depth, pair);
    if (value) list.push(value);
    return list;
  }
  if (key === undefined) return value;
  if (key === APPEND) {
    const list = held ?? [];
    if (!Array.isArray(list)) refuseMixture(name, "a list", list);
    const last = list.at(-1);
    if (isObject(last) && hasRoom(last, keys.slice(depth + 1))) put(last, depth + 1, pair);
    else list.push(put(undefined, depth + 1, pair));
    return list;
  }
  const object: QueryValue = held ?? (Object.create(null) as Query);
  if (typeof object === "string" || Array.isArray(object)) refuseMixture(name, "an object", object);
  object[key] = put(object[key], depth + 1, pair);
  return object;
}

/** Whether a list's last object lacks these keys. In `a[][x]=1&a[][y]=2&a[][x]=3`, the second `x` starts a new object. */
function hasRoom(held: unknown, [key, ...deeper]: readonly string[]): boolean {
  if (held === undefined) return true;
  if (key === APPEND) return Array.isArray(held);
  return key !== undefined && isObject(held) && hasRoom(held[key], deeper);
}

function refuseMixture(name: string, needed: string, held: QueryValue): never {
  const message = `The query's ${describe(name)} needs ${needed} where an earlier pair put ${describe(held)}. Rename one.`;
  throw new RoutingError("bad_query", message, { key: name });
}
