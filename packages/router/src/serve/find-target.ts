import { stripScriptName } from "../recognize/normalize-path.ts";
import { Search } from "../recognize/search.ts";
import { forRequest, recognizerOf } from "../route-set/current-request.ts";
import { inheritedOptions, markServed, type Served } from "../route-set/mounted.ts";
import { toRouteSet } from "../route-set/route-set.ts";
import type { RouteSet } from "../route-set/types.ts";
import { isRouteSet, type View, viewOf, withGenerator } from "../route-set/view.ts";
import { describe } from "../support/describe.ts";
import { hasEmptyLabel } from "../support/host.ts";
import { RoutingError } from "../support/routing-error.ts";
import { type Match, mountedRoutes, type Route } from "../table/route.ts";
import { ClientError } from "./client-error.ts";
import { scriptNameUnder } from "./handoff.ts";

/** A route set, and the part of a request's path that is left for it to match. */
export interface Position {
  readonly view: View;
  /** What the set's helpers put before their paths. */
  readonly scriptName: string;
  /** The normal path that follows the `scriptName`. */
  readonly path: string;
  /** The mount that led into the set, if it is a mounted one. */
  readonly mount: Target | undefined;
  /** Shared by every verb that the path is tried with, and by the mounted sets that it leads into. */
  readonly search: Search;
}

/** A route that takes a request, in whichever mounted set. Its params include those of the mounts around it. */
export interface Target {
  readonly position: Position;
  readonly match: Match;
}

/**
 * Where matching starts for a normal path. `prefix` is what a mount or a framework has already taken off the path. A
 * configured `scriptName` is taken off here if the path has it, since many proxies remove it and others do not.
 */
export function positionOf(view: View, path: string, prefix = ""): Position {
  const scriptName = scriptNameUnder(prefix, view.generator.defaults.scriptName);
  const rest = prefix ? path : (stripScriptName(path, scriptName) ?? path);
  return { view, scriptName, path: rest, mount: undefined, search: new Search() };
}

/**
 * Finds the first route that takes a request. Later routes have their turn after a mounted set that has no such route,
 * and after a target for which `isDeadEnd` holds.
 *
 * @throws A `ClientError` if the host has an empty label, or if the path takes too much work to match.
 */
export function findTarget(
  position: Position,
  request: Request,
  verb: string,
  isDeadEnd?: (target: Target) => boolean,
): Target | undefined {
  refuseEmptyLabel(request.url);
  try {
    return findFrom(position, request, verb, isDeadEnd);
  } catch (error) {
    // Other errors, such as that of an async constraint, are the app's fault.
    const isTooLong = error instanceof RoutingError && error.code === "path_too_long";
    throw isTooLong ? new ClientError(error.code, error.message, error.details) : error;
  }
}

function findFrom(
  position: Position,
  request: Request,
  verb: string,
  isDeadEnd: ((target: Target) => boolean) | undefined,
): Target | undefined {
  const { view, path, mount, search } = position;
  let answering: Target | undefined;
  recognizerOf(view).find(request, verb, path, search, (found) => {
    const match = mount ? { ...found, params: { ...mount.match.params, ...found.params } } : found;
    const target = { position, match };
    if (isRouteSet(match.route.to)) {
      answering = findFrom(enterMount(target), request, verb, isDeadEnd);
    } else if (isDeadEnd?.(target)) {
      // Telling a dead end may take decoding the path.
      search.spend(4 * path.length);
    } else {
      answering = target;
    }
    return answering !== undefined;
  });
  return answering;
}

/** Such a name is no site's, and URLs that were written for it would lead to another. */
function refuseEmptyLabel(url: string): void {
  const start = url.indexOf("//") + 2;
  const host = url.slice(start, url.indexOf("/", start));
  if (hasEmptyLabel(host)) {
    throw new ClientError("invalid_value", `The host ${describe(host)} starts with a dot, or has two in a row.`);
  }
}

/** The mounts that lead to a target, outermost first, and then the target itself. */
export function stepsTo(target: Target): Target[] {
  const { mount } = target.position;
  return mount ? [...stepsTo(mount), target] : [target];
}

/** Notes which route serves a request, and under which prefix, for any `forRequest(request)` to find. */
export function markTarget(target: Target, request: Request): void {
  markServed(request, toServed(target));
}

function toServed({ position: { view, scriptName, path, mount }, match }: Target): Served {
  const moved = scriptName !== (view.generator.defaults.scriptName ?? "");
  return { view, match, scriptName: moved ? scriptName : undefined, path, mountedIn: mount && toServed(mount) };
}

/** The route set that holds a target, or one of the mounts around it, for a request that `markTarget` has seen. */
export function routesOf({ position }: Target, request: Request): RouteSet {
  return toRouteSet(forRequest(position.view, request));
}

/** All of the path that leads up to a mounted app. */
export function mountPrefix({ position: { scriptName, path }, match: { rest = "/" } }: Target): string {
  return scriptName + (rest === "/" ? path.replace(/\/$/, "") : path.slice(0, -rest.length));
}

/** Where matching goes on inside the route set that a target mounts. */
export function enterMount(mount: Target): Position {
  const inner = viewOf(mount.match.route.to);
  const { generator } = inner;
  const { search } = mount.position;
  const prefix = mountPrefix(mount);
  // Under a glob the prefix may be most of the path, so it is normalized once for all verbs.
  const scriptName = search.remember(prefix, mount.match.route, () => {
    search.spend(4 * prefix.length);
    return scriptNameUnder(prefix, generator.defaults.scriptName);
  });
  return {
    view: withGenerator(inner, generator.with(inheritedOptions(mount.position.view, inner))),
    scriptName,
    path: mount.match.rest ?? "/",
    mount,
    search,
  };
}

/** A table's routes, each mount followed by the routes of the set that it mounts. */
export function allRoutes(list: readonly Route[]): Route[] {
  return list.flatMap((route) => [route, ...allRoutes(mountedRoutes(route) ?? [])]);
}

const USUAL_VERBS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

/** The verbs that some route may take, mounted sets included, with the usual ones first. */
export function verbsOf(list: readonly Route[]): string[] {
  return [...new Set([...USUAL_VERBS, ...allRoutes(list).flatMap((route) => route.verbs)])];
}
