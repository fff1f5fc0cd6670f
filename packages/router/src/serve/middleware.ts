import { describe } from "../support/describe.ts";
import { own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import type { ActionContext, Middleware } from "../table/endpoints.ts";
import { isSameAction, middlewareFor } from "../table/middleware.ts";
import { mountedRoutes, type Route } from "../table/route.ts";
import { Context } from "./context.ts";
import { describeRoute, type EndpointName, endpointName, takesFromUrl } from "./controllers.ts";
import { explainExpressStyle } from "./express-style.ts";
import { allRoutes, stepsTo, type Target } from "./find-target.ts";
import { expectResponse, withMutableHeaders } from "./responses.ts";

/** One middleware that a request passes, with the mount or the route that it is drawn around. */
export interface Layer {
  readonly middleware: string | Middleware;
  readonly around: Target;
}

/** The middleware that runs before a target, outermost first. That of the mounts around it comes first. */
export function middlewareOf(target: Target): Layer[] {
  const { route } = target.match;
  const endpoint = route.kind === "action" ? endpointName(target.match) : undefined;
  const steps = stepsTo(target);
  const layers: Layer[] = [];
  for (const around of steps) {
    for (const middleware of middlewareFor(around.match.route, endpoint?.action)) layers.push({ middleware, around });
  }
  if (!endpoint || !(takesFromUrl(route, "controller") || takesFromUrl(route, "action"))) return layers;

  // A route such as `:controller/:action` must not bypass the middleware of the action's own routes.
  const listOf = ({ position }: Target): readonly Route[] => position.view.table.list;
  for (const drawn of routesLeadingTo(endpoint, listOf(steps[0] ?? target))) {
    const around = steps.find((step) => listOf(step).includes(drawn)) ?? target;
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

/**
 * Checks that every middleware name in a table, and in the sets that it mounts, is among those given.
 *
 * @returns A function from a route's middleware, a name or a function, to what is to run.
 */
export function middlewareLookup<Given>(
  owner: string,
  list: readonly Route[],
  given: Readonly<Record<string, Given>>,
): (middleware: string | Middleware) => Given | Middleware {
  const lookUp = (middleware: string | Middleware, route?: Route): Given | Middleware => {
    const found = typeof middleware === "string" ? own(given, middleware) : middleware;
    if (found) return found;
    const name = String(middleware);
    const fix = didYouMean(name, Object.keys(given)) || ` Add it to ${owner}'s \`middleware\`.`;
    const user = route ? describeRoute(route) : "A route";
    const message = `${user} uses the middleware ${describe(name)}, which ${owner} was not given.${fix}`;
    throw new RoutingError("missing_middleware", message, { name, source: route?.origin.source });
  };
  for (const route of allRoutes(list)) {
    for (const middleware of route.middleware) lookUp(middleware, route);
  }
  return lookUp;
}

/** Runs a target's middleware, outermost first, around its endpoint. */
export function runMiddleware(
  target: Target,
  context: ActionContext,
  findMiddleware: (middleware: string | Middleware) => Middleware,
  endpoint: () => Response | Promise<Response>,
): Response | Promise<Response> {
  let chain = endpoint;
  for (const { middleware, around } of middlewareOf(target).reverse()) {
    const inner = chain;
    const name = typeof middleware === "string" ? middleware : middleware.name;
    // Middleware around a mounted set was written for the outer set, and uses that set's route names.
    const ownContext = around === target ? context : new Context(target, context.request, context.locals, around);
    chain = () => callMiddleware(name, findMiddleware(middleware), ownContext, inner);
  }
  return chain();
}

/** Runs one middleware, whose `next` runs `inner`: the remaining middleware and the endpoint. */
async function callMiddleware(
  name: string,
  middleware: Middleware,
  context: ActionContext,
  inner: () => Response | Promise<Response>,
): Promise<Response> {
  const author = name ? `The middleware ${describe(name)}` : "A middleware";
  let called = false;
  const runInner = async (): Promise<Response> => {
    if (called) {
      throw new RoutingError("invalid_argument", `${author} called next() twice. Keep its first response instead.`);
    }
    called = true;
    return withMutableHeaders(await inner());
  };
  const next = (): Promise<Response> => {
    const response = runInner();
    // If the middleware does not wait for it, a rejection must not end the process.
    response.catch(() => {});
    return response;
  };
  try {
    return expectResponse(await middleware(context, next), author, "Return next(), or a response of its own.");
  } catch (error) {
    // Once next() has run, the error may be the action's.
    throw called ? error : explainExpressStyle(error, author, middleware, 2);
  }
}
