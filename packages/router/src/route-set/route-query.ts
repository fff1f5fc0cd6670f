// What a route's schema means for a URL that is written already: a page's own, a link's or a form's.

import { markEmptyLists } from "../href/declared-query.ts";
import { respell } from "../href/query-spelling.ts";
import { isSigned } from "../href/signature.ts";
import { amendUrl } from "../href/split-url.ts";
import { convertQuery, memberFor, type Refused } from "../recognize/convert-query.ts";
import { parseFor } from "../recognize/read-query.ts";
import { isAllBlank } from "../recognize/refused-blanks.ts";
import { isOptions } from "../record/row-or-options.ts";
import { type Fields, isObject, own, pick } from "../support/objects.ts";
import { typeOf, type ValueType } from "../table/query-schema.ts";
import type { QueryDescription, TableQueries } from "./table-queries.ts";

/** What a route's query schema and the `query` setting mean for a URL that leads to it. */
export interface RouteQuery {
  /** As `amendUrl`, but each key is written as the route's helper writes it. */
  readonly amend: (url: string, changes: Fields) => string;
  /** The URL as the setting spells it. */
  readonly respell: (url: string) => string;
  /** The fields of a GET form that sends a URL's `search`, with some params changed. */
  readonly fieldsOf: (search: string, params: Fields | URLSearchParams | undefined) => [string, string][];
  /** What the schema is given for a URL's `search`, and its defaults. */
  readonly read: (search: string) => unknown;
}

export function createRouteQuery(
  { schema, markedLists = [], spelling }: QueryDescription,
  spellQuery: TableQueries["spellQuery"],
): RouteQuery {
  const input = typeOf(schema).filter((form) => form.kind === "object");
  const markAll = (params: Fields): Fields => markEmptyLists(params, markedLists);
  const spell = spelling && spellQuery?.(spelling);

  const withParams = (url: string, params: unknown): string =>
    respell(amendUrl(url, { params: isOptions(params) ? markAll(params) : (params as URLSearchParams) }), spell);

  /** A form cannot send `tags[]` with no `=`, and `tags[]=` holds empty text. `tags=&tags=` is a list of nothing. */
  function fieldsOfPair(pair: string): [string, string][] {
    const fields = [...new URLSearchParams(pair)];
    const isMarkOf = (list: string): boolean => fields[0]?.[0] === `${list}[]` && !list.includes("[]");
    const list = pair.includes("=") ? undefined : markedLists.find(isMarkOf);
    return list === undefined ? fields : Array.from({ length: 2 }, () => [list, ""]);
  }

  return {
    respell: (url) => respell(url, spell),
    amend(url, changes) {
      // As in a helper, a key of the schema is no URL option.
      const isOption = (key: string, value: unknown): boolean =>
        value === undefined ||
        (key === "params" && value instanceof URLSearchParams) ||
        ((key === "anchor" || key === "params") && !input.some(({ keys }) => keys().has(key)));
      const { anchor, params } = pick(changes, isOption);
      const keys = markAll(pick(changes, (key, value) => !isOption(key, value)));
      return withParams(amendUrl(url, { params: keys, anchor: anchor as string }), params);
    },
    fieldsOf(search, params) {
      const query = params ? withParams(search, params) : search;
      return isSigned(query) ? [...new URLSearchParams(query)] : query.split("&").flatMap(fieldsOfPair);
    },
    read: (search) => withDefaults(convertQuery(parseFor({ input }, search.slice(1)), input, BLANK_OBJECTS), input),
  };
}

/** With no schema to ask, an optional object whose fields are all empty is taken for absent. */
const BLANK_OBJECTS: Refused = { under: () => BLANK_OBJECTS, drops: (value) => isObject(value) && isAllBlank(value) };

function withDefaults(value: unknown, type: ValueType): unknown {
  if (Array.isArray(value)) {
    const itemAt = (index: number): ValueType =>
      type.flatMap((form) => (form.kind === "list" ? (form.first()[index] ?? form.rest()) : []));
    return value.map((item, index) => withDefaults(item, itemAt(index)));
  }
  const form = isObject(value) && memberFor(value, type);
  if (!form) return value;
  const absent = [...form.keys()].filter(([name, key]) => key.default !== undefined && own(value, name) === undefined);
  return Object.fromEntries([
    ...Object.entries(value).map(([name, held]) => [
      name,
      withDefaults(held, form.keys().get(name)?.type ?? form.rest() ?? []),
    ]),
    ...absent.map(([name, key]) => [name, key.default]),
  ]);
}
