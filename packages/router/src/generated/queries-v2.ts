// The query schemas of a generated `table`. A table that has none is written without them, and bundles none of this.
import { boundTableOfAny, GENERATED } from "../route-set/bound-table.ts";
import { querySlotOf } from "../route-set/current-page.ts";
import { createQueryFinder, type TableQueries } from "../route-set/find-query.ts";
import type { RouteTable, RouteTypes } from "../route-set/types.ts";
import { lazy } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { QuerySetting } from "../table/table.ts";
import { readRoute, type StoredRoute } from "./stored-table.ts";

export interface QueriesV2 {
  readonly setting?: QuerySetting | undefined;
  /** Each JSON Schema, after the indexes of the routes that have it. */
  readonly schemas: readonly (readonly [routes: readonly number[], schema: unknown])[];
  readonly mounts?: readonly MountV2[] | undefined;
}

/** A mounted set that has schemas, with as much of its routes as tells which one a path leads to. */
export interface MountV2 extends QueriesV2 {
  /** The index of the route that mounts it. */
  readonly at: number;
  readonly routes: readonly StoredRoute[];
  readonly tldLength?: number | undefined;
}

/** @example export const table = withQueriesV2(tableV2<AppRoutes>(json, [issuesRoute], defaults), schemas); */
export function withQueriesV2<Types extends RouteTypes>(table: RouteTable<Types>, json: string): RouteTable<Types> {
  const bound = lazy(() => {
    const plain = boundTableOfAny(table);
    querySlotOf(plain.generator.compiled).find = createQueryFinder(readQueries(JSON.parse(json), plain.table.list));
    return plain;
  });
  return Object.freeze({
    format: table.format,
    get [GENERATED]() {
      return bound();
    },
  });
}

function readQueries({ setting, schemas, mounts = [] }: QueriesV2, list: readonly Route[]): TableQueries {
  const readMount = (mount: MountV2) => {
    const inner = mount.routes.map((route) => readRoute(route, []));
    const set = { ...readQueries(mount, inner), list: inner, defaultUrlOptions: { tldLength: mount.tldLength } };
    return [list[mount.at] as Route, set] as const;
  };
  return {
    setting,
    schemaOf: (route) => schemas.find(([indexes]) => indexes.some((index) => list[index] === route))?.[1],
    mounts: new Map(mounts.map(readMount)),
  };
}
