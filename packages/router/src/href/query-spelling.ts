// The `query` setting. It works on a query's text, so it is the same for a helper's keys and for those a page came with.
import { escapeQuery } from "../support/escape.ts";
import { cached } from "../support/objects.ts";
import { isSigned } from "./signature.ts";
import { amendUrl, splitUrl } from "./split-url.ts";

/** What the setting means for one route. A key in an object is named `filter[tags]`. Generated files hold these. */
export interface QuerySpelling {
  /** The lists that are read alike from `tags=a&tags=b` and from `tags[]=a&tags[]=b`. */
  readonly lists?: readonly string[] | undefined;
  /** Whether those are written with no brackets. */
  readonly repeat?: boolean | undefined;
  /**
   * The pairs that stand for a key's default, with lists in brackets. `within` is the object around the key, if that
   * would be read as something else with no pair left.
   */
  readonly defaults?: readonly (readonly [name: string, pairs: string, within?: string])[] | undefined;
}

const BRACKETS = "%5B%5D";

const nameOf = (pair: string): string => pair.split("=", 1)[0] as string;

const hasValue = (pair: string): boolean => pair.length > nameOf(pair).length + 1;

const isUnder = (pair: string, name: string): boolean => nameOf(pair) === name || pair.startsWith(`${name}%5B`);

/**
 * Makes the function that respells a query, which has no `?` and is escaped as helpers escape it.
 *
 * @example routeV2("issues", ["/issues"], [], { spelling: spellingV2({ lists: ["tags"], repeat: true }) });
 */
export function spellQuery({ lists = [], repeat, defaults = [] }: QuerySpelling): (query: string) => string {
  const listNames = lists.map((name) => escapeQuery(name));
  const omitted = defaults.map(([name, text, within]) => ({
    name: escapeQuery(name),
    text,
    within: within && escapeQuery(within),
  }));
  return (query) => {
    let pairs = query.split("&");
    for (const name of listNames) pairs = renameItems(pairs, name, name + BRACKETS);
    for (const { name, text, within } of omitted) {
      if (pairs.filter((pair) => isUnder(pair, name)).join("&") !== text) continue;
      const others = pairs.filter((pair) => !isUnder(pair, name));
      if (!within || others.some((pair) => isUnder(pair, within) && hasValue(pair))) pairs = others;
    }
    if (repeat) for (const name of listNames) pairs = renameItems(pairs, name, name);
    return sortByKey(pairs);
  };
}

/** Respells the query of a URL that came from outside, and so may be escaped in any way. */
export function respell(url: string, spell: ((query: string) => string) | undefined): string {
  // A signature covers the names and values of the pairs as they are.
  if (!spell || isSigned(url)) return url;
  const { origin, path, search, hash } = splitUrl(amendUrl(url, {}));
  const query = spell(search.slice(1));
  return origin + path + (query && `?${query}`) + hash;
}

/** A list with an empty item stays as it is: `tags[]=` is empty text, and `tags=` is no item at all. */
function renameItems(pairs: string[], list: string, name: string): string[] {
  const isItem = (pair: string): boolean => [list, list + BRACKETS].includes(nameOf(pair)) && hasValue(pair);
  if (!pairs.every((pair) => !isUnder(pair, list) || isItem(pair))) return pairs;
  return pairs.map((pair) => (isItem(pair) ? name + pair.slice(pair.indexOf("=")) : pair));
}

/** Under one key the order of pairs has a meaning, so they stay together. */
function sortByKey(pairs: readonly string[]): string {
  const byKey = new Map<string, string[]>();
  for (const pair of pairs) cached(byKey, pair.split(/=|%5B/, 1)[0] as string, () => []).push(pair);
  return Array.from(byKey.values(), (group) => group.join("&"))
    .sort()
    .join("&");
}
