import { LazyRequest, withoutOrigin } from "../../recognize/lazy-request.ts";
import { type Captures, matchSteps } from "../../recognize/match-steps.ts";
import { normalizePath } from "../../recognize/normalize-path.ts";
import { routesFor } from "../../recognize/recognizer.ts";
import { hostPatternTest, partTest, requestConstraintsOf } from "../../recognize/request-tests.ts";
import { segmentConstraint } from "../../recognize/segment-rule.ts";
import { toSteps } from "../../recognize/steps.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { viewOf } from "../../route-set/view.ts";
import { describe } from "../../support/describe.ts";
import { own } from "../../support/objects.ts";
import { unescapeText } from "../../support/unescape.ts";
import { showConstraint, toTextTest } from "../../table/constraints.ts";
import { isPage, mountedRoutes, type Params, type Route } from "../../table/route.ts";
import type { Table } from "../../table/table.ts";
import { comparePath, type Fault } from "./compare-path.ts";
import { listRoutes } from "./list-routes.ts";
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
  const { table } = viewOf(routes);
  // A mounted set takes no request itself. Its routes are listed in its place.
  const list = listRoutes(table.list).filter((route) => !mountedRoutes(route));
  const path = normalizePath(withoutOrigin(request.path));
  const lazyRequest = new LazyRequest(table.defaultUrlOptions, request.method, request.path);
  const takesVerb = new Set(routesFor(list, request.method));

  const misses = list.flatMap((route) => {
    const faults = patternFits(route, path)
      ? requestFaults(route, lazyRequest, takesVerb.has(route))
      : (missingTranslation(route, path, table) ?? pathFaults(route, path));
    if (!faults) return [];
    if (!takesVerb.has(route)) {
      faults.push({ cost: COST.verb, reason: `it takes ${route.verbs.join(" or ")}, not ${request.method}` });
    }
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
function pathFaults(route: Route, path: string): Fault[] | undefined {
  const broken = brokenSegments(route, path);
  return broken.length > 0 ? broken : comparePath(route, path);
}

const patternFits = (route: Route, path: string): boolean =>
  matchSteps(toSteps(route), route.anchored, path) !== undefined;

/** Finds a path such as `/de/posts`, which has one locale's prefix and the first locale's words. */
function missingTranslation(route: Route, path: string, { translations }: Table): Fault[] | undefined {
  const [original] = translations.get(route)?.values() ?? [];
  const unprefixed = path.replace(new RegExp(`/${route.locale}(?=/|$)`), "") || "/";
  if (!original || original === route || unprefixed === path || !patternFits(original, unprefixed)) return undefined;
  return [{ cost: COST.segment, reason: `the path has the words of "${original.locale}", not of "${route.locale}"` }];
}

/** The constraints that a path breaks, if it fits the pattern without them. */
function brokenSegments(route: Route, path: string): Fault[] {
  const matchFreely = (formats: Route["formats"]): Captures | undefined =>
    matchSteps(toSteps({ ...route, constraints: {}, formats }), route.anchored, path);
  const captures = matchFreely(route.formats) ?? matchFreely(undefined);
  return (captures?.values ?? []).flatMap(([name, text]) => {
    const constraint = segmentConstraint(route, name);
    if (constraint === undefined) return [];
    const spellings = constraint instanceof RegExp ? [text, unescapeText(text)] : [unescapeText(text)];
    if (spellings.some((spelling) => toTextTest(constraint).test(spelling))) return [];
    return { cost: COST.segment, reason: `:${name} must match ${showConstraint(constraint)}, not ${describe(text)}` };
  });
}

/** What refuses a request whose path fits. Constraint functions are not run again, but blamed when nothing else is. */
function requestFaults(route: Route, request: LazyRequest, takesVerb: boolean): Fault[] {
  const reasons = requestConstraintsOf(route)
    .filter(([key, constraint]) => !partTest(key, constraint)(request, {}))
    .map(([key, constraint]) => `the request's ${key} must match ${showConstraint(constraint)}`);
  reasons.push(...hostFaults(route, request));
  if (reasons.length === 0 && takesVerb) {
    reasons.push(isPage(route) ? "it is a page, which no server answers" : "a constraint function refused the request");
  }
  return reasons.map((reason) => ({ cost: COST.request, reason }));
}

function hostFaults({ hostPattern, constraints }: Route, request: LazyRequest): string[] {
  if (!hostPattern) return [];
  const params: Params = {};
  if (!hostPatternTest(hostPattern, {})(request, params)) {
    return [`the request's ${hostPattern.option} must match "${hostPattern.labels.join(".")}"`];
  }
  return Object.entries(params).flatMap(([name, label]) => {
    const constraint = own(constraints, name);
    if (constraint === undefined || toTextTest(constraint).test(`${label}`)) return [];
    return `:${name} must match ${showConstraint(constraint)}, not ${describe(label)}`;
  });
}
