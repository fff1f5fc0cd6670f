import { readLoaders } from "../../../serve/load/loaders.ts";
import { loaderNameOf, loaderNames, loadingRoutes, placesIn } from "../../../serve/load/places.ts";
import { isObject } from "../../../support/objects.ts";
import { RoutingError } from "../../../support/routing-error.ts";
import { didYouMean } from "../../../support/suggest.ts";
import type { Route } from "../../../table/route.ts";
import type { Note } from "../../../table/table.ts";

/** A paragraph for each loader that would never run, and one for what `createHandler` would refuse of them. */
export function showLoaderProblems(list: readonly Route[], load: unknown): string[] {
  if (!isObject(load)) return [];
  const known = [...new Set(loadingRoutes(list).flatMap(loaderNames))];
  const unused = Object.keys(load)
    .filter((name) => !known.includes(name) && paramOf(load[name]) === undefined)
    .map((name) => {
      const hint =
        didYouMean(name, known) ||
        " Name it by the singular, in camel case, of a resource with an id in its paths, or give it a `param`.";
      return `No resource: the loader "${name}" never runs.\n ${hint}`;
    });
  try {
    readLoaders("createHandler()", list, load);
    return unused;
  } catch (error) {
    if (error instanceof RoutingError) return [...unused, `Refused loader: ${error.message}`];
    throw error;
  }
}

const paramOf = (loader: unknown): unknown => (isObject(loader) ? loader.param : undefined);

/** A note for each tenant or scope's param that has no loader, and a loaded resource under it. */
export function unscopedParams(list: readonly Route[], load: unknown): Note[] {
  if (!isObject(load)) return [];
  // A locale picks a page's language, and owns no records.
  const settled = new Set(["locale", ...Object.values(load).map(paramOf)]);
  return loadingRoutes(list).flatMap((routes) => {
    const places = placesIn(routes);
    return places.flatMap(({ resource, param, step }, index) => {
      if (resource || settled.has(param)) return [];
      const names = places.slice(index).flatMap((place) => (place.resource ? loaderNameOf(place.resource) : []));
      const name = names.find((one) => Object.hasOwn(load, one));
      if (!name) return [];
      settled.add(param);
      const message = `"${name}" is loaded under ":${param}", which has no loader, so any ${name} is served under any value of it. If that param owns records, add a loader with { param: "${param}" }.`;
      // A param with a list of values, such as an API's version, seldom owns records.
      const isReminder = Array.isArray(routes[step]?.constraints[param]);
      return { message, source: routes.at(-1)?.origin.source, isReminder };
    });
  });
}
