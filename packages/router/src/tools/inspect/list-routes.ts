import { middlewareFor } from "../../table/middleware.ts";
import { mountedRoutes, type Route } from "../../table/route.ts";
import { printExpressPath, printPattern, type Token } from "../../table/tokens.ts";

/** A route as the outermost set sees it. One inside a mount has that mount's path, constraints and middleware too. */
export interface ListedRoute extends Route {
  /** The mounts around it, outermost first. It is missing for the set's own routes. */
  readonly mounts?: readonly ListedRoute[];
  /** For a route inside a mount: those mounts and then the route, each as its own set has it. */
  readonly chain?: readonly Route[];
}

/** A set's routes, with those of each mounted set straight after its mount. */
export function listRoutes(list: readonly Route[]): ListedRoute[] {
  return list.flatMap((route) => listUnder([], route));
}

/** One route as it is listed, given the mounts that lead to it, outermost first. */
export function listUnderMounts(mounts: readonly Route[], route: Route): ListedRoute {
  const mount = mounts.at(-1);
  return mount ? underMount(listUnderMounts(mounts.slice(0, -1), mount), route, mounts) : route;
}

/** `drawn` holds the mounts as they were drawn, and `listed` the innermost as it is listed. */
function listUnder(drawn: readonly Route[], route: Route, listed?: ListedRoute): ListedRoute[] {
  const entry = listed ? underMount(listed, route, drawn) : route;
  const inner = (mountedRoutes(route) ?? []).filter(({ verbs }) => sharesVerb(entry.verbs, verbs));
  return [entry, ...inner.flatMap((one) => listUnder([...drawn, route], one, entry))];
}

function sharesVerb(a: readonly string[], b: readonly string[]): boolean {
  return a.length === 0 || b.length === 0 || a.some((verb) => b.includes(verb));
}

function underMount(mount: ListedRoute, route: Route, drawn: readonly Route[]): ListedRoute {
  const tokens = joinTokens(mount.tokens, route.tokens);
  const hasFixedAction = route.kind === "action" && !/:action\b/.test(route.pattern);
  const action = hasFixedAction ? route.defaults.action : undefined;
  return {
    ...route,
    mounts: [...(mount.mounts ?? []), mount],
    chain: [...drawn, route],
    verbs: route.verbs.length === 0 ? mount.verbs : route.verbs.filter((verb) => sharesVerb(mount.verbs, [verb])),
    tokens,
    pattern: printPattern(tokens),
    expressPath: printExpressPath(tokens),
    defaults: { ...mount.defaults, ...route.defaults },
    constraints: { ...mount.constraints, ...route.constraints },
    predicates: [...mount.predicates, ...route.predicates],
    middleware: [...drawn.flatMap((outer) => middlewareFor(outer, action)), ...route.middleware],
    locale: route.locale ?? mount.locale,
    hostPattern: route.hostPattern ?? mount.hostPattern,
  };
}

function joinTokens(outer: readonly Token[], inner: readonly Token[]): readonly Token[] {
  if (printPattern(outer) === "/") return inner;
  return printPattern(inner) === "/" ? outer : [...outer, ...inner];
}
