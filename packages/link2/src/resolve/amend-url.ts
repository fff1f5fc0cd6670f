import { RoutingError } from "@switchyard/router";
import {
  describe,
  escapeFragment,
  escapeQuery,
  type Fields,
  readOptions,
  toParam,
  writeQuery,
} from "@switchyard/router/internal";

/** A URL's text in three parts. The query has no `?`; the fragment has its `#`. */
export function splitUrl(url: string): { base: string; query: string; fragment: string } {
  const [, base = "", query = "", fragment = ""] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(url) ?? [];
  return { base, query, fragment };
}

/** The names and values of a query. `URLSearchParams` drops one leading `?`, which must not be the first name's. */
export const pairsOf = (query: string): [name: string, value: string][] => [...new URLSearchParams(`?${query}`)];

/** Merges params and an `anchor` into a URL. A key replaces all that the query has under it, and `null` drops it. */
export function amendUrl(url: string, { anchor, params, ...others }: Fields): string {
  const { base, query, fragment } = splitUrl(url);
  const pairs = params instanceof URLSearchParams ? params : undefined;
  const changes = pairs ? others : { ...others, ...readOptions('"params"', params ?? {}) };
  const replaced = [...Object.keys(changes).filter((key) => changes[key] !== undefined), ...(pairs?.keys() ?? [])];
  const kept = pairsOf(query).filter(([name]) => !replaced.some((key) => name === key || name.startsWith(`${key}[`)));
  const search = [...kept, ...pairsOf(writeQuery(changes)), ...(pairs ?? [])]
    .sort(([a], [b]) => compare(rootOf(a), rootOf(b)))
    .map((pair) => pair.map(escapeQuery).join("="))
    .join("&");
  return base + (search && `?${search}`) + (anchor === undefined ? fragment : writeAnchor(anchor));
}

/** Keys are sorted as the router sorts them. Under one key, the order may carry meaning, and stays. */
const rootOf = (name: string): string => name.replace(/\[.*/s, "");
const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

function writeAnchor(anchor: unknown): string {
  const text = anchor === null ? "" : toParam(anchor);
  if (text !== undefined) return text && `#${escapeFragment(text)}`;
  throw new RoutingError("invalid_url_option", `An anchor is text or a number, not ${describe(anchor)}.`, {
    option: "anchor",
  });
}
