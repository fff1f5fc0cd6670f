import { withoutOrigin } from "../../recognize/lazy-request.ts";
import { matchSteps } from "../../recognize/match-steps.ts";
import { normalizePath } from "../../recognize/normalize-path.ts";
import { isRequest, routesFor } from "../../recognize/recognizer.ts";
import { toSteps } from "../../recognize/steps.ts";
import { toParam } from "../../record/record.ts";
import { type BoundTable, boundTableOf } from "../../route-set/bound-table.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { positionOf } from "../../serve/dispatch/destination.ts";
import { type Trace, traceRequest } from "../../serve/dispatch/trace-request.ts";
import { describe } from "../../support/describe.ts";
import { camelize } from "../../support/inflection/case.ts";
import { isObject, own } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { type HostPattern, mountedRoutes, type Route } from "../../table/route.ts";
import { listRoutes } from "../inspect/list-routes.ts";
import { type RequestLine, readRequestLine } from "../inspect/request-line.ts";
import { showRouteAndSource } from "../inspect/rows.ts";

/** A request as a test gives it. Only a Fetch `Request` can carry headers. */
export type TestRequest = string | RequestLine | Request;

export function readRequest(request: unknown): RequestLine {
  if (isRequest(request)) return { method: request.method, path: request.url };
  const text =
    isObject(request) && typeof request.path === "string" ? `${request.method ?? "GET"} ${request.path}` : request;
  const line = typeof text === "string" ? readRequestLine(text) : undefined;
  if (line) return line;
  const message = `Expected a request such as "GET /posts/1", { method, path } or a Request, not ${describe(request)}.`;
  throw new RoutingError("invalid_argument", message);
}

/**
 * Where a test's request leads. A lone path is on the route set's host, with its tenant.
 *
 * @throws `assertion_failed` if a route lacks only a host, since a test that there is no such route would wrongly pass.
 */
export function traceTestRequest(routes: AnyRouteSet, request: TestRequest): Trace {
  const { method, path } = readRequest(request);
  if (isRequest(request) || withoutOrigin(path) !== path)
    return traceRequest(routes, method, isRequest(request) ? request : path);
  const bound = boundTableOf(routes);
  const list = listRoutes(bound.table.list);
  const tenants = list.flatMap(({ hostPattern }) => (hostPattern && tenantOrigin(bound, hostPattern)) ?? []);
  const origins = tenants.length > 0 ? new Set(tenants) : [bound.generator.knowsHost() ? originOf(bound, {}) : ""];
  const traces = [...origins].map((origin) => traceRequest(routes, method, origin + path.replace(/^\/?/, "/")));
  const trace = traces.find(({ match }) => match) ?? (traces[0] as Trace);
  if (trace.match) return trace;

  const rest = positionOf(bound, normalizePath(path)).path;
  const fits = (route: Route): boolean => !mountedRoutes(route) && !!matchSteps(toSteps(route), route.anchored, rest);
  const route = routesFor(list, method).find((one) => lacksHost(bound, one) && fits(one));
  if (!route) return trace;
  const fix = route.hostPattern ? "Give a full URL, or test routes.with({ … }) with its tenant." : "Give a full URL.";
  const message = `${method} ${path} says nothing of its host, which ${showRouteAndSource(route)} needs. ${fix}`;
  throw new RoutingError("assertion_failed", message, { pattern: route.pattern });
}

function lacksHost(bound: BoundTable, { hostPattern, constraints }: Route): boolean {
  if (hostPattern) return tenantOrigin(bound, hostPattern) === undefined;
  return !bound.generator.knowsHost() && ["host", "subdomain", "domain"].some((key) => Object.hasOwn(constraints, key));
}

/** The origin that a pattern has under the set's defaults, if they give all of its params. */
function tenantOrigin(bound: BoundTable, { option, labels }: HostPattern): string | undefined {
  const { defaults, request } = bound.generator;
  const given = { ...request?.params(), ...defaults };
  const valueOfParam = (name: string): unknown => own(given, name) ?? own(given, camelize(name));
  const texts = labels.map((label) => (label.startsWith(":") ? toParam(valueOfParam(label.slice(1))) : label));
  if (texts.includes(undefined)) return undefined;
  return originOf(bound, { ...(!bound.generator.knowsHost() && { host: "example.com" }), [option]: texts.join(".") });
}

/** A request has a protocol and no credentials, whatever the defaults say. */
function originOf({ generator }: BoundTable, options: Record<string, string>): string {
  return new URL(generator.origin({ ...options, onlyPath: false }), "http://example.com").origin;
}
