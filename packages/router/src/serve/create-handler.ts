import { withoutOrigin } from "../recognize/lazy-request.ts";
import { isRequest } from "../recognize/recognizer.ts";
import type { AnyRouteSet, RouteSet, RouteTypes, UntypedRoutes } from "../route-set/types.ts";
import { viewOf } from "../route-set/view.ts";
import { describe } from "../support/describe.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { ActionContext } from "../table/endpoints.ts";
import type { Match } from "../table/route.ts";
import { answerError } from "./answer-error.ts";
import { callEndpoint } from "./call-endpoint.ts";
import { Context } from "./context.ts";
import { endpointName, type ResolvedAction, resolveAction } from "./controllers.ts";
import { copyRequest, forwardedUrl } from "./copy-request.ts";
import { Dispatcher } from "./dispatcher.ts";
import { explainExpressStyle } from "./express-style.ts";
import { markTarget, type Target } from "./find-target.ts";
import { type HandlerOptions, readHandlerOptions } from "./handler-options.ts";
import { handoffOf } from "./handoff.ts";
import { overrideMethod } from "./method-override.ts";
import { middlewareLookup, runMiddleware } from "./middleware.ts";
import { expectResponse, isResponse, plainText, withoutBody } from "./responses.ts";

/**
 * Answers a request. It rejects only under `rethrow`. What a server passes after the request, such as a worker's `env`,
 * goes on to a mounted app's `fetch`.
 *
 * @example
 * const response = await handler(new Request("http://localhost/posts/1"));
 */
export type Handler = (request: Request, ...serverArguments: unknown[]) => Promise<Response>;

/**
 * Makes a function that answers Fetch requests by a route set.
 *
 * @throws `missing_middleware` if a route names middleware that is not in `options.middleware`.
 * @example
 * const handler = createHandler(routes, {
 *   controllers: { posts: { show: ({ params }) => Response.json({ id: params.id }) } },
 * });
 */
export function createHandler<Types extends RouteTypes = UntypedRoutes>(
  routes: RouteSet<Types> | AnyRouteSet,
  options: HandlerOptions<NoInfer<Types>> = {},
): Handler {
  const view = viewOf(routes);
  const settings = readHandlerOptions(options);
  const { controllers = {}, middleware = {}, notFound, methodOverride = true, trustProxy } = settings;
  const dispatcher = new Dispatcher(view, controllers);
  const findMiddleware = middlewareLookup("createHandler()", view.table.list, middleware);

  async function answerNotFound(request: Request): Promise<Response> {
    return notFound ? expectResponse(await notFound(request), "notFound") : plainText(404, "Not Found");
  }

  function callAction({ match }: Target, context: ActionContext): Response | Promise<Response> {
    const resolved = resolveAction(controllers, match, [context]);
    if (!resolved) return answerNotFound(context.request);
    let answer: unknown;
    try {
      answer = Reflect.apply(resolved.action, resolved.controller, [context]);
    } catch (error) {
      throw explainExpressStyle(error, describeAction(match), resolved.action, 1);
    }
    return isResponse(answer) ? answer : settleAnswer(answer, describeAction(match), resolved);
  }

  function run(target: Target, context: ActionContext, serverArguments: readonly unknown[]) {
    const endpoint = (): Response | Promise<Response> =>
      context.route.kind === "action" ? callAction(target, context) : callEndpoint(target, context, serverArguments);
    return runMiddleware(target, context, findMiddleware, endpoint);
  }

  return async (given, ...serverArguments) => {
    if (!isRequest(given)) refuseRequest(given);
    const handoff = handoffOf(given);
    const { url: givenUrl, method } = given;
    let request = given;
    let response: Response;
    try {
      const whole = handoff?.url ?? givenUrl;
      const url = trustProxy ? forwardedUrl(whole, given.headers) : whole;
      if (url !== givenUrl) request = copyRequest(given, { url });

      const rest = withoutOrigin(givenUrl);
      let decision = dispatcher.decide(request, rest, handoff?.prefix);
      // A miss leaves the body unread, for a framework's next handler.
      if (methodOverride && method === "POST" && decision.kind !== "miss") {
        request = await overrideMethod(request);
        if (request.method !== "POST") decision = dispatcher.decide(request, rest, handoff?.prefix);
      }

      if (decision.kind === "run") {
        markTarget(decision.target, request);
        const locals = handoff?.locals ? await handoff.locals() : {};
        const context = new Context(decision.target, request, locals);
        response = await run(decision.target, context, handoff?.serverArguments ?? serverArguments);
      } else if (decision.kind === "respond") {
        response = decision.response;
      } else {
        if (!notFound) handoff?.onMiss?.();
        response = await answerNotFound(request);
      }
    } catch (error) {
      response = await answerError(error, request, settings);
    }
    return method === "HEAD" ? withoutBody(response) : response;
  };
}

function describeAction(match: Match): string {
  const { controller, action } = endpointName(match);
  return `The action ${controller}#${action}`;
}

async function settleAnswer(answer: unknown, author: string, { action }: ResolvedAction): Promise<Response> {
  try {
    return expectResponse(await answer, author);
  } catch (error) {
    throw explainExpressStyle(error, author, action, 1);
  }
}

function refuseRequest(given: unknown): never {
  const message = `A handler takes a Fetch Request, not ${describe(given)}. For node:http, wrap it in toNodeListener().`;
  throw new RoutingError("invalid_argument", message);
}
