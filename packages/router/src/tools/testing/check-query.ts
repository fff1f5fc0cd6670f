import type { AnyRouteSet } from "../../route-set/types.ts";
import { isObject } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { showMiss } from "../inspect/nearest-routes.ts";
import { showValue } from "../inspect/rows.ts";
import { readTracedQuery } from "../inspect/traced-query.ts";
import { type CheckResult, isEqual, listDifferences } from "./check-result.ts";
import { readRequest, type TestRequest, traceTestRequest } from "./test-request.ts";

/** Whether a request's query reaches its action, and if one is `expected`, as exactly that. */
export function checkQuery(routes: AnyRouteSet, request: TestRequest, expected: unknown): CheckResult {
  const line = readRequest(request);
  const claim = `${line.method} ${line.path} to give its action ${expected === undefined ? "a query" : showValue(expected)}`;
  const { match, query: rule } = traceTestRequest(routes, request);
  // A misspelt path must not pass for a refused query.
  if (!match) throw new RoutingError("assertion_failed", `A query needs a route.\n${showMiss(routes, line)}`);
  const outcome = readTracedQuery(rule, line.path);
  if ("refusal" in outcome)
    return { pass: false, message: `Expected ${claim}, but it gets a 400.\n${outcome.refusal}` };
  const actual = outcome.query;
  if (expected === undefined || isEqual(actual, expected)) {
    return { pass: true, message: `Did not expect ${claim}.\nIt gives ${showValue(actual)}` };
  }
  const lines =
    isObject(actual) && isObject(expected) ? listDifferences(actual, expected) : [`It gives ${showValue(actual)}`];
  return { pass: false, message: [`Expected ${claim}.`, ...lines].join("\n"), actual, expected };
}
