import type { Inflector } from "../support/inflection/inflector.ts";
import { pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Route } from "../table/route.ts";
import { EMPTY_OBJECT } from "./merge.ts";
import type { MatchOptions } from "./options.ts";
import { isRedirect } from "./redirect.ts";
import { extendName } from "./scope.ts";

export type EndpointOptions = Pick<MatchOptions, "to" | "controller" | "action">;

interface EndpointContext {
  readonly module: string | undefined;
  readonly segments: readonly string[];
  readonly inflector: Inflector;
}

interface RouteEndpoint extends Pick<Route, "kind" | "to"> {
  /** The controller and action, each a name or a constraint on the segment that gives it. */
  readonly params: Readonly<Record<string, unknown>>;
}

/** Works out what answers a route, from `to`, `controller` and `action`. */
export function readEndpoint(
  options: EndpointOptions | undefined,
  { module, segments, inflector }: EndpointContext,
): RouteEndpoint {
  if (!options) return { kind: "app", to: undefined, params: EMPTY_OBJECT };
  const { to = "" } = options;
  if (segments.includes("controller") && module) {
    refuse("A :controller segment cannot stand in a namespace. Constrain it instead: { controller: /admin\\/[^/]+/ }.");
  }
  if (typeof to !== "string") return { kind: isRedirect(to) ? "redirect" : "app", to, params: EMPTY_OBJECT };

  const hash = to.indexOf("#");
  if (to.includes("#", hash + 1)) refuse(`"${to}" has more than one "#". Write "controller#action".`);
  const named = (hash > 0 && to.slice(0, hash)) || options.controller;
  const controller = named instanceof RegExp ? named : qualify(named, module, inflector);
  const action = to.slice(hash + 1) || options.action;
  const params = { controller, action };
  if (typeof controller === "string" && typeof action === "string") return { kind: "action", to: undefined, params };

  for (const [key, value] of Object.entries(params)) {
    if (typeof value === "string" || segments.includes(key)) continue;
    refuse(
      `${to ? `"${to}" names` : "The route has"} no ${key}. Write to: "controller#action"${to ? "" : ", or use page() if only a browser shows it"}.`,
    );
  }
  return { kind: "action", to: undefined, params: pick(params, (_, value) => value !== undefined) };
}

/** Puts a controller in its module, unless it starts with a slash. */
function qualify(controller: string | undefined, module: string | undefined, inflector: Inflector): string | undefined {
  const full = controller?.startsWith("/") ? controller.slice(1) : extendName(module, controller, "/");
  if (!full) return undefined;
  if (/^[a-z\d_]+(\/[a-z\d_]+)*$/.test(full)) return full;
  const name = inflector.underscore(full);
  if (!/^[a-z\d_][\w-]*(\/[a-z\d_][\w-]*)*$/.test(full)) {
    refuse(`"${full}" is not a controller's name. ${suggestSpelling(full)}`);
  }
  return name;
}

function suggestSpelling(controller: string): string {
  if (controller.split("/").includes("")) return 'It has a stray slash: write "admin", not "/admin" or "admin/".';
  if (/^[\w/-]+$|::/.test(controller)) return 'Write it in lower case, as in "admin/blog_posts".';
  return 'Use letters, digits and underscores. Any other text for the URL goes in the "path" option.';
}

function refuse(message: string): never {
  throw new RoutingError("invalid_route", message);
}
