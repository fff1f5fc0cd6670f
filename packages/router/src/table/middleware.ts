import type { MiddlewareRule, Route } from "./route.ts";

/**
 * The middleware that a route runs for one request, outermost first. `action` is the action that will answer, which an
 * `:action` segment or a mounted route set settles only then. Pass `undefined` if no action answers.
 */
export function middlewareFor(route: Route, action: unknown): Route["middleware"] {
  const rules = route.actionRules?.middleware;
  return rules ? selectMiddleware(rules, action) : route.middleware;
}

/** Applies `only` and `except`. An endpoint that is no action gets all the middleware. */
export function selectMiddleware(rules: readonly MiddlewareRule[], action: unknown): Route["middleware"] {
  return rules
    .filter((rule) => typeof action !== "string" || appliesTo(rule, action))
    .flatMap((rule) => rule.middleware);
}

/** In doubt the middleware runs: `only: "mark_read"` also covers `markRead`, but `except` skips only what it lists. */
function appliesTo({ only, except }: MiddlewareRule, action: string): boolean {
  if (except?.includes(action)) return false;
  return only?.some((name) => isSameAction(name, action)) ?? true;
}

/** Whether two names may lead to one method, as `mark_read` and `markRead` do. */
export function isSameAction(a: string, b: string): boolean {
  return withoutSpelling(a) === withoutSpelling(b);
}

const withoutSpelling = (action: string): string => action.replace(/[_-]/g, "").toLowerCase();
