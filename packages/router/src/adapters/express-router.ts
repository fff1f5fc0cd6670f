import type { IncomingMessage, ServerResponse } from "node:http";
import { boundTableOf } from "../route-set/bound-table.ts";
import type { AnyRouteSet, UntypedRoutes } from "../route-set/types.ts";
import { type Destination, markDestination, mountPrefix, routesOf, stepsTo } from "../serve/dispatch/destination.ts";
import { type Decision, Dispatcher } from "../serve/dispatch/dispatcher.ts";
import {
  isForm,
  methodAskedFor,
  overrideMethod,
  refuseBrokenBody,
  withMethod,
} from "../serve/dispatch/method-override.ts";
import { plainAnswer } from "../serve/errors/answer-error.ts";
import { ClientError, requiredHeaders } from "../serve/errors/client-error.ts";
import { isNotFound } from "../serve/errors/not-found.ts";
import { readServingOptions } from "../serve/handler-options.ts";
import { copyRequest } from "../serve/http/copy-request.ts";
import type { LoaderContext, Loaders } from "../serve/load/loaders.ts";
import { type Chain, chainBuilder } from "../serve/run/chain.ts";
import { Context } from "../serve/run/context.ts";
import { type Handlers, isHandlers, resolveAction } from "../serve/run/controllers.ts";
import { callEndpoint, urlUnderMount } from "../serve/run/run-chain.ts";
import type { OptionRule } from "../support/check-options.ts";
import { MAX_FORM_PEEK } from "../support/limits.ts";
import { type Fields, isObject } from "../support/objects.ts";
import {
  asError,
  type ExpressArguments,
  type ExpressNext,
  type ExpressRequest,
  prefixedPath,
  readExpressHead,
} from "./express.ts";
import { type Callback, callbacksOf, callMounted, runCallbacks } from "./express-callbacks.ts";
import { loadSteps } from "./express-load.ts";
import { keepQuery, queryCheck } from "./express-query.ts";
import { sendNodeResponse } from "./node.ts";
import { badRequest, hasBody, peekBody, withBody } from "./node-request.ts";

/** A function of Express's `(req, res, next)`. */
export type ExpressHandler = {
  // Declared as a method, so that a handler may ask for a narrower request, such as `Request<{ id: string }>`.
  handle(...args: [...ExpressArguments, next: ExpressNext]): unknown;
}["handle"];

/** A function of Express's `(error, req, res, next)`. */
type ExpressErrorHandler = {
  handle(error: never, ...args: [...ExpressArguments, next: ExpressNext]): unknown;
  // With two unlike overloads it offers no parameter types, so an inline function still gets those of `ExpressHandler`.
  handle<_>(error: never, ...args: [...ExpressArguments, next: ExpressNext]): unknown;
}["handle"];

/** What Express takes for a route: a handler, an error handler, or a list of them, in which lists may nest. */
type ExpressHandlers = ExpressHandler | ExpressErrorHandler | readonly ExpressHandlers[];

/** What the router uses of Express's response. */
export interface ExpressResponse extends ServerResponse {
  readonly locals: Record<string, unknown>;
}

/**
 * The settings of `toExpressRouter`.
 *
 * @example
 * toExpressRouter(routes, { controllers: { posts }, middleware: { auth: requireLogin } });
 */
export interface ExpressRouterOptions {
  /** By the name that the routes use: objects or classes whose actions take `(req, res, next)`, or are lists. */
  readonly controllers?: Readonly<Record<string, Readonly<Record<string, ExpressHandlers>> | object>> | undefined;
  /** By the names that `r.use` gives: Express middleware, or lists of it. */
  readonly middleware?: Readonly<Record<string, ExpressHandlers>> | undefined;
  /** As for `createHandler`. A loader also gets `req` and `res`, and the records go into `res.locals.records`. */
  readonly load?:
    | Loaders<UntypedRoutes, LoaderContext & { req: ExpressArguments[0]; res: ExpressArguments[1] }>
    | undefined;
  /** `false` ignores `_method` and `X-HTTP-Method-Override`. */
  readonly methodOverride?: boolean | undefined;
  /**
   * Answers in place of the router's own 400, 405 or 414. `next(error)` leaves it to the app's error middleware, and
   * `next()` sends the plain text.
   */
  onClientError?(error: ClientError, ...args: [...ExpressArguments, next: ExpressNext]): unknown;
}

type RoutedRequest = ExpressRequest & { params?: Fields; body?: unknown };

/**
 * Serves a route set with actions and middleware that take Express's `(req, res, next)`, in Express 4 or 5. It fills
 * `req.params`, and puts the route set for the request in `res.locals.routes`.
 *
 * @throws `missing_middleware` if a route names middleware that is not in `options.middleware`.
 * @example
 * app.use(toExpressRouter(routes, { controllers: { posts: { show: (req, res) => res.json(req.params.id) } } }));
 */
export function toExpressRouter(
  routes: AnyRouteSet,
  options: ExpressRouterOptions = {},
): (request: ExpressRequest, response: ExpressResponse, next: ExpressNext) => Promise<void> {
  const bound = boundTableOf(routes);
  const rule: OptionRule = [isHandlers, "a function or a list of functions"];
  const settings = readServingOptions<ExpressRouterOptions>("toExpressRouter()", options, {}, rule);
  const { controllers = {}, middleware = {}, methodOverride = true, onClientError } = settings;
  const dispatcher = new Dispatcher(bound, controllers);
  const chainOf = chainBuilder<Handlers>("toExpressRouter()", bound.table.list, middleware, settings.load);

  /** The request with the verb that its form asks for, and what is to happen to it. */
  async function decide(head: Request, req: ExpressRequest, res: ServerResponse): Promise<[Request, Decision]> {
    const { prefix, rest } = prefixedPath(req);
    const decision = dispatcher.decide(head, rest, prefix);
    if (!methodOverride || head.method !== "POST" || decision.kind === "miss") return [head, decision];
    const request = withMethod(head, await askedMethod(head, req, res));
    return [request, request.method === "POST" ? decision : dispatcher.decide(request, rest, prefix)];
  }

  /** Runs a request's middleware, outermost first, and then its endpoint. */
  function runChain(
    chain: Chain<Handlers>,
    request: Request,
    req: ExpressRequest,
    res: ExpressResponse,
    done: ExpressNext,
  ): void {
    const { destination, layers, action, query } = chain;
    const guards = layers.flatMap(({ middleware, around }) =>
      callbacksOf(middleware, (handler, before, next) => {
        res.locals.routes = routesOf(around, request);
        return Reflect.apply(handler, undefined, [...before, req, res, next]);
      }),
    );
    const checks = query ? [queryCheck(query, request, req)] : [];
    const loading = loadSteps(chain, request, req, res);
    const runEndpoint: Callback["run"] = (_, next) => {
      res.locals.routes = routesOf(destination, request);
      if (!action) return callOtherEndpoint(destination, request, req, res, next);
      const resolved = resolveAction(controllers, destination.match.route, action, [req, res], isHandlers);
      if (!resolved) return next();
      const { controller, action: found } = resolved;
      if (typeof found === "function") return Reflect.apply(found, controller, [req, res, next]);
      const list = callbacksOf(found, (handler, before, next) =>
        Reflect.apply(handler, controller, [...before, req, res, next]),
      );
      return runCallbacks(list, next);
    };
    runCallbacks([...guards, ...checks, ...loading, { run: runEndpoint, takesError: false, list: [] }], done);
  }

  function refuse(error: ClientError, req: ExpressRequest, res: ExpressResponse, next: ExpressNext): unknown {
    const sendPlain = (): unknown => sendNodeResponse(res, plainAnswer(error));
    if (!onClientError) return sendPlain();
    res.statusCode = error.statusCode;
    for (const [name, value] of Object.entries(requiredHeaders(error))) res.setHeader(name, value);
    const run: Callback["run"] = (_, done) => Reflect.apply(onClientError, undefined, [error, req, res, done]);
    return runCallbacks([{ run, takesError: false, list: [] }], (failure) => (failure ? next(failure) : sendPlain()));
  }

  return async (req, res, next) => {
    const fail = (error: unknown): unknown => {
      if (error instanceof ClientError) return refuse(error, req, res, next);
      return isNotFound(error) ? next() : next(asError(error));
    };
    try {
      const head = readExpressHead(req, res);
      if (!head) return await sendNodeResponse(res, badRequest());
      const [request, decision] = await decide(head, req, res);
      if (decision.kind === "miss") return next();
      if (decision.kind === "wrongVerb") throw decision.error;
      if (decision.kind === "respond") return await sendNodeResponse(res, decision.response);

      const { destination } = decision;
      const chain = chainOf(destination);
      markDestination(destination, request);
      const { method, params, url, baseUrl }: RoutedRequest = req;
      const restoreQuery = chain.query && keepQuery(req);
      const prototypes = [req, res].map(Object.getPrototypeOf);
      Object.assign(req, { method: request.method, params: { ...params, ...destination.match.params } });
      if (destination.match.route.kind !== "app" || destination.match.rest === undefined)
        Object.assign(req, { route: expressRoute(destination) });
      runChain(chain, request, req, res, (error) => {
        // Whatever comes next gets the request as it was: an overridden verb counts for these routes only.
        Object.assign(req, { method, params, url, baseUrl });
        restoreQuery?.();
        // A mounted Express app makes `req.app` its own through these.
        Object.setPrototypeOf(req, prototypes[0]);
        Object.setPrototypeOf(res, prototypes[1]);
        if (error) fail(error);
        else next();
      });
    } catch (error) {
      fail(error);
    }
  };
}

/** What Express puts in `req.route`. Loggers and metrics name a request by `req.baseUrl + req.route.path`. */
function expressRoute(destination: Destination): object {
  const paths = stepsTo(destination).map(({ match }) => match.route.expressPath.replace(/\/$/, ""));
  const { verbs } = destination.match.route;
  const methods = (verbs.length > 0 ? verbs : ["_all"]).map((verb) => [verb.toLowerCase(), true]);
  return { path: paths.join("") || "/", methods: Object.fromEntries(methods), stack: [] };
}

/** Runs a redirect, a function or a mounted app. These take a Fetch request, unless they take Express's three arguments. */
async function callOtherEndpoint(
  destination: Destination,
  request: Request,
  req: ExpressRequest,
  res: ExpressResponse,
  next: ExpressNext,
): Promise<unknown> {
  const { route, rest } = destination.match;
  if (typeof route.to === "function" && route.to.length === 3) {
    if (rest === undefined) return Reflect.apply(route.to, undefined, [req, res, next]);
    Object.assign(req, { baseUrl: mountPrefix(destination), url: urlUnderMount(request, rest) });
    return callMounted(route.to, route.expressPath, req, res, next);
  }
  const whole = await withBody(request, req, res);
  markDestination(destination, whole);
  const context = new Context(destination, whole, res.locals);
  if (route.actionRules?.query) Object.assign(context, { query: Reflect.get(req, "query") });
  if (res.locals.records) Object.assign(context, { records: res.locals.records });
  return sendNodeResponse(res, await callEndpoint(destination, context, []));
}

/** The verb that a POST asks for. A form that no parser has read is left whole, for one that the route may have. */
async function askedMethod(
  head: Request,
  req: IncomingMessage & { readonly body?: unknown },
  res: ServerResponse,
): Promise<string> {
  const hasForm = hasBody(req) && isForm(head.headers);
  if (hasForm && !req.readableEnded) {
    const start = (await peekBody(req, res, MAX_FORM_PEEK)) ?? refuseBrokenBody();
    return (await overrideMethod(copyRequest(head, { body: start }))).method;
  }
  const field = hasForm && isObject(req.body) ? [req.body._method].flat().at(-1) : undefined;
  return methodAskedFor(head, typeof field === "string" ? field : undefined);
}
