import { requestConstraintsOf } from "../../recognize/request-tests.ts";
import { type Step, toSteps } from "../../recognize/steps.ts";
import { cached, own } from "../../support/objects.ts";
import { hostParams, isPage, mountedRoutes, type Route } from "../../table/route.ts";
import { hasSegment, leadingText } from "../../table/tokens.ts";
import { covers, sameConstraint } from "./covers.ts";
import { type PathForm, pathFormsOf } from "./path-forms.ts";
import { type ShowFile, showRouteAndSource } from "./rows.ts";

/** A route that no request can reach, and the earlier routes that take its requests. */
export interface Unreachable {
  readonly route: Route;
  readonly shadowedBy: readonly Route[];
}

/** Stands for the verbs that no route names. */
const ANY_OTHER_VERB = "";

/** Finds the routes whose every request is certain to go to an earlier route, in mounted sets too. */
export function findUnreachable(list: readonly Route[]): Unreachable[] {
  const steps = new Map<Route, Step[]>();
  const earlier: Route[] = [];
  const found: Unreachable[] = [];

  function shadowsOf(route: Route): Route[] | undefined {
    const shadows = new Set<Route>();
    for (const form of pathFormsOf(route) ?? []) {
      const start = fixedStart(form);
      const covering = earlier.filter(
        (other) =>
          start.startsWith(leadingText(other.tokens)) &&
          // A server passes over a page, so a page hides only other pages.
          (!isPage(other) || isPage(route)) &&
          demandsNoMore(other, route) &&
          covers(
            other,
            cached(steps, other, () => toSteps(other)),
            form,
          ),
      );
      for (const verb of route.verbs.length > 0 ? route.verbs : [ANY_OTHER_VERB]) {
        const shadow = covering.find((other) => comesFirstFor(other, verb));
        if (!shadow) return undefined;
        shadows.add(shadow);
      }
    }
    return shadows.size > 0 ? earlier.filter((other) => shadows.has(other)) : undefined;
  }

  for (const route of list) {
    const shadowedBy = shadowsOf(route);
    if (shadowedBy) found.push({ route, shadowedBy });
    else found.push(...findUnreachable(mountedRoutes(route) ?? []));
    if (keepsItsMatches(route)) earlier.push(route);
  }
  return found;
}

/** A finding as a paragraph. */
export function showUnreachable({ route, shadowedBy }: Unreachable, showFile?: ShowFile): string {
  const show = (one: Route): string => showRouteAndSource(one, showFile);
  return [`Unreachable: ${show(route)}`, ...shadowedBy.map((other) => `  hidden by: ${show(other)}`)].join("\n");
}

function fixedStart(form: PathForm): string {
  const blank = form.findIndex((item) => typeof item !== "string");
  return (blank === -1 ? form : form.slice(0, blank)).join("");
}

/** Whether an earlier route is tried first for a verb. For HEAD, routes that list it come before all others. */
function comesFirstFor({ verbs }: Route, verb: string): boolean {
  return verbs.includes(verb) || (verbs.length === 0 && verb !== "HEAD");
}

/**
 * Whether a route keeps every request that fits its pattern. A constraint function may refuse any, and a server tries
 * later routes when a mounted set or a `:controller` segment leads nowhere.
 */
function keepsItsMatches(route: Route): boolean {
  return route.predicates.length === 0 && !mountedRoutes(route) && !hasSegment(route.tokens, "controller");
}

/** Whether each constraint that `first` puts on the request, `second` puts on it too. */
function demandsNoMore(first: Route, second: Route): boolean {
  const demanded = new Map(requestConstraintsOf(second));
  const sameParts = requestConstraintsOf(first).every(([key, constraint]) =>
    sameConstraint(constraint, demanded.get(key)),
  );
  return sameParts && (first.hostPattern === undefined || takesHostsOf(first, second));
}

/** Whether two routes have one host pattern, and `first` constrains its params no further than `second` does. */
function takesHostsOf(first: Route, second: Route): boolean {
  if (JSON.stringify(first.hostPattern) !== JSON.stringify(second.hostPattern)) return false;
  return hostParams(first).every((name) => {
    const constraint = own(first.constraints, name);
    return constraint === undefined || sameConstraint(constraint, own(second.constraints, name));
  });
}
