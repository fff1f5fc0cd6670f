import { stripScriptName } from "../../recognize/normalize-path.ts";
import type { RequestHead } from "../../recognize/request-head.ts";
import { Search } from "../../recognize/search.ts";
import { type BoundTable, type Destination, isRouteSet, type Position } from "../../route-set/bound-table.ts";
import { findMatch } from "../../route-set/current-request.ts";
import { boundInside } from "../../route-set/inherited-defaults.ts";
import { describe } from "../../support/describe.ts";
import { hasEmptyLabel } from "../../support/host.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { matchUnder } from "../../table/repeated-names.ts";
import { mountedRoutes, type Route } from "../../table/route.ts";
import { ClientError } from "../errors/client-error.ts";
import { scriptNameUnder } from "../handoff.ts";

/**
 * Where matching starts for a normal path. `prefix` is what a mount or a framework has already taken off the path. A
 * configured `scriptName` is taken off here if the path has it, since many proxies remove it and others do not.
 */
export function positionOf(bound: BoundTable, path: string, prefix = ""): Position {
  const scriptName = scriptNameUnder(prefix, bound.generator.defaults.scriptName);
  const rest = prefix ? path : (stripScriptName(path, scriptName) ?? path);
  return { bound, scriptName, path: rest, mount: undefined, search: new Search() };
}

/**
 * Finds the first route that takes a request. Later routes have their turn after a mounted set that has no such route,
 * and after a destination for which `isDeadEnd` holds.
 *
 * @throws A `ClientError` if the host has an empty label, or if the path takes too much work to match.
 */
export function findDestination(
  position: Position,
  request: RequestHead,
  verb: string,
  isDeadEnd?: (destination: Destination) => boolean,
): Destination | undefined {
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
  request: RequestHead,
  verb: string,
  isDeadEnd: ((destination: Destination) => boolean) | undefined,
): Destination | undefined {
  const { bound, scriptName, path, mount, search } = position;
  let answering: Destination | undefined;
  findMatch(bound, request, verb, path, search, (found) => {
    const match = mount ? matchUnder(mount.match, found) : found;
    const destination = { bound, scriptName, path, mount, search, match };
    if (isRouteSet(match.route.to)) {
      answering = findFrom(enterMount(destination), request, verb, isDeadEnd);
    } else if (isDeadEnd?.(destination)) {
      // Telling a dead end may take decoding the path.
      search.spend(4 * path.length);
    } else {
      answering = destination;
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

/** The mounts that lead to a destination, outermost first, and then the destination itself. */
export function stepsTo(destination: Destination): Destination[] {
  const { mount } = destination;
  return mount ? [...stepsTo(mount), destination] : [destination];
}

/** All of the path that leads up to a mounted app. */
export function mountPrefix({ scriptName, path, match: { rest = "/" } }: Destination): string {
  return scriptName + (rest === "/" ? path.replace(/\/$/, "") : path.slice(0, -rest.length));
}

/** Where matching goes on inside the route set that a destination mounts. */
export function enterMount(mount: Destination): Position {
  const inner = boundInside(mount.bound, mount.match.route);
  const { generator } = inner;
  const { search } = mount;
  const prefix = mountPrefix(mount);
  // Under a glob the prefix may be most of the path, so it is normalized once for all verbs.
  const scriptName = search.remember(prefix, mount.match.route, () => {
    search.spend(4 * prefix.length);
    return scriptNameUnder(prefix, generator.defaults.scriptName);
  });
  return {
    bound: inner,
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
