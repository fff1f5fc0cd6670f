import { withoutOrigin } from "../../recognize/lazy-request.ts";
import { toParam } from "../../record/record.ts";
import { readOptions } from "../../record/row-or-options.ts";
import { boundTableOf } from "../../route-set/bound-table.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { verbsOf } from "../../serve/dispatch/destination.ts";
import { type Trace, traceRequest } from "../../serve/dispatch/trace-request.ts";
import { describe } from "../../support/describe.ts";
import { type Fields, isObject, pick } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { type Match, mountedRoutes, type Route } from "../../table/route.ts";
import { showMiss } from "../inspect/nearest-routes.ts";
import { showRouteAndSource, showValue, toRow } from "../inspect/rows.ts";
import { type CheckResult, listDifferences } from "./check-result.ts";
import { readRequest, type TestRequest, traceTestRequest } from "./test-request.ts";

/** Where a request should lead. What is left out is not compared. */
export interface ExpectedRoute {
  /** `posts#show`, or a redirect or an app as the table shows it. `params` may then omit the controller and action. */
  readonly endpoint?: string | undefined;
  readonly params?: Fields | undefined;
}

export function checkRecognition(routes: AnyRouteSet, request: TestRequest, expectedRoute: ExpectedRoute): CheckResult {
  const { method, path } = readRequest(request);
  const { match, mounts } = traceTestRequest(routes, request);
  const { endpoint, params } = expectedRoute;
  const goal = [endpoint, params && showValue(params)].filter(Boolean).join(" with ") || "a route";
  const claim = `${method} ${path} to reach ${goal}`;
  if (!match) {
    return { pass: false, message: `Expected ${claim}.\n${showMiss(routes, { method, path })}` };
  }

  const [actual, expected] = fieldsToCompare(match, mounts, expectedRoute);
  const differences = [
    ...listDifferences({ endpoint: actual.endpoint }, { endpoint: expected.endpoint }),
    ...listDifferences(actual.params ?? {}, expected.params ?? {}),
  ];
  const reached = `It reaches ${showRouteAndSource(match.route)}`;
  if (differences.length === 0) return { pass: true, message: `Did not expect ${claim}.\n${reached}` };
  const message = [`Expected ${claim}.`, reached, ...differences].join("\n");
  return endpoint === undefined
    ? { pass: false, message, actual: actual.params, expected: params }
    : { pass: false, message, actual, expected };
}

/** What happened and what was wanted, each with only the fields that the test gave. */
function fieldsToCompare(
  { route, params }: Match,
  mounts: readonly Route[],
  wanted: ExpectedRoute,
): [actual: ExpectedRoute, expected: ExpectedRoute] {
  if (wanted.endpoint === undefined) return [wanted.params ? { params } : {}, wanted];
  const own = route.kind === "action" ? `${params.controller}#${params.action}` : toRow(route).endpoint;
  // A test may also name the mount that the request passes through.
  const endpoint = mounts.some((mount) => toRow(mount).endpoint === wanted.endpoint) ? wanted.endpoint : own;
  if (!wanted.params) return [{ endpoint }, { endpoint: wanted.endpoint }];
  const stated = wanted.params;
  return [
    { endpoint, params: pick(params, (key) => key in stated || (key !== "controller" && key !== "action")) },
    wanted,
  ];
}

/**
 * Whether params generate a path, by `pathFor`, or a full URL, by `urlFor`. A URL's own host is used unless the params
 * or the table name one. A path under a mounted route set may come from that set.
 */
export function checkGeneration(routes: AnyRouteSet, expected: string, params: Fields): CheckResult {
  boundTableOf(routes);
  if (typeof expected !== "string") {
    throw new RoutingError("invalid_argument", `Expected a path or URL before the params, not ${describe(expected)}.`);
  }
  const claim = `${showValue(readOptions("A route test", params))} to generate ${expected}`;
  const result = compare(claim, expected, routes, params);
  const trace = result.pass ? undefined : traceIntoMount(routes, expected);
  if (!trace) return result;

  const { mountParams, prefix } = trace;
  const inPrefix = pick(params, (key) => Object.hasOwn(mountParams, key));
  const differences = listDifferences(asText({ ...impliedParams(trace), ...inPrefix }), asText(mountParams));
  if (differences.length > 0) return { pass: false, message: [`Expected ${claim}.`, ...differences].join("\n") };
  const ownParams = pick(params, (key) => !Object.hasOwn(mountParams, key));
  return compare(claim, expected, trace.routes.with({ scriptName: prefix }), ownParams);
}

function compare(claim: string, expected: string, routes: AnyRouteSet, params: Fields): CheckResult {
  const origin = expected.slice(0, expected.length - withoutOrigin(expected).length);
  let actual: string;
  try {
    const withHost = boundTableOf(routes).generator.knowsHost(params) ? params : { ...params, host: origin };
    actual = origin ? routes.urlFor(withHost) : routes.pathFor(params);
  } catch (error) {
    if (!isObject(error) || error.name !== "RoutingError") throw error;
    return { pass: false, message: `Expected ${claim}.\n${error.message}` };
  }
  if (normalizeUrl(actual) === normalizeUrl(expected)) return { pass: true, message: `Did not expect ${claim}.` };
  return { pass: false, message: `Expected ${claim}.\nThey generate ${actual}`, actual, expected };
}

/** Where a path leads, if by some verb that is a route of a mounted set. */
function traceIntoMount(routes: AnyRouteSet, pathOrUrl: string): Trace | undefined {
  if (!routes.list.some(mountedRoutes)) return undefined;
  return verbsOf(routes.list)
    .map((verb) => traceRequest(routes, verb, pathOrUrl))
    .find(({ match, mounts }) => match && mounts.length > 0);
}

/** The params of the mounts that a test need not give: their defaults, but for a locale that stands in the path. */
function impliedParams({ mounts, prefix }: Trace): Fields {
  const defaults: Fields = Object.assign({}, ...mounts.map((mount) => mount.defaults));
  return pick(defaults, (key, value) => value !== null && !(key === "locale" && `${prefix}/`.includes(`/${value}/`)));
}

function asText(params: Fields): Fields {
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, toParam(value)]));
}

/** A test may write non-ASCII letters unescaped, and a query with its keys in any order and escaped in any way. */
function normalizeUrl(url: string): string {
  const escaped = url.replace(/[^\p{ASCII}\p{Surrogate}]+/gu, encodeURIComponent);
  return escaped.replace(/^([^?#]*)\?([^#]*)/, (_, path: string, query: string) => {
    const pairs = new URLSearchParams(query);
    pairs.sort();
    return `${path}?${pairs}`;
  });
}
