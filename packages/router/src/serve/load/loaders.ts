// What an app gives as `load`, and which of its loaders a route runs.

import type { RouteTypes, UntypedRoutes } from "../../route-set/types.ts";
import { CALLBACK, checkOption, checkOptions, FLAG, type OptionRules } from "../../support/check-options.ts";
import { camelize } from "../../support/inflection/case.ts";
import { type Fields, isPlainObject } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { ActionContext } from "../../table/endpoints.ts";
import { ownSegmentOf } from "../../table/repeated-names.ts";
import { isPage, mountedRoutes, type ResourceOrigin, type Route } from "../../table/route.ts";
import { describeRoute } from "../run/controllers.ts";
import type { LoaderName } from "../types/app-types.ts";

/** What loaders have found, by their names. */
export type Records = Readonly<Record<string, Fields>>;

/**
 * What a loader gets: the action's context, and its segment.
 *
 * @example
 * const issue = ({ value, parents }: LoaderContext<AppRoutes, { project: Project }>) => findIssue(parents.project, value);
 */
export interface LoaderContext<Types extends RouteTypes = UntypedRoutes, Parents = Records>
  extends Omit<ActionContext<Types>, "records"> {
  /** The resource's segment of the path, decoded. */
  readonly value: string;
  /** The parts of a composite key: `["7", "9"]` for `7_9`. */
  readonly parts: readonly string[];
  /** The records of the resources around it, by their loaders' names. */
  readonly parents: Parents;
}

/** A loader with settings. `Find` and `BelongsTo` are the types of its functions. */
export interface LoaderSettings<Find, BelongsTo> {
  /** Gives the record, nothing for a 404, or a `Response` to answer with. */
  readonly find: Find;
  /** Whether a record lies under its parents, in place of the test of its foreign key. It runs only if there are any. */
  readonly belongsTo?: BelongsTo | undefined;
  /** Redirects a GET whose segment is not the record's present param, such as an old slug. */
  readonly canonical?: boolean | undefined;
  /** The field that identifies a plain row that has no `id`, or the fields of a composite key. */
  readonly primaryKey?: string | readonly string[] | undefined;
}

export type Loader<Find, BelongsTo> = Find | LoaderSettings<Find, BelongsTo>;

/**
 * A server's `load` option. An inline function gets `Context`, and `CallableFunction` lets in one that was written for
 * the exact `parents` and `locals` of its routes.
 *
 * @example
 * const load = { post: ({ value }) => findPost(value) } satisfies Loaders<AppRoutes>;
 */
export type Loaders<Types extends RouteTypes = UntypedRoutes, Context = LoaderContext<Types>> = {
  readonly [Name in LoaderName<Types>]?: Loader<
    ((context: Context) => unknown) | CallableFunction,
    ((record: Fields, parents: Records) => boolean | Promise<boolean>) | CallableFunction
  >;
};

export type CheckedLoader = LoaderSettings<
  (context: LoaderContext) => unknown,
  (record: object, parents: Records) => unknown
>;

const isField = (value: unknown): boolean => typeof value === "string" && value !== "";

const SETTINGS: OptionRules = {
  find: CALLBACK,
  belongsTo: CALLBACK,
  canonical: FLAG,
  primaryKey: [(key) => [key].flat().length > 0 && [key].flat().every(isField), "a field's name, or an array of them"],
};

/** Checks a server's `load` option, and that no record would go without the test of its parent. */
export function readLoaders(owner: string, list: readonly Route[], load: object): Map<string, CheckedLoader> {
  const loaders = new Map<string, CheckedLoader>();
  for (const [name, given] of Object.entries(load)) {
    const isLoader = typeof given === "function" || (isPlainObject(given) && given.find !== undefined);
    checkOption(`${owner}'s load`, name, given, [() => isLoader, "a function, or an object with `find`"]);
    const settings = typeof given === "function" ? { find: given } : given;
    loaders.set(name, checkOptions<CheckedLoader>(`the loader "${name}"`, settings, SETTINGS));
  }
  for (const routes of loadingRoutes(list)) {
    const names = loaderNames(routes);
    const gap = names.findIndex((name) => !loaders.has(name));
    const child = gap === -1 ? undefined : names.slice(gap).find((name) => loaders.has(name));
    if (!child) continue;
    const route = routes.at(-1) as Route;
    const problem = `has "${child}" under "${names[gap]}", which has no loader, so any ${names[gap]} would do in its URL`;
    const message = `${describeRoute(route)} ${problem}. Add "${names[gap]}" to ${owner}'s \`load\`.`;
    throw new RoutingError("missing_loader", message, { name: names[gap], source: route.origin.source });
  }
  return loaders;
}

/** A resource whose member is in a route's path. */
export type PathResource = ResourceOrigin & { readonly segment: string };

/** Each has its segment under the name that `allParamsOf` holds it by. */
export function resourcesInPath(route: Route): PathResource[] {
  return route.origin.resources.flatMap((resource) => {
    const segment = ownSegmentOf(route, resource);
    return segment === undefined ? [] : { ...resource, segment };
  });
}

export const loaderNameOf = ({ model }: ResourceOrigin): string => camelize(model);

/** The loaders that a route and the mounts around it ask for, outermost first. */
export const loaderNames = (routes: readonly Route[]): string[] => routes.flatMap(resourcesInPath).map(loaderNameOf);

/** Each route that loads records, after the mounts around it. A redirect or a page loads none. */
export function loadingRoutes(list: readonly Route[], mounts: readonly Route[] = []): Route[][] {
  return list.flatMap((route) => {
    const inner = mountedRoutes(route);
    if (inner) return loadingRoutes(inner, [...mounts, route]);
    return route.kind === "redirect" || isPage(route) ? [] : [[...mounts, route]];
  });
}
