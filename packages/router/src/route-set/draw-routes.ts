import { drawTable } from "../dsl/draw-table.ts";
import type { Block } from "../dsl/mapper.ts";
import type { RoutesConfig } from "../dsl/options.ts";
import { callerOf } from "../dsl/source-location.ts";
import { createRouteSet } from "./route-set.ts";
import type { RouteSet, RouteTypes, UntypedRoutes } from "./types.ts";

/**
 * Draws a route table. A mistake in it throws a `RoutingError` that names the line.
 *
 * @example
 * export default drawRoutes((r) => {
 *   r.root("pages#home");
 *   r.resources("posts", () => r.resources("comments"));
 * });
 */
export function drawRoutes<Types extends RouteTypes = UntypedRoutes>(block: Block): RouteSet<Types>;
export function drawRoutes<Types extends RouteTypes = UntypedRoutes>(
  config: RoutesConfig,
  block: Block,
): RouteSet<Types>;
export function drawRoutes(...args: unknown[]): RouteSet {
  return createRouteSet(drawTable(args, callerOf(drawRoutes)));
}
