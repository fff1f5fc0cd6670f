import { refuseOption } from "../support/check-options.ts";
import { own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Route } from "../table/route.ts";
import { buildRoute, type Draft, type EndpointOptions } from "./build-route.ts";
import { type Drawing, isRouteName } from "./drawing.ts";
import { localizePath } from "./localized.ts";
import type { MatchOptions } from "./options.ts";
import { changeScope, enterLevel, extendName, extendPath, type Scope } from "./scope.ts";

/** The actions that add no word to a resource's path or name: `show` is at `/posts/1`, not `/posts/1/show`. */
const CANONICAL_ACTIONS = ["index", "create", "new", "show", "update", "destroy"];

/** A path that is one glob, as for a "not found" page, which nothing links to. */
const CATCH_ALL = /^[/({]*\*\w+[)}]*$/;

/** Draws one route, at `path` or, without one, for the action that the options name. */
export function drawMatch(drawing: Drawing, path: string | undefined, options: MatchOptions): void {
  const { scope, draft } = draftRoute(drawing, path, options);
  addDraft(drawing, scope, draft);
}

/** Draws a route that only names a path. At the root of its scope, it is named as `root` would be. */
export function drawPage(drawing: Drawing, path: string, options: MatchOptions): void {
  for (const key of ["to", "controller", "action", "via"]) {
    if (options[key] !== undefined)
      refuseOption(key, `page() takes no "${key}", as nothing answers a page. Use get().`);
  }
  const isRoot = path === "/" && drawing.scope.resources.length === 0;
  const { scope, draft } = draftRoute(drawing, path, { ...(isRoot && { as: "root" }), ...options, via: "get" });
  if (draft.name === undefined && options.as === undefined && !CATCH_ALL.test(path)) {
    drawing.addNote(`The page "${path}" has no name, and so no helper. Give it one with "as", or pass as: null.`);
  }
  addDraft(drawing, scope, { ...draft, endpoint: undefined });
}

function draftRoute(drawing: Drawing, path: string | undefined, options: MatchOptions): { scope: Scope; draft: Draft } {
  const { on, as, path: pathOption } = options;
  if (path !== undefined && pathOption != null) {
    throw new RoutingError("invalid_route", "The path is given twice, as an argument and as an option. Keep one.");
  }
  const scope = scopeOfRoute(drawing.scope, on);
  const label = path ?? (typeof options.action === "string" ? options.action : pathOption);
  if (label == null) throw new RoutingError("invalid_route", "A route needs a path, or an `action` to take one from.");

  const word = /^[\w/-]+$/.test(label) ? label : undefined;
  const canonical = CANONICAL_ACTIONS.includes(label) && ["collection", "member", "new"].includes(scope.level ?? "");
  const piece = path ?? pathOption ?? (canonical ? "" : (own(scope.pathNames, label) ?? label));

  const nameWord = toNameWord(as ?? (canonical ? undefined : word));
  const nameless =
    as === null || as === false || (as === undefined && word === undefined && scope.resources.length > 0);
  const name = nameless ? "" : composeName(scope, nameWord);
  // A name derived from the path is dropped if it is taken or invalid. One given in `as` is refused instead.
  const keepsName = name !== "" && (Boolean(as) || (!drawing.hasRoute(name) && isRouteName(name)));

  const draft: Draft = {
    name: keepsName ? name : undefined,
    word: nameWord ?? (canonical ? label : undefined),
    path: extendPath(scope.path, piece),
    endpoint: endpointOf(scope, label, options),
    options,
  };
  return { scope, draft };
}

/** Adds a route to the table: once, or inside `localized` once for each locale. */
function addDraft(drawing: Drawing, scope: Scope, draft: Draft): void {
  if (!scope.translations) {
    drawing.addRoute(buildRoute(drawing, scope, draft));
    return;
  }
  const { paths, words, base, matchesPrefixes } = localizePath(
    draft.path,
    scope.translations,
    draft.options.anchor ?? true,
  );
  drawing.unusedWords.addPath(scope.translations, words);
  const versions = new Map<string, Route>();
  for (const [locale, path] of paths) versions.set(locale, buildRoute(drawing, scope, { ...draft, path, locale }));
  const [unprefixed] = versions.values();
  // `/:slug` would take `/de`, so from such a route on, the prefixed versions are tried ahead of it.
  if (unprefixed && matchesPrefixes && !drawing.prefixMatchers.has(base)) drawing.prefixMatchers.set(base, unprefixed);
  const [, matcher] =
    [...drawing.prefixMatchers].find(([matcherBase]) => `${base}/`.startsWith(`${matcherBase}/`)) ?? [];
  drawing.addTranslations(versions, matcher, draft.path);
}

/** Draws the root of the current scope. In a collection's block, that is the collection's own path. */
export function drawRoot(drawing: Drawing, options: MatchOptions): void {
  const { scope } = drawing;
  const resource = scope.level === "body" ? scope.resources.at(-1) : undefined;
  const inner: Scope =
    resource && !resource.origin.singleton
      ? changeScope(scope, { level: "root", path: extendPath(scope.path, resource.path) })
      : scope;
  drawing.within(inner, () => drawMatch(drawing, "/", { as: "root", via: "get", ...options }));
}

function scopeOfRoute(scope: Scope, on: MatchOptions["on"]): Scope {
  if (on) return enterLevel(scope, on);
  if (scope.level !== "body") return scope;
  return enterLevel(scope, scope.resources.at(-1)?.origin.singleton ? "member" : "nested");
}

/** What answers a route: by its own options, else by its scope's, else by its path. */
function endpointOf({ inherited }: Scope, path: string, options: MatchOptions): EndpointOptions {
  const { to = inherited.to, controller = inherited.controller, action = inherited.action } = options;
  if (options.to || options.action || (inherited.controller && inherited.action)) {
    // Only a `to` with an empty action, such as "posts#", still takes one from the path.
    if (!(typeof to === "string" && to.endsWith("#"))) return { to, controller, action };
  }
  // `preview` is an action, and `account/overview` a controller and an action.
  const words = path.replace(/\(\.:format\)$/, "").replaceAll("-", "_");
  const [, namedController, namedAction] = /^\/?(\w[\w/]*)\/(\w+)$/.exec(words) ?? [];
  if (namedAction) return { to: to ?? `${namedController}#${namedAction}`, controller, action };
  return { to, controller, action: action ?? (/^[\w-]+$/.test(path) ? words : undefined) };
}

function toNameWord(text: string | false | undefined): string | undefined {
  if (!text || /^\w+$/.test(text)) return text || undefined;
  return text.split("/").filter(Boolean).join("_").replaceAll("-", "_") || undefined;
}

function composeName(scope: Scope, word: string | undefined): string {
  const name = nameParts(scope, word).reduce((start, part) => extendName(start, part)) ?? "";
  return name.includes("-") ? name.replaceAll("-", "_") : name;
}

function nameParts({ level, namePrefix, resources }: Scope, word: string | undefined): (string | undefined)[] {
  const resource = resources.at(-1);
  switch (level) {
    case "collection":
      return [word, namePrefix, resource?.collection];
    case "member":
      return [word, namePrefix, resource?.origin.member];
    case "new":
      return [word, "new", namePrefix, resource?.origin.member];
    case "root":
      return [namePrefix, resource?.collection, word];
    default:
      return [namePrefix, word];
  }
}
