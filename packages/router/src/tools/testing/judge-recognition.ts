import { isRequest } from "../../recognize/recognizer.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { traceRequest } from "../../serve/trace-request.ts";
import { describe } from "../../support/describe.ts";
import { type Fields, isObject, pick } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { Match, Route } from "../../table/route.ts";
import { showMiss } from "../inspect/nearest-routes.ts";
import { type RequestLine, readRequestLine } from "../inspect/request-line.ts";
import { showRouteAndSource, toRow } from "../inspect/rows.ts";
import { showValue } from "../inspect/show-value.ts";
import { listDifferences, type Verdict } from "./verdict.ts";

/** A request as a test gives it. Only a Fetch `Request` can carry headers. */
export type TestRequest = string | RequestLine | Request;

/** Where a request should lead. What is left out is not compared. */
export interface ExpectedRoute {
  /** `posts#show`, or a redirect or an app as the table shows it. `params` may then omit the controller and action. */
  readonly endpoint?: string | undefined;
  readonly params?: Fields | undefined;
}

export function readRequest(request: unknown): RequestLine {
  if (isRequest(request)) return { method: request.method, path: request.url };
  const text =
    isObject(request) && typeof request.path === "string" ? `${request.method ?? "GET"} ${request.path}` : request;
  const line = typeof text === "string" ? readRequestLine(text) : undefined;
  if (line) return line;
  const message = `Expected a request such as "GET /posts/1", { method, path } or a Request, not ${describe(request)}.`;
  throw new RoutingError("invalid_argument", message);
}

export function judgeRecognition(routes: AnyRouteSet, request: TestRequest, expectedRoute: ExpectedRoute): Verdict {
  const { method, path } = readRequest(request);
  const { match, mounts } = traceRequest(routes, method, isRequest(request) ? request : path);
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
