// The part of a query that a signature covers.
import { escapeQuery } from "../../support/escape.ts";
import { cached } from "../../support/objects.ts";

export type Pair = readonly [name: string, value: string];

/**
 * A query's pairs by key. Keys may be reordered, but order has a meaning within a list, so all of a list is one key:
 * `a`, `a[]` and `a[][b]` are `a`.
 */
export function pairsByKey(query: URLSearchParams): Map<string, Pair[]> {
  const byKey = new Map<string, Pair[]>();
  for (const pair of query) cached(byKey, pair[0].replace(/\[\].*/s, ""), () => []).push(pair);
  return byKey;
}

/** The pairs under some keys, in the order of those keys. */
export function pairsUnder(keys: readonly string[], query: URLSearchParams): Pair[] {
  const byKey = pairsByKey(query);
  return keys.flatMap((key) => byKey.get(key) ?? []);
}

/** Which of those pairs have no `=`. An action reads them as `null`, though whatever rewrites a query may add the `=`. */
export function barePositions(keys: readonly string[], search: string): number[] {
  const marked = search.replace(/[^?&][^&]*/g, (pair) =>
    pair.includes("=") ? pair.replace(/=.*/s, "=") : `${pair}=1`,
  );
  return pairsUnder(keys, new URLSearchParams(marked)).flatMap(([, isBare], position) => (isBare ? position : []));
}

/** The query as it was signed. It is written anew, so that no parser can find in it what the signature did not cover. */
export function writePairs(pairs: readonly Pair[], bare: readonly number[]): string {
  const write = ([name, value]: Pair, position: number): string =>
    escapeQuery(name) + (bare.includes(position) ? "" : `=${escapeQuery(value)}`);
  return pairs.map(write).join("&");
}
