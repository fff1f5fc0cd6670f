import { loaderNames, loadingRoutes, readLoaders } from "../../../serve/load/loaders.ts";
import { isObject } from "../../../support/objects.ts";
import { RoutingError } from "../../../support/routing-error.ts";
import { didYouMean } from "../../../support/suggest.ts";
import type { Route } from "../../../table/route.ts";

/** A paragraph for each loader that would never run, and one for what `createHandler` would refuse of them. */
export function showLoaderProblems(list: readonly Route[], load: unknown): string[] {
  if (!isObject(load)) return [];
  const known = [...new Set(loadingRoutes(list).flatMap(loaderNames))];
  const unused = Object.keys(load)
    .filter((name) => !known.includes(name))
    .map((name) => {
      const hint =
        didYouMean(name, known) || " Name it by the singular, in camel case, of a resource with an id in its paths.";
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
