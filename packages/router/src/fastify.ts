import type { IncomingMessage, ServerResponse } from "node:http";
import { checkHandler, type FetchHandler } from "./adapters/check-handler.ts";
import { divideAfter, offer } from "./adapters/offer.ts";
import { badRequest, readNodeRequest } from "./adapters/read-node-request.ts";

/** What the adapter uses of Fastify's request, reply and instance. */
interface FastifyRequest {
  readonly raw: IncomingMessage;
  readonly protocol: string;
  readonly host: string;
}

interface FastifyReply {
  readonly raw: ServerResponse;
  send(payload: unknown): unknown;
  callNotFound(): unknown;
}

type RouteHandler = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;

interface FastifyScope {
  readonly prefix: string;
  readonly supportedMethods: readonly string[];
  removeAllContentTypeParsers(): unknown;
  addContentTypeParser(type: string, parser: () => Promise<void>): unknown;
  hasRoute(route: { method: string; url: string }): boolean;
  route(route: { method: string[]; url: string; handler: RouteHandler }): unknown;
}

/**
 * Makes a handler into a Fastify 5 plugin. The app's own routes go first, its hooks apply, and a path that no route
 * takes goes to its not-found handler. The plugin's `prefix` becomes the helpers'.
 *
 * @example
 * app.register(toFastifyPlugin(createHandler(routes, { controllers })), { prefix: "/blog" });
 */
export function toFastifyPlugin(handler: FetchHandler): (scope: FastifyScope) => Promise<void> {
  checkHandler("toFastifyPlugin()", handler);
  return async function switchyard(scope) {
    // Within this plugin alone, bodies stay unread so that they can stream.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", async () => {});

    const answer: RouteHandler = async ({ raw, protocol, host }, reply) => {
      const request = readNodeRequest(raw, reply.raw, { protocol, host });
      const response = request ? await offer(handler, request, divideAfter(scope.prefix, request)) : badRequest();
      if (response) reply.send(response);
      else reply.callNotFound();
      return reply;
    };
    const prefix = scope.prefix.replace(/\/$/, "");
    for (const url of prefix ? ["", "/*"] : ["/*"]) {
      // Another plugin may hold the same place for some verbs, as @fastify/cors does for OPTIONS.
      const method = scope.supportedMethods.filter((method) => !scope.hasRoute({ method, url: prefix + url }));
      scope.route({ method, url, handler: answer });
    }
  };
}
