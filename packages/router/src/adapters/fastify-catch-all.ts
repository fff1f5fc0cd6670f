// The plugin takes requests through the route `/*`, and so does @fastify/static. Fastify allows two routes in one place
// only if a constraint tells them apart. Ours has one that every request meets until the handler has passed it on.
import type { IncomingMessage, ServerResponse } from "node:http";

const CONSTRAINT = "switchyard";
const PASSED_ON: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.passedOn");

/** What it takes of a Fastify instance to share a place with another route. */
export interface SharedRouter {
  hasConstraintStrategy(name: string): boolean;
  addConstraintStrategy(strategy: { readonly name: string }): unknown;
  findRoute(route: { method: string; url: string }): unknown;
  routing(request: IncomingMessage, response: ServerResponse): unknown;
}

/** The constraints for the plugin's routes. */
export function catchAllConstraint(router: SharedRouter): Record<string, unknown> {
  const strategy = {
    name: CONSTRAINT,
    storage: () => new Map(),
    deriveConstraint: (request: object) => (PASSED_ON in request ? undefined : "first"),
  };
  if (!router.hasConstraintStrategy(CONSTRAINT)) router.addConstraintStrategy(strategy);
  return { [CONSTRAINT]: "first" };
}

/**
 * Routes a request again without the plugin's routes.
 *
 * @returns `false`, having done nothing, if no other route takes the request.
 */
export function passOn(
  router: SharedRouter,
  request: IncomingMessage & { readonly originalUrl?: string },
  reply: { readonly raw: ServerResponse; hijack(): unknown },
): boolean {
  const { method = "GET", url = "/", originalUrl } = request;
  if (request.readableDidRead || !router.findRoute({ method, url })) return false;
  reply.hijack();
  // Routing applies the app's `rewriteUrl` again, so it must start from the URL that was sent.
  router.routing(Object.assign(request, { url: originalUrl ?? url, [PASSED_ON]: true }), reply.raw);
  return true;
}
