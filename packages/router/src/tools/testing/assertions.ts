import type { UrlOptions } from "../../href/url-options.ts";
import { readOptions } from "../../record/row-or-options.ts";
import { boundTableOf } from "../../route-set/bound-table.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { pick } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { formatTable } from "../inspect/format-table.ts";
import { listRoutes } from "../inspect/list-routes.ts";
import type { RequestLine } from "../inspect/request-line.ts";
import { checkMiddleware, type ExpectedMiddleware, type MiddlewareExceptions } from "./check-middleware.ts";
import { checkQuery } from "./check-query.ts";
import type { CheckResult } from "./check-result.ts";
import { checkGeneration, checkRecognition } from "./check-routing.ts";
import { readRequest } from "./test-request.ts";

/**
 * Throws unless a request is recognized with exactly these params. A lone path is a GET.
 *
 * @example
 * assertRecognizes(routes, { controller: "posts", action: "update", id: "1" }, "PATCH /posts/1");
 */
export function assertRecognizes(
  routes: AnyRouteSet,
  params: UrlOptions,
  request: string | RequestLine | Request,
): void {
  enforce(checkRecognition(routes, request, { params: readOptions("assertRecognizes()", params) }), assertRecognizes);
}

/**
 * Throws unless these params generate this path or URL.
 *
 * @example
 * assertGenerates(routes, "/posts?page=2", { controller: "posts", action: "index", page: 2 });
 */
export function assertGenerates(routes: AnyRouteSet, path: string, params: UrlOptions): void {
  enforce(checkGeneration(routes, path, params), assertGenerates);
}

/**
 * Throws unless a request is recognized with these params, and they generate its path again.
 *
 * @example
 * assertRouting(routes, "/posts/1", { controller: "posts", action: "show", id: "1" });
 */
export function assertRouting(routes: AnyRouteSet, request: string | RequestLine | Request, params: UrlOptions): void {
  const { path } = readRequest(request);
  // Recognition says nothing of the query, so its keys are left for generation to check.
  const query = new URLSearchParams(/\?[^#]*/.exec(path)?.[0]);
  const inQuery = [...query.keys()].map((key) => key.replace(/\[.*/s, ""));
  const inPath = pick(readOptions("assertRouting()", params), (key) => !inQuery.includes(key));
  enforce(checkRecognition(routes, request, { params: inPath }), assertRouting);
  enforce(checkGeneration(routes, path, params), assertRouting);
}

/**
 * Throws unless a request's action would get exactly this `query`: its schema's output, or else the parsed text.
 *
 * @example
 * assertQuery(routes, "/issues?page=2", { page: 2, tags: [] });
 */
export function assertQuery(routes: AnyRouteSet, request: string | RequestLine | Request, query: unknown): void {
  enforce(checkQuery(routes, request, query), assertQuery);
}

/**
 * Throws unless every route under a path runs this middleware, in mounted sets and in every locale too.
 *
 * @example
 * assertMiddleware(routes, "/admin", "auth", { except: "/admin/login" });
 */
export function assertMiddleware(
  routes: AnyRouteSet,
  path: string,
  middleware: ExpectedMiddleware,
  options?: MiddlewareExceptions,
): void {
  enforce(checkMiddleware(routes, path, middleware, options), assertMiddleware);
}

/**
 * The table as `switchyard routes` prints it. It has no colours, files or lines, so a snapshot of it changes only
 * when a route does.
 *
 * @example
 * expect(formatRoutes(routes)).toMatchSnapshot();
 */
export function formatRoutes(routes: AnyRouteSet): string {
  return formatTable(listRoutes(boundTableOf(routes).table.list));
}

function enforce({ pass, message, ...compared }: CheckResult, assertion: (...args: never[]) => void): void {
  if (pass) return;
  // Runners look for `actual` and `expected` on the error itself, and point to the top of its stack.
  const error = Object.assign(new RoutingError("assertion_failed", message, compared), compared);
  Error.captureStackTrace?.(error, assertion);
  throw error;
}
