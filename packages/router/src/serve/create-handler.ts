import { withoutOrigin } from "../recognize/lazy-request.ts";
import { isRequest } from "../recognize/recognizer.ts";
import { boundTableOf } from "../route-set/bound-table.ts";
import type { AnyRouteSet, RouteSet, RouteTypes, UntypedRoutes } from "../route-set/types.ts";
import { describe } from "../support/describe.ts";
import { RoutingError } from "../support/routing-error.ts";
import { markDestination } from "./dispatch/destination.ts";
import { Dispatcher } from "./dispatch/dispatcher.ts";
import { asItCame, fallbackTest } from "./dispatch/fallback.ts";
import { overrideMethod } from "./dispatch/method-override.ts";
import { answerClientError, answerError } from "./errors/answer-error.ts";
import { isNotFound } from "./errors/not-found.ts";
import { type HandlerOptions, readHandlerOptions } from "./handler-options.ts";
import { toHandler } from "./handoff.ts";
import { type ChangedRequest, forwardedUrl, withUrl } from "./http/copy-request.ts";
import { expectResponse, plainText, withoutBody } from "./http/responses.ts";
import { chainBuilder } from "./run/chain.ts";
import { Context } from "./run/context.ts";
import { type ChainSettings, runChain } from "./run/run-chain.ts";
import type { CheckedNames } from "./types/app-types.ts";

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
export function createHandler<
  Types extends RouteTypes = UntypedRoutes,
  MiddlewareName extends string = string,
  LoaderName extends string = string,
>(
  routes: RouteSet<Types> | AnyRouteSet,
  options: HandlerOptions<NoInfer<Types>> & CheckedNames<NoInfer<Types>, MiddlewareName, LoaderName> = {},
): Handler {
  const bound = boundTableOf(routes);
  const settings = readHandlerOptions(options);
  const { controllers = {}, middleware = {}, notFound, fallback, methodOverride = true, trustProxy } = settings;
  const dispatcher = new Dispatcher(bound, controllers);
  const chainOf = chainBuilder("createHandler()", bound.table.list, middleware, settings.load);
  const fallsBack = fallback && fallbackTest(bound, controllers, chainOf);

  async function answerNotFound(request: Request): Promise<Response> {
    return notFound ? expectResponse(await notFound(request), "notFound") : plainText(404, "Not Found");
  }

  const chainSettings: ChainSettings = {
    controllers,
    notFound: answerNotFound,
    refuse: (error, request) => answerClientError(error, request, settings),
  };

  return toHandler(async (given, handoff, serverArguments) => {
    if (!isRequest(given)) refuseRequest(given);
    const { url: givenUrl, method } = given;
    let request = given;
    let changed: ChangedRequest | undefined;
    let response: Response;
    try {
      const whole = handoff?.url ?? givenUrl;
      const url = trustProxy ? forwardedUrl(whole, given.headers) : whole;
      if (url !== givenUrl) {
        changed = withUrl(given, url);
        request = changed.request;
      }

      const rest = handoff?.rest ?? withoutOrigin(givenUrl);
      let decision = dispatcher.decide(request, rest, handoff?.prefix);
      // A miss leaves the body unread, for a framework's next handler.
      if (methodOverride && method === "POST" && decision.kind !== "miss") {
        request = await overrideMethod(request);
        if (request.method !== "POST") decision = dispatcher.decide(request, rest, handoff?.prefix);
      }

      if (fallback && fallsBack?.(decision, request, rest, handoff?.prefix)) {
        const passed = handoff?.serverArguments ?? serverArguments;
        response = expectResponse(await fallback(asItCame(given, request, whole), ...passed), "fallback");
      } else if (decision.kind === "run") {
        const chain = chainOf(decision.destination);
        markDestination(decision.destination, request);
        const locals = handoff?.locals ? await handoff.locals() : {};
        const context = new Context(decision.destination, request, locals);
        const answer = runChain(chain, context, chainSettings, handoff?.serverArguments ?? serverArguments);
        response = answer instanceof Promise ? await answer : answer;
      } else if (decision.kind === "respond") {
        response = decision.response;
      } else if (decision.kind === "wrongVerb") {
        response = await answerError(decision.error, request, settings);
      } else {
        if (!notFound) handoff?.onMiss?.();
        response = await answerNotFound(request);
      }
    } catch (error) {
      const fail = (failure: unknown): Promise<Response> => answerError(failure, request, settings);
      response = await (isNotFound(error) ? answerNotFound(request).catch(fail) : fail(error));
    } finally {
      changed?.undo?.();
    }
    return method === "HEAD" ? withoutBody(response) : response;
  });
}

function refuseRequest(given: unknown): never {
  const message = `A handler takes a Fetch Request, not ${describe(given)}. For node:http, wrap it in toNodeListener().`;
  throw new RoutingError("invalid_argument", message);
}
