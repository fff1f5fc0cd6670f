import * as z from "zod/mini";
import { isUrlOption } from "../href/url-options.ts";
import { checkOptions, type OptionRules, refuseOption } from "../support/check-options.ts";
import { describe } from "../support/describe.ts";
import { isObject, isPlainObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Redirect, RedirectOptions } from "../table/route.ts";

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

export function isRedirect(value: unknown): value is Redirect {
  return isObject(value) && value.kind === "redirect" && "target" in value;
}

/** Refuses a redirect whose `%{name}` is none of its route's params. */
export function checkInterpolation({ target }: Redirect, path: string, params: readonly string[]): void {
  const text = typeof target === "object" ? target.path : target;
  if (typeof text !== "string") return;
  const unknown = text.match(/(?<=%\{)\w+(?=\})/g)?.find((name) => !params.includes(name));
  if (unknown)
    throw new RoutingError("invalid_route", `The redirect uses %{${unknown}}, but ${path} has no such param.`);
}
