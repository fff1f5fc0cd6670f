import { RoutingError } from "../errors/routing-error.ts";
import { didYouMean } from "../errors/suggest.ts";
import { type Fields, own } from "../objects.ts";
import type { Route } from "../routes/route.ts";
import { toParam } from "../url/to-param.ts";
import type { Catalog } from "./catalog.ts";

/** Completes `controller`, `action` and `id` from the current request, for as long as the caller's agree with it. */
export function completeParams(given: Fields, recalled: Fields): Fields {
  const params = { ...given };
  if (params.controller != null) params.action ??= "index";
  for (const key of ["controller", "action", "id"]) {
    if (recalled[key] === undefined || (params[key] !== undefined && params[key] !== recalled[key])) break;
    params[key] = recalled[key];
  }
  const { controller } = params;
  if (typeof controller === "string") params.controller = resolveController(controller, recalled.controller);
  return params;
}

/** Seen from `admin/posts`, `users` is `admin/users` and `/users` is `users`. */
function resolveController(controller: string, current: unknown): string {
  if (controller.startsWith("/")) return controller.slice(1);
  if (typeof current !== "string") return controller;
  return [...current.split("/").slice(0, -controller.split("/").length), controller].join("/");
}

/** Writes the first route that can take the params, trying those that use the most of them first. */
export function writeByAction(catalog: Catalog, known: Fields, write: (route: Route) => string): string {
  const ranked = catalog
    .routesOf(known.controller)
    .filter((route) => fixedKeys(catalog, route).every((key) => sameParam(own(known, key), route.defaults[key])))
    .map((route) => ({ route, score: score(catalog, route, known) }))
    .sort((a, b) => b.score - a.score);

  let firstFailure: RoutingError | undefined;
  for (const { route } of ranked) {
    try {
      return write(route);
    } catch (error) {
      if (!(error instanceof RoutingError && (error.code === "missing_keys" || error.code === "broken_constraint")))
        throw error;
      firstFailure ??= error;
    }
  }
  throw firstFailure ?? noRoute(catalog, known);
}

const sameParam = (a: unknown, b: unknown): boolean =>
  (toParam(a) ?? JSON.stringify(a)) === (toParam(b) ?? JSON.stringify(b));

/** The defaults that the path cannot express, so that only params which agree with them may choose the route. */
function fixedKeys(catalog: Catalog, route: Route): string[] {
  const { segments } = catalog.template(route);
  return route.origin.optionKeys.filter(
    (key) => route.defaults[key] !== null && !segments.some(({ name }) => name === key),
  );
}

function score(catalog: Catalog, route: Route, known: Fields): number {
  const supplied = catalog.template(route).segments.filter(({ name }) => own(known, name) != null);
  return 2 * fixedKeys(catalog, route).length + supplied.length;
}

function noRoute({ table }: Catalog, { controller, action }: Fields): RoutingError {
  if (typeof controller !== "string")
    return new RoutingError("no_route", "No route can be chosen without a `controller`.");
  const endpoint = `${controller}#${toParam(action)}`;
  const endpoints = table.list.flatMap(({ kind, defaults }) =>
    kind === "action" ? `${defaults.controller}#${defaults.action}` : [],
  );
  const hint = endpoints.includes(endpoint)
    ? " Its routes have defaults that the params must repeat."
    : didYouMean(endpoint, endpoints);
  return new RoutingError("no_route", `No route leads to ${JSON.stringify(endpoint)}.${hint}`, { controller, action });
}
