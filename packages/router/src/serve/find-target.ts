import { pick } from "../objects.ts";
import type { Match } from "../recognize/match.ts";
import { stripScriptName } from "../recognize/normalize-path.ts";
import type { Params, Route } from "../routes/route.ts";
import type { UrlOptions } from "../url/url-options.ts";
import { isRouteSet, type View, viewOf } from "../view.ts";
import { scriptNameUnder } from "./placement.ts";

/** A route set as one request meets it. */
export interface Position {
  readonly view: View;
  /** What the set's helpers put before their paths. */
  readonly scriptName: string;
  /** The normal path that follows it. */
  readonly path: string;
  /** The params of the mounts around the set. */
  readonly outerParams?: Params;
}

/** The route that is to answer, in whichever mounted set. */
export interface Target {
  readonly position: Position;
  readonly match: Match;
}

/**
 * Where a normal path stands in a set. `prefix` is what a mount or a framework has taken off it already. A configured
 * `scriptName` may be missing from it too, since many proxies remove theirs.
 */
export function positionOf(view: View, path: string, prefix = ""): Position {
  const scriptName = scriptNameUnder(prefix, view.generator.defaults.scriptName);
  return { view, scriptName, path: prefix ? path : (stripScriptName(path, scriptName) ?? path) };
}

/** Finds the first route that takes a request. A mounted set with no such route lets later ones have their turn. */
export function findTarget(
  position: Position,
  request: Request,
  verb: string,
  isDeadEnd?: (match: Match) => boolean,
): Target | undefined {
  const { view, path, outerParams } = position;
  const passed: Route[] = [];
  for (;;) {
    const found = view.recognizer.find(request, verb, path, (route) => passed.includes(route));
    if (!found) return undefined;
    const match = outerParams ? { ...found, params: { ...outerParams, ...found.params } } : found;
    if (isRouteSet(match.route.to)) {
      const target = findTarget(enter(viewOf(match.route.to), { position, match }), request, verb, isDeadEnd);
      if (target) return target;
    } else if (!isDeadEnd?.(match)) {
      return { position, match };
    }
    passed.push(match.route);
  }
}

/** All of the path that leads up to a mounted app. */
export function mountPrefix({ position: { scriptName, path }, match: { rest = "/" } }: Target): string {
  return scriptName + (rest === "/" ? path.replace(/\/$/, "") : path.slice(0, -rest.length));
}

function enter(inner: View, mount: Target): Position {
  const { generator } = inner;
  // Where the outer app has fixed its host, the inner one must not fall back on the request's.
  const inherited: UrlOptions = pick(
    mount.position.view.generator.defaults,
    (key) => ["host", "protocol", "port"].includes(key) && !generator.defaults.host && !(key in generator.defaults),
  );
  return {
    view: { ...inner, generator: generator.with(inherited) },
    scriptName: scriptNameUnder(mountPrefix(mount), generator.defaults.scriptName),
    path: mount.match.rest ?? "/",
    outerParams: mount.match.params,
  };
}

const USUAL_VERBS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

/** The verbs that some route may take, mounted sets included, with the usual ones first. */
export function verbsOf(list: readonly Route[]): string[] {
  const named = list.flatMap(({ verbs, to }) => (isRouteSet(to) ? [...verbs, ...verbsOf(to.list)] : verbs));
  return [...new Set([...USUAL_VERBS, ...named])];
}
