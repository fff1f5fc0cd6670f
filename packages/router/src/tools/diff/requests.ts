// Finds requests that show what a difference between two tables does.
import { matchSteps } from "../../recognize/match-steps.ts";
import { normalizePath } from "../../recognize/normalize-path.ts";
import { Search } from "../../recognize/search.ts";
import { type Step, toSteps } from "../../recognize/steps.ts";
import { cached, own } from "../../support/objects.ts";
import { wholly } from "../../table/constraints.ts";
import type { Route } from "../../table/route.ts";
import { leadingText } from "../../table/tokens.ts";
import { type Outline, outlinesOf, pathsFitting } from "./example-paths.ts";
import { type ComparedRoute, regExpOf } from "./read-routes.ts";

export interface ExampleRequest {
  readonly verb: string;
  readonly path: string;
}

/** The route that takes a request. */
export interface RoutedRequest extends ExampleRequest {
  readonly route: ComparedRoute;
  /** The endpoint, params and middleware as one text, which is equal where two routes do the same. */
  readonly outcome: string;
}

/** The requests of one table's routes. */
export class Requests {
  readonly routes: readonly ComparedRoute[];
  readonly #steps = new Map<ComparedRoute, readonly Step[]>();
  readonly #outlines = new Map<ComparedRoute, readonly Outline[]>();

  constructor(routes: readonly ComparedRoute[]) {
    this.routes = routes;
  }

  /** Requests that both routes may take, if any can be found. */
  sharedBy(one: ComparedRoute, other: ComparedRoute): ExampleRequest[] {
    const [start, otherStart] = [leadingText(one.tokens), leadingText(other.tokens)];
    if (!start.startsWith(otherStart) && !otherStart.startsWith(start)) return [];
    if ((one.verb && other.verb && one.verb !== other.verb) || excludeEachOther(one, other)) return [];
    const outlines = (route: ComparedRoute): readonly Outline[] => cached(this.#outlines, route, outlinesOf);
    const paths = outlines(one).flatMap((a) => outlines(other).flatMap((b) => pathsFitting(a, b)));
    const verbs = one.verb || other.verb ? [one.verb || other.verb] : ["GET", "POST"];
    return [...new Set(paths)].flatMap((path) => verbs.map((verb) => ({ verb, path: normalizePath(path) })));
  }

  /** The first route that takes a request. One with conditions, such as a host, counts only if it is in `assumed`. */
  answer(request: ExampleRequest, assumed: readonly ComparedRoute[]): RoutedRequest | undefined {
    const { verb, path } = request;
    for (const route of this.routes) {
      if (route.hasRoutes || (route.verb && route.verb !== verb) || !path.startsWith(leadingText(route.tokens)))
        continue;
      if (!assumed.includes(route) && (hasConditions(route) || route.endpoint === "page")) continue;
      const captures = matchSteps(cached(this.#steps, route, stepsOf), route.anchored, path, new Search());
      if (!captures) continue;
      const params = Object.entries({ ...route.defaults, ...Object.fromEntries(captures.values) }).sort();
      return { ...request, route, outcome: JSON.stringify([route.endpoint, params, route.middleware ?? []]) };
    }
    return undefined;
  }

  /** What another table does with a request that this one gives to `route`, if it takes that request at all. */
  routeInOtherTable(route: ComparedRoute, other: Requests): RoutedRequest | undefined {
    const request = this.sharedBy(route, route).find((one) => this.answer(one, [route])?.route === route);
    return request && other.answer(request, []);
  }
}

/** Whether a route asks more of a request than its pattern and its RegExps say. */
function hasConditions({ predicates, constraints, segments }: ComparedRoute): boolean {
  return predicates > 0 || Object.entries(constraints).some(([key, one]) => !segments.includes(key) || !regExpOf(one));
}

/** Whether one route asks for a fixed host, protocol or port that the other refuses. */
function excludeEachOther(one: ComparedRoute, other: ComparedRoute): boolean {
  const refuses = (fixed: ComparedRoute, tested: ComparedRoute): boolean =>
    Object.entries(fixed.constraints).some(([key, constraint]) => {
      const required = own(tested.constraints, key) ?? "";
      const regExp = regExpOf(required);
      if (!regExp || fixed.segments.includes(key) || !/^["[\d]/.test(constraint) || /^".*:/.test(constraint + required))
        return false;
      // On a part of the request, a RegExp may match anywhere.
      const test = required.startsWith("/") ? regExp : wholly(regExp);
      return ![JSON.parse(constraint)].flat().some((text) => test.test(text));
    });
  return refuses(one, other) || refuses(other, one);
}

function stepsOf({ tokens, pattern, segments, constraints, formats, anchored }: ComparedRoute): Step[] {
  const regExps = segments.map((name) => [name, regExpOf(own(constraints, name))]).filter(([, regExp]) => regExp);
  const greedy = !segments.includes("format");
  return toSteps({ tokens, pattern, formats, anchored, greedy, constraints: Object.fromEntries(regExps) } as Route);
}
