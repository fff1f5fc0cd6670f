import { RoutingError } from "../errors/routing-error.ts";
import { own } from "../objects.ts";
import { buildRoute } from "./build-route.ts";
import type { Drawing } from "./drawing.ts";
import type { MatchOptions } from "./options.ts";
import { enterPlace } from "./resource-scopes.ts";
import { extendPath, type Scope } from "./scope.ts";

/** The actions that a verb alone tells apart, so that they add nothing to a resource's path or name. */
const CANONICAL_ACTIONS = ["index", "create", "new", "show", "update", "destroy"];

/** Draws one route, at `path` or, without one, for the action that the options name. */
export function drawMatch(drawing: Drawing, path: string | undefined, given: MatchOptions): void {
  const { on, as, path: pathOption, ...options } = given;
  if (path !== undefined && pathOption != null) {
    throw new RoutingError("invalid_route", "The path is given twice, as an argument and as an option. Keep one.");
  }
  const scope = placeOf(drawing.scope, on);
  const label = path ?? (typeof options.action === "string" ? options.action : pathOption);
  if (label == null) throw new RoutingError("invalid_route", "A route needs a path, or an `action` to take one from.");

  const word = /^[\w/-]+$/.test(label) ? label : undefined;
  const canonical = CANONICAL_ACTIONS.includes(label) && ["collection", "member", "new"].includes(scope.level ?? "");
  const piece = path ?? pathOption ?? (canonical ? "" : (own(scope.pathNames, label) ?? label));

  const nameWord = toNameWord(as ?? (canonical ? undefined : word));
  const nameless = as === null || as === false || (!as && word === undefined && scope.resources.length > 0);
  const name = nameless ? "" : composeName(scope, nameWord);
  // A name that nobody asked for is dropped, rather than refused, if it cannot be had.
  const keepsName = name !== "" && (Boolean(as) || (/^[a-z_]\w*$/i.test(name) && !drawing.hasRoute(name)));

  drawing.addRoute(
    buildRoute(drawing, scope, {
      name: keepsName ? name : undefined,
      word: nameWord ?? (canonical ? label : undefined),
      pattern: extendPath(scope.path, piece),
      options: { ...impliedEndpoint(scope, label, options), ...options },
    }),
  );
}

/** Draws the root of the current scope. In a collection's block, that is the collection's own path. */
export function drawRoot(drawing: Drawing, options: MatchOptions): void {
  const { scope } = drawing;
  const resource = scope.level === "body" ? scope.resources.at(-1) : undefined;
  const inner: Scope =
    resource && !resource.origin.singleton
      ? { ...scope, level: "root", path: extendPath(scope.path, resource.path) }
      : scope;
  drawing.within(inner, () => drawMatch(drawing, "/", { as: "root", via: "get", ...options }));
}

function placeOf(scope: Scope, on: MatchOptions["on"]): Scope {
  if (on) return enterPlace(scope, on);
  if (scope.level !== "body") return scope;
  return enterPlace(scope, scope.resources.at(-1)?.origin.singleton ? "member" : "nested");
}

/** What a path says of its endpoint: `preview` is an action, and `account/overview` a controller and an action. */
function impliedEndpoint({ inherited }: Scope, path: string, options: MatchOptions): MatchOptions {
  if (options.action || (inherited.controller && inherited.action)) return {};
  const words = path.replace(/\(\.:format\)$/, "").replaceAll("-", "_");
  const [, controller, action] = /^\/?(\w[\w/]*)\/(\w+)$/.exec(words) ?? [];
  if (action) return inherited.to || options.to ? {} : { to: `${controller}#${action}` };
  return /^[\w-]+$/.test(path) && !inherited.action ? { action: words } : {};
}

function toNameWord(text: string | false | undefined): string | undefined {
  return (text || "").split("/").filter(Boolean).join("_").replaceAll("-", "_") || undefined;
}

function composeName({ level, namePrefix, resources }: Scope, word: string | undefined): string {
  const resource = resources.at(-1);
  const parts = {
    collection: [word, namePrefix, resource?.collection],
    member: [word, namePrefix, resource?.origin.member],
    new: [word, "new", namePrefix, resource?.origin.member],
    root: [namePrefix, resource?.collection, word],
    nested: [namePrefix, word],
    body: [namePrefix, word],
  }[level ?? "body"];
  return parts.filter(Boolean).join("_").replaceAll("-", "_");
}
