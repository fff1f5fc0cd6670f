import { plainSchemaOf } from "../table/plain-schema.ts";
import type { Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { boundTableOf, isRouteSet } from "./bound-table.ts";
import type { TableQueries } from "./find-query.ts";

/** The query schemas of a drawn table, if it or a set that it mounts has any. */
export function drawnQueries({ list, query, defaultUrlOptions }: Table): TableQueries | undefined {
  const mounts = list.flatMap((route) => {
    if (!isRouteSet(route.to)) return [];
    const { table } = boundTableOf(route.to);
    const options = { tldLength: defaultUrlOptions.tldLength, ...table.defaultUrlOptions };
    const inner = drawnQueries({ ...table, defaultUrlOptions: options });
    return inner ? [[route, { ...inner, list: table.list, defaultUrlOptions: options }] as const] : [];
  });
  if (mounts.length === 0 && !list.some(({ actionRules }) => actionRules?.query)) return undefined;
  return { setting: query, schemaOf, mounts: new Map(mounts) };
}

export const schemaOf = ({ actionRules }: Route): unknown => actionRules?.query && plainSchemaOf(actionRules.query);
