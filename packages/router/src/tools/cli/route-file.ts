import { resolve } from "node:path";
import { isRouteSet } from "../../route-set/bound-table.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import type { Fields } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { findTable } from "../rails/listing/find-table.ts";
import { readListing } from "../rails/listing/routes-from-rails.ts";
import { refuseUsage } from "./command.ts";
import { isFile, readText, requireFile } from "./files.ts";
import { loadModule, refuseExports } from "./load-module.ts";

/** Where a route file is looked for, in order. */
export const ROUTE_FILES: readonly [string, ...string[]] = ["config/routes.ts", "src/routes.ts", "routes.ts"];

/** TypeScript goes first in all three places, since a `routes.js` may be its compiled form. */
const EXTENSIONS = [".ts", ".mts", ".tsx", ".js", ".mjs"];

/** The full name of the first usual route file that exists under a folder. */
export function usualRouteFile(root: string): string | undefined {
  return EXTENSIONS.flatMap((extension) =>
    ROUTE_FILES.map((file) => resolve(root, file.replace(".ts", extension))),
  ).find(isFile);
}

/** The full name of the file that was given, or else of the usual one. */
export function findRouteFile(given: string | undefined, root = "."): string {
  const file = given === undefined ? usualRouteFile(root) : resolve(root, given);
  if (file !== undefined) return file;
  const message = `Found no route file: there is none of ${ROUTE_FILES.join(", ")}, nor one with .js or .mjs. Name yours with --routes FILE, or run "switchyard init".`;
  throw new RoutingError("missing_file", message, { tried: ROUTE_FILES });
}

export async function loadRoutes(file: string): Promise<AnyRouteSet> {
  return loadListing(file) ?? exportedRoutes(file, await loadModule(file));
}

/** The routes in a file, if it holds what `bin/rails routes` prints. */
export function loadListing(file: string): AnyRouteSet | undefined {
  requireFile(file);
  if (/\.[cm]?[jt]sx?$/.test(file)) return undefined;
  const text = readText(file);
  if (/\.txt$/i.test(file) || findTable(text)) return readListing(text, file);
  if (!file.endsWith(".rb")) return undefined;
  return refuseUsage('Switchyard runs no Ruby. Run "bin/rails routes > config/routes.txt", and name that file.');
}

/** A file's default export, or else the one named `routes`, or else the only route set that it exports. */
export function exportedRoutes(file: string, exports: Fields): AnyRouteSet {
  const all = [...new Set(Object.values(exports))].filter(isRouteSet);
  const routes = [exports.default, exports.routes, all.length === 1 && all[0]].find(isRouteSet);
  const wanted = all.length > 1 ? "one of its route sets as the default" : "a route set";
  if (!routes) return refuseExports(file, exports, wanted, "Write: export default drawRoutes((r) => { … });");
  moduleExports.set(routes, exports);
  return routes;
}

const moduleExports = /* @__PURE__ */ new WeakMap<AnyRouteSet, Fields>();

/** The names of all that the file of a loaded route set exports, by value. */
export function exportNamesOf(routes: AnyRouteSet): Map<unknown, string> {
  return new Map(Object.entries(moduleExports.get(routes) ?? {}).map(([name, value]) => [value, name]));
}
