import type { Template } from "../href/template.ts";
import type { Match } from "../table/route.ts";
import { type BoundTable, boundTableOf, isRouteSet, withGenerator } from "./bound-table.ts";
import { findPage } from "./current-request.ts";
import { generatorAfter } from "./mounted.ts";

/** A route on the way to the current page: a mount, or the page's own. */
export interface PageRoute {
  /** Its route set, whose routes lack the paths of the mounts before it. */
  readonly bound: BoundTable;
  readonly route: Template;
  readonly match: Match;
}

/** The mounts that lead from a route set to the current page, outermost first, and then the page's own route. */
export function routesOnPage(start: BoundTable): PageRoute[] {
  const { current } = start;
  if (!current) return [];
  const from = (bound: BoundTable, match: Match | undefined): PageRoute[] => {
    if (!match) return [];
    const step = { bound, route: bound.generator.compiled.template(match.route), match };
    if (!isRouteSet(match.route.to)) return [step];
    const drawn = boundTableOf(match.route.to);
    const inner = withGenerator(drawn, generatorAfter(bound, match, drawn));
    return [step, ...from(inner, findPage(inner, current.head, match.rest ?? "/"))];
  };
  return from(start, current.match());
}
