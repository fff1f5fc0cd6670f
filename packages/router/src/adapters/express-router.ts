import type { IncomingMessage, ServerResponse } from "node:http";
import type { AnyRouteSet } from "../route-set/types.ts";
import { viewOf } from "../route-set/view.ts";
import { answerClientError } from "../serve/answer-error.ts";
import { callEndpoint, urlUnderMount } from "../serve/call-endpoint.ts";
import { ClientError } from "../serve/client-error.ts";
import { Context } from "../serve/context.ts";
import { resolveAction } from "../serve/controllers.ts";
import { copyRequest } from "../serve/copy-request.ts";
import { type Decision, Dispatcher } from "../serve/dispatcher.ts";
import { markTarget, mountPrefix, routesOf, type Target } from "../serve/find-target.ts";
import { readServingOptions } from "../serve/handler-options.ts";
import { formSyntaxOf, methodAskedFor, overrideMethod } from "../serve/method-override.ts";
import { middlewareLookup, middlewareOf } from "../serve/middleware.ts";
import { isResponse } from "../serve/responses.ts";
import type { OptionRule } from "../support/check-options.ts";
import { MAX_FORM_PEEK } from "../support/limits.ts";
import { type Fields, isObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import {
  asError,
  type ExpressArguments,
  type ExpressNext,
  type ExpressRequest,
  prefixedPath,
  readExpressHead,
} from "./express.ts";
import { sendNodeResponse } from "./node.ts";
import { badRequest, hasBody, peekBody, withBody } from "./node-request.ts";

/** A function of Express's `(req, res, next)`. */
export type ExpressHandler = {
  // Declared as a method, so that a handler may ask for a narrower request, such as `Request<{ id: string }>`.
  handle(...args: [...ExpressArguments, next: ExpressNext]): unknown;
}["handle"];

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
  /** By the name that the routes use: objects or classes whose actions take `(req, res, next)`. */
  readonly controllers?: Readonly<Record<string, Readonly<Record<string, ExpressHandler>> | object>> | undefined;
  /** By the names that `r.use` gives: Express middleware, or lists of it. */
  readonly middleware?: Readonly<Record<string, ExpressHandler | readonly ExpressHandler[]>> | undefined;
  /** `false` ignores `_method` and `X-HTTP-Method-Override`. */
  readonly methodOverride?: boolean | undefined;
}

type RoutedRequest = ExpressRequest & { params?: Fields; body?: unknown };

/** One thing to run for a request. It answers, or calls `next`. */
type Step = (next: ExpressNext) => unknown;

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
  const view = viewOf(routes);
  const isHandlers = (value: unknown): boolean => [value].flat().every((item) => typeof item === "function");
  const rule: OptionRule = [isHandlers, "a function or a list of functions"];
  const settings = readServingOptions<ExpressRouterOptions>("toExpressRouter()", options, {}, rule);
  const { controllers = {}, middleware = {}, methodOverride = true } = settings;
  const dispatcher = new Dispatcher(view, controllers);
  const findMiddleware = middlewareLookup("toExpressRouter()", view.table.list, middleware);

  /** The request with the verb that its form asks for, and what is to happen to it. */
  async function decide(head: Request, req: ExpressRequest): Promise<[Request, Decision]> {
    const { prefix, rest } = prefixedPath(req);
    const decision = dispatcher.decide(head, rest, prefix);
    if (!methodOverride || head.method !== "POST" || decision.kind === "miss") return [head, decision];
    const request = copyRequest(head, { method: await askedMethod(head, req) });
    return [request, request.method === "POST" ? decision : dispatcher.decide(request, rest, prefix)];
  }

  function stepsFor(target: Target, request: Request, req: ExpressRequest, res: ExpressResponse): Step[] {
    const steps = middlewareOf(target).flatMap(({ middleware, around }) =>
      [findMiddleware(middleware)].flat().map(
        (handler): Step =>
          (next) => {
            res.locals.routes = routesOf(around, request);
            return Reflect.apply(handler, undefined, [req, res, next]);
          },
      ),
    );
    const endpoint: Step = (next) => {
      res.locals.routes = routesOf(target, request);
      if (target.match.route.kind !== "action") return runEndpoint(target, request, req, res, next);
      const resolved = resolveAction(controllers, target.match, [req, res]);
      return resolved ? Reflect.apply(resolved.action, resolved.controller, [req, res, next]) : next();
    };
    return [...steps, endpoint];
  }

  return async (req, res, next) => {
    const fail = (error: unknown): unknown =>
      error instanceof ClientError ? sendNodeResponse(res, answerClientError(error)) : next(asError(error));
    try {
      const head = readExpressHead(req, res);
      if (!head) return await sendNodeResponse(res, badRequest());
      const [request, decision] = await decide(head, req);
      if (decision.kind === "miss") return next();
      if (decision.kind === "respond") return await sendNodeResponse(res, decision.response);

      const { target } = decision;
      markTarget(target, request);
      const { method, params, url, baseUrl }: RoutedRequest = req;
      Object.assign(req, { method: request.method, params: { ...params, ...target.match.params } });
      runSteps(stepsFor(target, request, req, res), (error) => {
        // Whatever comes next gets the request as it was: an overridden verb counts for these routes only.
        Object.assign(req, { method, params, url, baseUrl });
        if (error) fail(error);
        else next();
      });
    } catch (error) {
      fail(error);
    }
  };
}

/** Runs steps as Express runs a route's handlers. `done` is called if one fails, or if all of them call `next`. */
function runSteps([step, ...later]: readonly Step[], done: ExpressNext): void {
  const next: ExpressNext = (signal) => {
    if (signal === "route" || signal === "router") done();
    else if (signal) done(signal);
    else runSteps(later, done);
  };
  const run = async (): Promise<void> => {
    if (!step) return done();
    if (!isResponse(await step(next))) return;
    const message =
      "Under toExpressRouter(), actions and middleware answer through `res`, but one returned a Response. " +
      "Serve that kind with toExpressMiddleware(createHandler(routes, options)).";
    throw new RoutingError("invalid_response", message);
  };
  run().catch((error) => done(asError(error)));
}

/** Runs a redirect, a function or a mounted app. These take a Fetch request, unless they take Express's three arguments. */
async function runEndpoint(
  target: Target,
  request: Request,
  req: ExpressRequest,
  res: ExpressResponse,
  next: ExpressNext,
): Promise<unknown> {
  const { route, rest } = target.match;
  if (typeof route.to === "function" && route.to.length === 3) {
    if (rest !== undefined) Object.assign(req, { baseUrl: mountPrefix(target), url: urlUnderMount(request, rest) });
    return Reflect.apply(route.to, undefined, [req, res, next]);
  }
  const whole = await withBody(request, req, res);
  markTarget(target, whole);
  const context = new Context(target, whole, res.locals);
  return sendNodeResponse(res, await callEndpoint(target, context, []));
}

/** The verb that a POST asks for. A form that no parser has read is left whole, for one that the route may have. */
async function askedMethod(head: Request, req: IncomingMessage & { readonly body?: unknown }): Promise<string> {
  const isForm = hasBody(req) && formSyntaxOf(head.headers.get("content-type") ?? "") !== undefined;
  if (isForm && !req.readableEnded) {
    const start = await peekBody(req, MAX_FORM_PEEK);
    return (await overrideMethod(copyRequest(head, { body: start }))).method;
  }
  const field = isForm && isObject(req.body) ? [req.body._method].flat().at(-1) : undefined;
  return methodAskedFor(head, typeof field === "string" ? field : undefined);
}
