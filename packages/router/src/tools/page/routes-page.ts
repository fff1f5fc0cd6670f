import { isRouteSet } from "../../route-set/view.ts";
import { plainText } from "../../serve/responses.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { ActionContext } from "../../table/endpoints.ts";
import { listRoutes } from "../inspect/list-routes.ts";
import { renderLookup, renderPage } from "./render.ts";
import { lookUpPath } from "./try-path.ts";

/**
 * A page for development that lists the routes of the set it is mounted in, and shows which of them a path matches.
 * Anyone who can reach it sees the whole table.
 *
 * @example
 * if (process.env.NODE_ENV !== "production") r.mount(routesPage, { at: "/routes" });
 */
export function routesPage(request: Request, context: ActionContext): Response {
  if (!isRouteSet(context?.routes)) {
    const message = 'routesPage is mounted, not called. Write r.mount(routesPage, { at: "/routes" }).';
    throw new RoutingError("invalid_argument", message);
  }
  const isBelowMount = !context.route.anchored && new URL(request.url).pathname !== "/";
  if (isBelowMount) return plainText(404, "Not Found");
  if (!["GET", "HEAD"].includes(request.method)) return plainText(405, "Method Not Allowed", { allow: "GET, HEAD" });

  const { path, only } = context.query;
  const typed = typeof path === "string" ? path : "";
  const list = listRoutes(context.routes.list);
  const lookup = lookUpPath(typed, list, context);
  const nonce = crypto.randomUUID();
  return new Response(only === "trial" ? renderLookup(list, lookup) : renderPage(list, typed, lookup, nonce), {
    headers: {
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "content-security-policy": `default-src 'none'; connect-src 'self'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`,
    },
  });
}
