import { markedListsOf } from "../href/describe-query.ts";
import { spellingOf } from "../href/describe-spelling.ts";
import { spellQuery } from "../href/query-spelling.ts";
import { plainSchemaOf } from "../table/plain-schema.ts";
import { typeOf } from "../table/query-schema.ts";
import type { Route } from "../table/route.ts";
import type { QuerySetting, Table } from "../table/table.ts";
import { boundTableOf, isRouteSet } from "./bound-table.ts";
import type { QueryDescription, TableQueries } from "./table-queries.ts";

/** The query schemas of a drawn table, if it or a set that it mounts has any. */
export function drawnQueries({ list, query, defaultUrlOptions }: Table): TableQueries | undefined {
  const mounts = list.flatMap((route) => {
    if (!isRouteSet(route.to)) return [];
    const { table } = boundTableOf(route.to);
    const options = { tldLength: defaultUrlOptions.tldLength, ...table.defaultUrlOptions };
    const inner = drawnQueries({ ...table, query: table.query ?? query, defaultUrlOptions: options });
    return inner ? [[route, { ...inner, list: table.list, defaultUrlOptions: options }] as const] : [];
  });
  if (mounts.length === 0 && !list.some(({ actionRules }) => actionRules?.query)) return undefined;
  return { describe: (route) => describeQuery(route, query), spellQuery, mounts: new Map(mounts) };
}

export function describeQuery({ actionRules }: Route, setting: QuerySetting | undefined): QueryDescription | undefined {
  if (!actionRules?.query) return undefined;
  const schema = plainSchemaOf(actionRules.query);
  const input = typeOf(schema).filter((form) => form.kind === "object");
  const markedLists = markedListsOf(input);
  const spelling = setting && spellingOf(input, setting);
  return { schema, ...(markedLists.length > 0 && { markedLists }), ...(spelling && { spelling }) };
}
