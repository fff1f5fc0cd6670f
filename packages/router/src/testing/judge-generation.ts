import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { showValue } from "../inspect/show-value.ts";
import { type Fields, isObject } from "../objects.ts";
import { withoutOrigin } from "../recognize/visit.ts";
import type { AnyRouteSet } from "../route-set.ts";
import { readOptions, viewOf } from "../view.ts";
import type { Verdict } from "./verdict.ts";

/** Whether params lead to a path, by `pathFor`; or to a full URL, by `urlFor` and on its host unless they name one. */
export function judgeGeneration(routes: AnyRouteSet, expected: string, params: Fields): Verdict {
  const { generator } = viewOf(routes);
  if (typeof expected !== "string") {
    throw new RoutingError("invalid_argument", `Expected a path or URL before the params, not ${describe(expected)}.`);
  }
  const claim = `${showValue(readOptions("A route test", params))} to generate ${expected}`;
  const origin = expected.slice(0, expected.length - withoutOrigin(expected).length);
  let actual: string;
  try {
    actual = origin
      ? routes.urlFor(generator.knowsHost(params) ? params : { ...params, host: origin })
      : routes.pathFor(params);
  } catch (error) {
    if (!isObject(error) || error.name !== "RoutingError") throw error;
    return { pass: false, message: `Expected ${claim}.\n${error.message}` };
  }
  if (sortQuery(actual) === sortQuery(expected)) return { pass: true, message: `Did not expect ${claim}.` };
  return { pass: false, message: `Expected ${claim}.\nThey generate ${actual}`, actual, expected };
}

/** The order of a query's keys, and how they are escaped, mean nothing. */
function sortQuery(url: string): string {
  return url.replace(/^([^?#]*)\?([^#]*)/, (_, path: string, query: string) => {
    const pairs = new URLSearchParams(query);
    pairs.sort();
    return `${path}?${pairs}`;
  });
}
