import type { UrlOptions } from "../../href/url-options.ts";
import { readOptions } from "../../record/row-or-options.ts";
import { boundTableOf } from "../../route-set/bound-table.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { describe } from "../../support/describe.ts";
import type { Fields } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { RequestLine } from "../inspect/request-line.ts";
import { findUnreachable, showUnreachable } from "../inspect/unreachable.ts";
import { checkMiddleware, type ExpectedMiddleware, type MiddlewareExceptions } from "./check-middleware.ts";
import { checkQuery } from "./check-query.ts";
import type { CheckResult } from "./check-result.ts";
import { checkGeneration, checkRecognition } from "./check-routing.ts";
import type { TestRequest } from "./test-request.ts";

/**
 * The matchers that `expect(routes)` gains.
 *
 * @example
 * expect(routes).toRoute("GET /posts/1", "posts#show", { id: "1" });
 */
export interface RouteMatchers {
  /**
   * A request reaches a route. If an endpoint is given it is that one, and if params are, it has exactly those.
   *
   * @example expect(routes).not.toRoute("DELETE /posts");
   */
  toRoute(request: string | RequestLine | Request, endpoint?: string, params?: UrlOptions): void;
  toRoute(request: string | RequestLine | Request, params: UrlOptions): void;
  /**
   * An endpoint and params generate this path or URL.
   *
   * @example expect(routes).toGenerate("/posts/1", "posts#show", { id: 1 });
   */
  toGenerate(path: string, endpoint: `${string}#${string}`, params?: UrlOptions): void;
  toGenerate(path: string, params: UrlOptions): void;
  /**
   * A request's query gets no 400. If a `query` is given, the action gets exactly that.
   *
   * @example expect(routes).toAcceptQuery("/issues?page=2", { page: 2, tags: [] });
   */
  toAcceptQuery(request: string | RequestLine | Request, query?: unknown): void;
  /**
   * Every route under a path runs this middleware, in mounted sets and in every locale too.
   *
   * @example expect(routes).toUseMiddleware("/admin", "auth", { except: "/admin/login" });
   */
  toUseMiddleware(path: string, middleware: ExpectedMiddleware, options?: MiddlewareExceptions): void;
  /**
   * No route is hidden by earlier ones, as `switchyard check` finds them.
   *
   * @example expect(routes).toHaveNoUnreachableRoutes();
   */
  toHaveNoUnreachableRoutes(): void;
}

type MatcherResult = Omit<CheckResult, "message"> & { readonly message: () => string };

const toResult = ({ message, ...rest }: CheckResult): MatcherResult => ({ ...rest, message: () => message });

export function toRoute(
  routes: AnyRouteSet,
  request: TestRequest,
  endpointOrParams?: string | Fields,
  params?: Fields,
): MatcherResult {
  const [endpoint, given] =
    typeof endpointOrParams === "string" ? [endpointOrParams, params] : [undefined, endpointOrParams ?? params];
  const expectedRoute = { endpoint, params: given === undefined ? undefined : readOptions("toRoute()", given) };
  return toResult(checkRecognition(routes, request, expectedRoute));
}

export function toGenerate(
  routes: AnyRouteSet,
  path: string,
  endpointOrParams: string | Fields,
  params: Fields = {},
): MatcherResult {
  const all =
    typeof endpointOrParams === "string"
      ? { ...readEndpoint(endpointOrParams), ...readOptions("toGenerate()", params) }
      : endpointOrParams;
  return toResult(checkGeneration(routes, path, all));
}

export function toAcceptQuery(routes: AnyRouteSet, request: TestRequest, query?: unknown): MatcherResult {
  return toResult(checkQuery(routes, request, query));
}

export function toUseMiddleware(
  routes: AnyRouteSet,
  path: string,
  middleware: ExpectedMiddleware,
  options?: MiddlewareExceptions,
): MatcherResult {
  return toResult(checkMiddleware(routes, path, middleware, options));
}

export function toHaveNoUnreachableRoutes(routes: AnyRouteSet): MatcherResult {
  const findings = findUnreachable(boundTableOf(routes).table.list).map((finding) => showUnreachable(finding));
  const pass = findings.length === 0;
  const message = pass
    ? "Expected an unreachable route, but found none."
    : ["Expected every route to be reachable.", ...findings].join("\n\n");
  return toResult({ pass, message });
}

function readEndpoint(endpoint: string): Fields {
  const [, controller, action] = /^([^#]+)#([^#]+)$/.exec(endpoint) ?? [];
  if (controller) return { controller, action };
  throw new RoutingError("invalid_argument", `Expected an endpoint such as "posts#show", not ${describe(endpoint)}.`);
}
