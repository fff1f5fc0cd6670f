// Which query schema a URL is read by. Only a table that has one brings `find-query.ts`, so no other's links bundle it.
import { type CompiledTable, indexOn } from "../href/compiled-table.ts";
import type { BoundTable } from "./bound-table.ts";
import type { RouteQuery } from "./route-query.ts";

type QueryFinder = (bound: BoundTable, href: string) => RouteQuery | undefined;

/** Filled by `giveQueries`. */
export const querySlotOf: (compiled: CompiledTable) => { find?: QueryFinder } = /* @__PURE__ */ indexOn(() => ({}));

/** The schema of the route that a URL leads to, if it has one. */
export function queryAt(bound: BoundTable, href: string): RouteQuery | undefined {
  return bound.mount ? queryAt(bound.mount.outer, href) : querySlotOf(bound.generator.compiled).find?.(bound, href);
}
