// Writes the keys of a query schema that the usual rules would take for options, or would lose.
import { isOptions } from "../record/row-or-options.ts";
import { escapeQuery } from "../support/escape.ts";
import { type Fields, pick } from "../support/objects.ts";
import { setQuery } from "./call.ts";
import { type QueryEntry, toEntry } from "./query.ts";
import type { Template } from "./template.ts";

/** The keys of a schema that need more than the usual rules. Most schemas have none. */
export interface SpecialKeys {
  /** Those that are named like a URL option, or like one of the route's defaults. */
  readonly options?: readonly string[] | undefined;
  /** Those whose `null` must be written, as `owner`, since without them the schema gives something else. */
  readonly nulls?: readonly string[] | undefined;
  /** The same for an empty list, which is written as `tags[]`. One in an object is named `filter[tags]`. */
  readonly lists?: readonly string[] | undefined;
}

/** @example routeV2("issues", ["/issues"], [], { query: queryV2({ options: ["host"] }) }); */
export function declaredQuery({ options = [], nulls = [], lists = [] }: SpecialKeys): NonNullable<Template["query"]> {
  const special = [...new Set([...options, ...nulls, ...lists.map((name) => name.replace(/\[.*/s, ""))])];

  return (call, all, areDefaults) => {
    // Among defaults, a key that is named like an option is that option.
    const keys = areDefaults ? special.filter((key) => !call.route.roles.has(key) && key !== "format") : special;
    const hasParams = isOptions(all.params) && !keys.includes("params");
    const given = hasParams ? { ...all, params: markEmptyLists(all.params as Fields, lists) } : all;
    const own = keys.filter((key) => Object.hasOwn(given, key) && given[key] !== undefined);
    if (own.length === 0) return given;
    const marked = markEmptyLists(given, lists);
    const write = (key: string): QueryEntry =>
      given[key] === null && nulls.includes(key)
        ? { key, text: escapeQuery(key) }
        : toEntry(key, marked[key], call.route.strict);
    const isOther = ({ key }: QueryEntry): boolean => !own.includes(key);
    call.params = call.params.filter(isOther);
    setQuery(call, [...call.query.filter(isOther), ...own.map(write)]);
    return pick(given, (key) => !own.includes(key));
  };
}

/** Params in which the empty lists of some names are `[null]`, which is written as `tags[]`. */
export function markEmptyLists(params: Fields, lists: readonly string[], outer?: string): Fields {
  function mark(name: string, value: unknown): unknown {
    if (!lists.some((list) => list.startsWith(name))) return value;
    if (!Array.isArray(value)) return isOptions(value) ? markEmptyLists(value, lists, name) : value;
    return value.length === 0 && lists.includes(name) ? [null] : value.map((item) => mark(`${name}[]`, item));
  }
  const nameOf = (key: string): string => (outer === undefined ? key : `${outer}[${key}]`);
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, mark(nameOf(key), value)]));
}
