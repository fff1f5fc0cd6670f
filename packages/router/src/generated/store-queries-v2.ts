// Writes what `queries-v2.ts` reads.
import { describeQuery } from "../route-set/drawn-queries.ts";
import type { QueryDescription } from "../route-set/table-queries.ts";
import { cached, type Fields } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { QuerySetting, Table } from "../table/table.ts";
import type { MountV2, QueriesV2 } from "./queries-v2.ts";
import { storeConstraints, storeToken, withoutEmpty } from "./store-table-v2.ts";
import type { StoredRoute } from "./stored-table.ts";

/** A set of a generated file, and by their names the mounted ones that the file has helpers for. */
interface SetWithMounts {
  readonly table: Table;
  readonly options: Fields;
  readonly mounts: ReadonlyMap<string, SetWithMounts>;
}

/** Gives nothing if no route has a schema. `outer` is the setting of the set that mounts this one. */
export function storeQueriesV2(
  { table: { list, query }, mounts: sets }: SetWithMounts,
  outer?: QuerySetting,
): QueriesV2 | undefined {
  const setting = query ?? outer;
  const schemas = new Map<string, [number[], QueryDescription]>();
  for (const [index, route] of list.entries()) {
    const one = describeQuery(route, setting);
    if (one) cached(schemas, JSON.stringify(one), (): [number[], QueryDescription] => [[], one])[0].push(index);
  }
  const mounts = list.flatMap(({ name }, at): MountV2[] => {
    const set = name === undefined ? undefined : sets.get(name);
    const inner = set && storeQueriesV2(set, setting);
    if (!inner) return [];
    const tldLength = set.options.tldLength as number | undefined;
    return [{ at, ...inner, routes: set.table.list.map(storeForMatching), ...(tldLength && { tldLength }) }];
  });
  if (schemas.size + mounts.length === 0) return undefined;
  return { schemas: [...schemas.values()], ...withoutEmpty({ mounts }) };
}

export const hasSpelling = ({ schemas, mounts = [] }: QueriesV2): boolean =>
  schemas.some(([, { spelling }]) => spelling) || mounts.some(hasSpelling);

function storeForMatching(route: Route): StoredRoute {
  const { verbs, pattern, tokens, anchored, greedy, formats, hostPattern } = route;
  return {
    ...{ verbs, pattern, tokens: tokens.map(storeToken), defaults: {} },
    ...withoutEmpty({ prefix: !anchored, constraints: storeConstraints(route), greedy, hostPattern }),
    ...(formats && { formats }),
  };
}
