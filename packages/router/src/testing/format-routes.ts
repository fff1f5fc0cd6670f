import { formatTable } from "../inspect/format-table.ts";
import type { AnyRouteSet } from "../route-set.ts";
import { viewOf } from "../view.ts";

/**
 * The table as `switchyard routes` prints it. It has no colours, files or lines, so a snapshot of it changes only
 * when a route does.
 *
 * @example
 * expect(formatRoutes(routes)).toMatchSnapshot();
 */
export function formatRoutes(routes: AnyRouteSet): string {
  return formatTable(viewOf(routes).table.list);
}
