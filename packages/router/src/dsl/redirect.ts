import * as z from "zod/mini";
import { isUrlOption, type UrlParams } from "../href/url-options.ts";
import { readOptions } from "../record/row-or-options.ts";
import { checkOptions, type OptionRules, refuseOption } from "../support/check-options.ts";
import { describe } from "../support/describe.ts";
import { isObject, isPlainObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import {
  isRouteRedirect,
  type Redirect,
  type RedirectOptions,
  type Route,
  type RouteRedirect,
} from "../table/route.ts";
import { helperStem, showSource, type Table } from "../table/table.ts";

const STATUS: OptionRules = { status: [z.literal([300, 301, 302, 303, 307, 308]), "300, 301, 302, 303, 307 or 308"] };

/**
 * A route's `to` that redirects, with 301 unless told otherwise. It takes a path or URL, in which `%{id}` stands for
 * a param; or the parts of the request's URL to replace; or a function of the params and the request.
 *
 * @example
 * r.get("articles/:id", { to: redirect("/posts/%{id}") });
 * r.get("docs", { to: redirect({ subdomain: "docs", path: "/" }, { status: 302 }) });
 * r.get("u/:id", { to: redirect(({ id }) => `/users/${Number(id)}`) });
 */
export function redirect(target: Redirect["target"], options: { readonly status?: number } = {}): Redirect {
  const { status } = checkOptions<typeof options>("redirect()", options, STATUS);
  if (typeof target === "string" || typeof target === "function") {
    return Object.freeze({ kind: "redirect", target, status: status ?? 301 });
  }
  if (!isPlainObject(target)) {
    throw new RoutingError(
      "invalid_argument",
      `redirect() takes a path, URL options or a function, not ${describe(target)}.`,
    );
  }
  const rules: OptionRules = { ...STATUS, path: [z.string(), "a string"] };
  const { status: inline, ...parts } = checkOptions<RedirectOptions & typeof options>(
    "redirect()",
    target,
    rules,
    (key) => {
      if (!isUrlOption(key)) refuseOption(key, `redirect() has no option "${key}". A query goes in \`params\`.`);
    },
  );
  return Object.freeze({ kind: "redirect", target: Object.freeze(parts), status: status ?? inline ?? 301 });
}

/**
 * A route's `to` that redirects to a named route, with 301 unless told otherwise. It keeps the request's locale, tenant,
 * segments and query. `params` replace those, and in them `%{id}` stands for one of the request's.
 *
 * @example
 * r.get("library", { to: redirectToRoute("books") });
 * r.get("read/:slug", { to: redirectToRoute("book", { id: "%{slug}" }, { status: 302 }) });
 */
export function redirectToRoute(
  name: string,
  params: UrlParams = {},
  options: { readonly status?: number } = {},
): Redirect {
  const { status = 301 } = checkOptions<typeof options>("redirectToRoute()", options, STATUS);
  if (typeof name !== "string") {
    throw new RoutingError("invalid_argument", `redirectToRoute() takes a route's name, not ${describe(name)}.`);
  }
  const target = Object.freeze({ ...readOptions("redirectToRoute()", params) });
  return Object.freeze<RouteRedirect>({ kind: "redirect", route: name, target, status });
}

/** Refuses a `redirectToRoute` whose name no route has. That route may be drawn later, so this waits for the whole table. */
export function checkRedirectNames(list: readonly Route[], named: Table["named"]): void {
  for (const { to, origin } of list) {
    if (!isRedirect(to) || !isRouteRedirect(to) || named.has(helperStem(to.route))) continue;
    const { source } = origin;
    const names = [...named.values()].flatMap((route) => route.name ?? []);
    const message = `The redirect leads to ${describe(to.route)}, but no route has that name.${didYouMean(to.route, names)}`;
    const details = { name: to.route, source };
    throw new RoutingError("unknown_route", source ? `${showSource(source)}: ${message}` : message, details);
  }
}

export function isRedirect(value: unknown): value is Redirect {
  return isObject(value) && value.kind === "redirect" && "target" in value;
}

/** Refuses a redirect whose `%{name}` is none of its route's params. */
export function checkInterpolation(redirect: Redirect, path: string, params: readonly string[]): void {
  const { target } = redirect;
  const template = typeof target === "object" ? target.path : target;
  const isText = (value: unknown): boolean => typeof value === "string";
  const text = isRouteRedirect(redirect) ? Object.values(target).filter(isText).join() : template;
  if (typeof text !== "string") return;
  const unknown = text.match(/(?<=%\{)\w+(?=\})/g)?.find((name) => !params.includes(name));
  if (unknown)
    throw new RoutingError("invalid_route", `The redirect uses %{${unknown}}, but ${path} has no such param.`);
}
