import type { Destination } from "../../route-set/bound-table.ts";
import { describe } from "../../support/describe.ts";
import { own } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Middleware } from "../../table/endpoints.ts";
import { isSameAction, middlewareFor } from "../../table/middleware.ts";
import type { QueryRule } from "../../table/query-schema.ts";
import { mountedRoutes, type Route } from "../../table/route.ts";
import { allRoutes, stepsTo } from "../dispatch/destination.ts";
import { type LoadRecords, loadPlanner } from "../load/load-records.ts";
import { describeRoute, type EndpointName, endpointName, takesFromUrl } from "./controllers.ts";

/**
 * What a request runs: its middleware, and then its endpoint. It is settled before any of the app's code runs, so that
 * nothing which middleware does to `params` can lead to an endpoint that has other guards.
 */
export interface Chain<Given> {
  readonly destination: Destination;
  /** Outermost first. */
  readonly layers: readonly Layer<Given>[];
  /** `undefined` if the endpoint is a redirect, a function or a mounted app. */
  readonly action: EndpointName | undefined;
  /** The schema that the query must pass after all middleware. */
  readonly query: QueryRule | undefined;
  /** Finds the records after that, if the server has loaders. */
  readonly load: LoadRecords | undefined;
}

/** One middleware that a request passes. */
export interface Layer<Given> {
  readonly name: string;
  /** What the route file gave, or what the server was given under that name. */
  readonly middleware: Given | Middleware;
  /** The mount or the route that it is drawn around. */
  readonly around: Destination;
}

/**
 * Gives the function that settles a request's chain.
 *
 * @throws `missing_middleware` if a table, or a set that it mounts, names middleware that is not among those given.
 */
export function chainBuilder<Given>(
  owner: string,
  list: readonly Route[],
  given: Readonly<Record<string, Given>>,
  loaders: object | undefined,
): (destination: Destination) => Chain<Given> {
  const lookUp = (middleware: string | Middleware, route: Route): Given | Middleware => {
    const found = typeof middleware === "string" ? own(given, middleware) : middleware;
    if (found) return found;
    const name = String(middleware);
    const fix = didYouMean(name, Object.keys(given)) || ` Add it to ${owner}'s \`middleware\`.`;
    const message = `${describeRoute(route)} uses the middleware ${describe(name)}, which ${owner} was not given.${fix}`;
    throw new RoutingError("missing_middleware", message, { name, source: route.origin.source });
  };
  for (const route of allRoutes(list)) {
    if (route.fromListing) {
      const message = `${owner} cannot serve routes from routesFromRails(), since a listing shows no guards. Draw them, or run "switchyard import".`;
      throw new RoutingError("invalid_argument", message);
    }
    for (const middleware of route.middleware) lookUp(middleware, route);
  }
  const planLoad = loaders && loadPlanner(owner, list, loaders);
  const urlMayChoose = allRoutes(list).some(letsUrlChoose);
  return (destination) => {
    const action = endpointOf(destination);
    const layers = middlewareOf(destination, action).map(({ middleware, around }) => ({
      name: typeof middleware === "string" ? middleware : middleware.name,
      middleware: lookUp(middleware, around.match.route),
      around,
    }));
    const query = urlMayChoose ? queryRuleFor(destination, action) : destination.match.route.actionRules?.query;
    return { destination, layers, action, query, load: planLoad?.(destination) };
  };
}

const letsUrlChoose = (route: Route): boolean => takesFromUrl(route, "controller") || takesFromUrl(route, "action");

function endpointOf({ match }: Destination): EndpointName | undefined {
  return match.route.kind === "action" ? endpointName(match) : undefined;
}

/** The schema of a destination's query. A route such as `:controller/:action` has that of the action's own routes. */
export function queryRuleFor(
  destination: Destination,
  endpoint: EndpointName | undefined = endpointOf(destination),
): QueryRule | undefined {
  const { route } = destination.match;
  if (!endpoint || !letsUrlChoose(route)) return route.actionRules?.query;
  const { list } = (stepsTo(destination)[0] ?? destination).bound.table;
  const ofAction = routesLeadingTo(endpoint, list).find(
    (one) => one.actionRules?.query && !takesFromUrl(one, "action"),
  );
  return (ofAction ?? route).actionRules?.query;
}

type DrawnLayer = Omit<Layer<string>, "name">;

/** The middleware that runs before a destination, outermost first. That of the mounts around it comes first. */
export function middlewareOf(
  destination: Destination,
  endpoint: EndpointName | undefined = endpointOf(destination),
): DrawnLayer[] {
  const { route } = destination.match;
  const steps = stepsTo(destination);
  const layers: DrawnLayer[] = [];
  for (const around of steps) {
    for (const middleware of middlewareFor(around.match.route, endpoint?.action)) layers.push({ middleware, around });
  }
  if (!endpoint || !letsUrlChoose(route)) return layers;

  // A route such as `:controller/:action` must not bypass the middleware of the action's own routes.
  const listOf = ({ bound }: Destination): readonly Route[] => bound.table.list;
  for (const drawn of routesLeadingTo(endpoint, listOf(steps[0] ?? destination))) {
    const around = steps.find((step) => listOf(step).includes(drawn)) ?? destination;
    for (const middleware of middlewareFor(drawn, endpoint.action)) {
      if (!layers.some((layer) => layer.middleware === middleware)) layers.push({ middleware, around });
    }
  }
  return layers;
}

/** The routes that are drawn for an action under any spelling of its name, each after the mounts around it. */
function routesLeadingTo(endpoint: EndpointName, list: readonly Route[]): Route[] {
  return list.flatMap((route) => {
    const inner = routesLeadingTo(endpoint, mountedRoutes(route) ?? []);
    return inner.length > 0 || leadsTo(route, endpoint) ? [route, ...inner] : [];
  });
}

function leadsTo(route: Route, { controller, action }: EndpointName): boolean {
  if (route.kind !== "action" || !isSameAction(String(route.defaults.controller), controller)) return false;
  return takesFromUrl(route, "action") || isSameAction(String(route.defaults.action), action);
}
