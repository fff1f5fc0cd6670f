import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import type { Match } from "../recognize/match.ts";
import { isRequest, pathOf } from "../recognize/recognizer.ts";
import type { AnyRouteSet, RouteSet, RouteTypes, UntypedRoutes } from "../route-set.ts";
import { viewOf } from "../view.ts";
import { answerError } from "./answer-error.ts";
import { namesUnknownController } from "./call-action.ts";
import { callTarget } from "./call-target.ts";
import { copyRequest } from "./copy-request.ts";
import { refuseDotSegments } from "./dot-segments.ts";
import { findTarget, positionOf, verbsOf } from "./find-target.ts";
import { forwardedUrl } from "./forwarded.ts";
import { type HandlerOptions, readHandlerOptions } from "./handler-options.ts";
import { overrideMethod } from "./method-override.ts";
import { placementOf } from "./placement.ts";
import { blameClient } from "./refusal.ts";
import { expectResponse, plainText, withoutBody } from "./responses.ts";

/**
 * Answers every request, whatever goes wrong on the way.
 *
 * @example
 * const response = await handler(new Request("http://localhost/posts/1"));
 */
export type Handler = (request: Request) => Promise<Response>;

/**
 * Puts a route set in front of Fetch requests.
 *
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
  const { controllers = {}, notFound, onError, methodOverride = true, trustProxy } = readHandlerOptions(options);
  const verbs = verbsOf(view.table.list);
  const isDeadEnd = (match: Match): boolean => namesUnknownController(controllers, match);
  const answerNotFound = async (request: Request): Promise<Response> =>
    notFound ? expectResponse(await notFound(request), "notFound") : plainText(404, "Not Found");

  async function answer(given: Request): Promise<Response> {
    const placement = placementOf(given);
    let request = given;
    try {
      const position = blameClient(() => positionOf(view, refuseDotSegments(pathOf(given)), placement?.prefix));
      const whole = placement?.url ?? given.url;
      const url = trustProxy ? forwardedUrl(whole, given.headers) : whole;
      if (url !== given.url) request = copyRequest(given, { url });

      const find = (verb: string) => findTarget(position, request, verb, isDeadEnd);
      let target = find(request.method);
      // Settled before the body is touched, which a framework's next handler may want.
      if (!target && !verbs.some(find)) {
        if (!notFound) placement?.onMiss?.();
        return await answerNotFound(request);
      }
      if (methodOverride && request.method === "POST") {
        request = await overrideMethod(request);
        if (request.method !== "POST") target = find(request.method);
      }
      if (!target) return plainText(405, "Method Not Allowed", { allow: verbs.filter(find).join(", ") });
      return (await callTarget(target, request, controllers)) ?? (await answerNotFound(request));
    } catch (error) {
      return answerError(error, request, onError);
    }
  }

  return async (request) => {
    if (!isRequest(request)) {
      const message = `A handler takes a Fetch Request, not ${describe(request)}. For node:http, wrap it in toNodeListener().`;
      throw new RoutingError("invalid_argument", message);
    }
    const response = await answer(request);
    return request.method === "HEAD" ? withoutBody(response) : response;
  };
}
