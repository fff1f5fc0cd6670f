import { describe } from "../errors/describe.ts";
import { own } from "../objects.ts";
import { hasSegment } from "../pattern/tokens.ts";
import { matchSteps } from "../recognize/match-steps.ts";
import { normalizePath } from "../recognize/normalize-path.ts";
import { routesFor } from "../recognize/recognizer.ts";
import { requestTestsOf } from "../recognize/request-tests.ts";
import { toSteps } from "../recognize/steps.ts";
import { Visit, withoutOrigin } from "../recognize/visit.ts";
import type { AnyRouteSet } from "../route-set.ts";
import { showConstraint, toTextTest } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";
import { unescapeText } from "../url/unescape.ts";
import { viewOf } from "../view.ts";
import { comparePath, type Difference } from "./compare-path.ts";
import type { RequestLine } from "./request-line.ts";
import { type ShowFile, showRouteAndSource } from "./rows.ts";

/** A route that does not take a request, and why. */
interface NearMiss {
  readonly route: Route;
  readonly reasons: readonly string[];
}

const MOST_SHOWN = 5;

/** A route that is this much further off than the nearest is only noise. */
const MARGIN = 0.55;

/** What each kind of fault adds to a route's distance. A difference in the path costs from 1 up. */
const COST = { request: 0.1, segment: 0.3, verb: 0.6 };

/** The routes that come closest to taking a request that none takes, the closest first. */
function nearestRoutes(routes: AnyRouteSet, request: RequestLine): NearMiss[] {
  const { list, defaultUrlOptions } = viewOf(routes).table;
  const path = normalizePath(withoutOrigin(request.path));
  const visit = new Visit(defaultUrlOptions, request.method, request.path);
  const takesVerb = new Set(routesFor(list, request.method));

  const misses = list.flatMap((route) => {
    const verbFault = { cost: COST.verb, reason: `it takes ${route.verbs.join(" or ")}, not ${request.method}` };
    const fits = matchSteps(toSteps(route), route.anchored, path) !== undefined;
    const faults = fits ? requestFaults(route, visit, takesVerb.has(route)) : pathFaults(route, path);
    if (!faults) return [];
    if (!takesVerb.has(route)) faults.push(verbFault);
    return {
      route,
      reasons: faults.map(({ reason }) => reason),
      cost: faults.reduce((sum, { cost }) => sum + cost, 0),
    };
  });
  return misses
    .sort((a, b) => a.cost - b.cost)
    .filter(({ cost }, _, [best]) => best && cost < best.cost + MARGIN)
    .slice(0, MOST_SHOWN)
    .map(({ route, reasons }) => ({ route, reasons }));
}

/** Says that no route takes a request, and lists the nearest. */
export function showMiss(routes: AnyRouteSet, request: RequestLine, showFile?: ShowFile): string {
  const lines = nearestRoutes(routes, request).flatMap(({ route, reasons }) => [
    `  ${showRouteAndSource(route, showFile)}`,
    ...reasons.map((reason) => `    ${reason}`),
  ]);
  const nearest = lines.length > 0 ? `\n\nNearest routes:\n${lines.join("\n")}` : " None comes close.";
  return `No route matches ${request.method} ${request.path}.${nearest}`;
}

/** Why a path does not fit a pattern, or `undefined` if the two have little in common. */
function pathFaults(route: Route, path: string): Difference[] | undefined {
  const broken = brokenSegments(route, path);
  return broken.length > 0 ? broken : comparePath(route, path);
}

/** The constraints that a path breaks, if it fits the pattern without them. */
function brokenSegments(route: Route, path: string): Difference[] {
  const captures = matchSteps(toSteps({ ...route, constraints: {} }), route.anchored, path);
  return (captures?.values ?? []).flatMap(([name, text]) => {
    const constraint = own(route.constraints, name);
    if (constraint === undefined) return [];
    if (toTextTest(constraint).test(constraint instanceof RegExp ? text : unescapeText(text))) return [];
    return { cost: COST.segment, reason: `:${name} must match ${showConstraint(constraint)}, not ${describe(text)}` };
  });
}

/** What refuses a request whose path fits. Functions are not called again: they are to blame when nothing else is. */
function requestFaults(route: Route, visit: Visit, takesVerb: boolean): Difference[] {
  const reasons = Object.entries(route.constraints)
    .filter(([key]) => !hasSegment(route.tokens, key))
    .filter(([key, constraint]) =>
      requestTestsOf({ ...route, constraints: { [key]: constraint }, predicates: [] }).some((test) => !test(visit, {})),
    )
    .map(([key, constraint]) => `the request's ${key} must match ${showConstraint(constraint)}`);
  if (reasons.length === 0 && takesVerb) reasons.push("a constraint function refused the request");
  return reasons.map((reason) => ({ cost: COST.request, reason }));
}
