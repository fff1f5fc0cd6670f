import { showConstraint } from "../../table/constraints.ts";
import { mountedRoutes } from "../../table/route.ts";
import { helperStem } from "../../table/table.ts";
import type { ListedRoute } from "./list-routes.ts";
import { masked } from "./masked.ts";
import { middlewareNames, type ShowFile, toRow } from "./rows.ts";

/** Scripts read this output. Within a version fields may be added, but none may go or change its meaning. */
const FORMAT_VERSION = 1;

/** Routes as JSON, for programs. Those of a mounted set are in their mount's `routes`. */
export function formatJson(list: readonly ListedRoute[], showFile: ShowFile): string {
  // A filter may have kept a mounted route and dropped its mount.
  const withMounts = [...new Set(list.flatMap((route) => [...(route.mounts ?? []), route]))];
  const routesIn = (mount: ListedRoute | undefined): object[] =>
    withMounts
      .filter(({ mounts }) => mounts?.at(-1) === mount)
      .map((route) => ({ ...toJson(route, showFile), routes: mountedRoutes(route) && routesIn(route) }));
  return JSON.stringify(
    { version: FORMAT_VERSION, routes: routesIn(undefined) },
    (_, value) => (typeof value === "bigint" ? `${value}` : value),
    2,
  );
}

function toJson(route: ListedRoute, showFile: ShowFile): object {
  const { name, verbs, pattern, kind, defaults, constraints, predicates, hostPattern, origin } = route;
  return {
    name: name ?? null,
    helper: name === undefined ? null : `${route.helperStem ?? helperStem(name)}Path`,
    verbs,
    pattern,
    kind,
    endpoint: toRow(route).endpoint,
    defaults: masked(defaults),
    constraints: Object.fromEntries(
      Object.entries(masked(constraints)).map(([key, one]) => [key, showConstraint(one)]),
    ),
    predicates: predicates.length,
    middleware: middlewareNames(route),
    query: route.actionRules?.query?.keys,
    anchored: route.anchored,
    fromListing: route.fromListing,
    formats: route.formats,
    locale: route.locale,
    hostPattern: hostPattern && { [hostPattern.option]: hostPattern.labels.join(".") },
    source: origin.source ? { file: showFile(origin.source.file), line: origin.source.line } : null,
  };
}
