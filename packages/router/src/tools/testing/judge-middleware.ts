import * as z from "zod/mini";
import { normalizePath } from "../../recognize/normalize-path.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { viewOf } from "../../route-set/view.ts";
import { takesFromUrl } from "../../serve/controllers.ts";
import { checkOptions } from "../../support/check-options.ts";
import { describe } from "../../support/describe.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { isPage, mountedRoutes } from "../../table/route.ts";
import { printPattern, type Token } from "../../table/tokens.ts";
import { type ListedRoute, listRoutes } from "../inspect/list-routes.ts";
import { showRouteAndSource, toRow } from "../inspect/rows.ts";
import type { Verdict } from "./verdict.ts";

/** Middleware as `r.use` was given it: a name or a function, or a list of them. */
export type ExpectedMiddleware =
  string | ((...args: never[]) => unknown) | readonly (string | ((...args: never[]) => unknown))[];

/** The routes that a test of middleware leaves out. */
export interface MiddlewareExceptions {
  /** Paths under which the middleware is not needed, such as a sign-in page. */
  readonly except?: string | readonly string[] | undefined;
}

/** Whether every route under a path runs some middleware, whatever the request. */
export function judgeMiddleware(
  routes: AnyRouteSet,
  path: string,
  middleware: ExpectedMiddleware,
  options: MiddlewareExceptions = {},
): Verdict {
  const served = listRoutes(viewOf(routes).table.list).filter((route) => !mountedRoutes(route) && !isPage(route));
  const wanted = [middleware].flat();
  if (wanted.length === 0 || !wanted.every((one) => typeof one === "string" || typeof one === "function")) {
    throw new RoutingError(
      "invalid_argument",
      `Expected a middleware's name or function, not ${describe(middleware)}.`,
    );
  }
  const { except = [] } = checkOptions<MiddlewareExceptions>("a test of middleware", options, {
    except: [z.union([z.string(), z.array(z.string())]), "a path or a list of paths"],
  });

  const exempt = new Set([except].flat().flatMap((one) => routesUnder(served, one)));
  const lacking = routesUnder(served, path).filter(
    (route) => !exempt.has(route) && !wanted.every((one) => alwaysRuns(route, one)),
  );
  const names = wanted.map((one) => (typeof one === "string" ? one : `${one.name || "anonymous"}()`));
  const claim = `every route under ${path} to use ${names.join(" and ")}`;
  if (lacking.length === 0) return { pass: true, message: `Did not expect ${claim}.` };
  const lines = lacking.map((route) => `  ${showRouteAndSource(route)}`);
  return { pass: false, message: [`Expected ${claim}. These do not:`, ...lines].join("\n") };
}

/** The routes at or under a path, with their translations. It throws if there are none, as after a typo. */
function routesUnder(list: readonly ListedRoute[], path: string): ListedRoute[] {
  if (typeof path !== "string" || !path.startsWith("/")) {
    throw new RoutingError("invalid_argument", `Expected a path such as "/admin", not ${describe(path)}.`);
  }
  const prefix = normalizePath(path).replace(/\/$/, "");
  const under = new Set(list.filter(({ tokens }) => canStartWith(tokens, prefix)).map(keyAcrossLocales));
  if (under.size === 0) throw new RoutingError("invalid_argument", `No route is under ${describe(path)}.`);
  return list.filter((route) => under.has(keyAcrossLocales(route)));
}

/** Whether a pattern, with or without each optional group, starts with these whole segments. */
function canStartWith(tokens: readonly Token[], prefix: string, spelled = ""): boolean {
  const [token, ...rest] = tokens;
  // `/(:locale)/admin` has two slashes in a row without its group.
  const path = spelled.replace(/\/{2,}/g, "/");
  if (path.length > prefix.length) return path.startsWith(prefix) && /[/.*]/.test(path.charAt(prefix.length));
  if (!token || !prefix.startsWith(path)) return path === prefix;
  if (token.type !== "group") return canStartWith(rest, prefix, path + printPattern([token]));
  return canStartWith(rest, prefix, path) || canStartWith([...token.tokens, ...rest], prefix, path);
}

/** A value that the versions of a localized route share, and no other route has. */
function keyAcrossLocales(route: ListedRoute): unknown {
  if (route.locale === undefined) return route;
  const { verbs, endpoint } = toRow(route);
  return JSON.stringify([verbs, endpoint, [...(route.mounts ?? []), route].map(({ origin }) => origin.source)]);
}

function alwaysRuns(route: ListedRoute, middleware: unknown): boolean {
  const holds = (list: readonly unknown[]): boolean => list.includes(middleware);
  if (!holds(route.middleware)) return false;
  if (!takesFromUrl(route, "action")) return true;
  // Here the URL chooses the action, and so can avoid middleware that is drawn with `only` or `except`.
  const rules = [...(route.mounts ?? []), route].flatMap(({ middlewareRules = [] }) => middlewareRules);
  return !rules.some((rule) => (rule.only || rule.except) && holds(rule.middleware));
}
