import { resolve } from "node:path";
import { RoutingError } from "../errors/routing-error.ts";
import type { AnyRouteSet } from "../route-set.ts";
import { isRouteSet } from "../view.ts";
import { isFile, loadModule, refuseExports } from "./load-module.ts";

/** Where a route file is looked for, in order. */
export const ROUTE_FILES: readonly [string, ...string[]] = ["config/routes.ts", "src/routes.ts", "routes.ts"];

/** The full name of the file that `--routes` gave, or else of the first usual one that exists. */
export function findRouteFile(given: string | undefined): string {
  const file = given ?? ROUTE_FILES.find(isFile);
  if (file !== undefined) return resolve(file);
  const message = `Found no route file: there is none of ${ROUTE_FILES.join(", ")}. Name yours with --routes FILE, or run "switchyard init".`;
  throw new RoutingError("missing_file", message, { tried: ROUTE_FILES });
}

/** A file's default export, or else the one named `routes`, or else the only route set that it exports. */
export async function loadRoutes(file: string): Promise<AnyRouteSet> {
  const exports = await loadModule(file);
  const all = [...new Set(Object.values(exports))].filter(isRouteSet);
  const routes = [exports.default, exports.routes, all.length === 1 && all[0]].find(isRouteSet);
  const wanted = all.length > 1 ? "one of its route sets as the default" : "a route set";
  return routes ?? refuseExports(file, exports, wanted, "Write: export default drawRoutes((r) => { … });");
}
