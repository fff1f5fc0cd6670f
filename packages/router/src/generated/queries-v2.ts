// The query schemas of a generated `table`. A table that has none is written without them, and bundles none of this.
import { boundTableOfAny, GENERATED } from "../route-set/bound-table.ts";
import { giveQueries } from "../route-set/find-query.ts";
import type { QueryDescription, TableQueries } from "../route-set/table-queries.ts";
import type { RouteTable, RouteTypes } from "../route-set/types.ts";
import { lazy } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import { readRoute, type StoredRoute } from "./stored-table.ts";

export interface QueriesV2 {
  /** Each schema, after the indexes of the routes that have it. */
  readonly schemas: readonly (readonly [routes: readonly number[], query: QueryDescription])[];
  readonly mounts?: readonly MountV2[] | undefined;
}

/** A mounted set that has schemas, with as much of its routes as tells which one a path leads to. */
export interface MountV2 extends QueriesV2 {
  /** The index of the route that mounts it. */
  readonly at: number;
  readonly routes: readonly StoredRoute[];
  readonly tldLength?: number | undefined;
}

/**
 * `spellQuery` is given if a schema has a spelling.
 *
 * @example export const table = withQueriesV2(tableV2<AppRoutes>(json, [issuesRoute], defaults), schemas, spellingV2);
 */
export function withQueriesV2<Types extends RouteTypes>(
  table: RouteTable<Types>,
  json: string,
  spellQuery?: TableQueries["spellQuery"],
): RouteTable<Types> {
  const bound = lazy(() => {
    const plain = boundTableOfAny(table);
    giveQueries(plain.generator.compiled, readQueries(JSON.parse(json), plain.table.list, spellQuery));
    return plain;
  });
  return Object.freeze({
    format: table.format,
    get [GENERATED]() {
      return bound();
    },
  });
}

function readQueries(
  { schemas, mounts = [] }: QueriesV2,
  list: readonly Route[],
  spellQuery: TableQueries["spellQuery"],
): TableQueries {
  const readMount = (mount: MountV2) => {
    const inner = mount.routes.map((route) => readRoute(route, []));
    const set = {
      ...readQueries(mount, inner, spellQuery),
      list: inner,
      defaultUrlOptions: { tldLength: mount.tldLength },
    };
    return [list[mount.at] as Route, set] as const;
  };
  return {
    describe: (route) => schemas.find(([indexes]) => indexes.some((index) => list[index] === route))?.[1],
    spellQuery,
    mounts: new Map(mounts.map(readMount)),
  };
}
