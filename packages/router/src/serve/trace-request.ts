import { LazyRequest, withoutOrigin } from "../recognize/lazy-request.ts";
import { normalizePath } from "../recognize/normalize-path.ts";
import { recognizerOf } from "../route-set/current-request.ts";
import type { AnyRouteSet } from "../route-set/types.ts";
import { isRouteSet, viewOf } from "../route-set/view.ts";
import type { Match, Params, Route } from "../table/route.ts";
import { middlewareOf } from "./chain.ts";
import { enterMount, findTarget, type Position, positionOf, stepsTo } from "./find-target.ts";

/** Where a request leads, once mounted route sets are followed. */
export interface Trace {
  /** The route that answers, with the params of the mounts around it, or `undefined` if none does. */
  readonly match: Match | undefined;
  /** The mounts that lead to the match, outermost first. With no match, the first mounts that took the path. */
  readonly mounts: readonly Route[];
  /** The route set inside the last of those mounts, or else the outer one. */
  readonly routes: AnyRouteSet;
  /** What leads up to that set: the configured `scriptName`, and the paths of the mounts. */
  readonly prefix: string;
  /** The params of the mounts. */
  readonly mountParams: Params;
  /** The part of the path that was left for that set. */
  readonly path: string;
  /** The middleware that would run, outermost first. */
  readonly middleware: Route["middleware"];
}

/** Finds the route that a handler would choose, and runs nothing. A bare path is taken to be on the configured host. */
export function traceRequest(routes: AnyRouteSet, verb: string, target: string | Request): Trace {
  const view = viewOf(routes);
  const url = typeof target === "string" ? target : target.url;
  const request = typeof target === "string" ? new LazyRequest(view.table.defaultUrlOptions, verb, url).full : target;
  const start = positionOf(view, normalizePath(withoutOrigin(url)));
  const found = findTarget(start, request, request.method);
  const { mount, scriptName, path } = found?.position ?? innermostPosition(start, request);
  const mounted = mount?.match.route.to;
  return {
    match: found?.match,
    mounts: mount ? stepsTo(mount).map(({ match }) => match.route) : [],
    routes: isRouteSet(mounted) ? mounted : routes,
    prefix: scriptName,
    mountParams: mount?.match.params ?? {},
    path,
    middleware: found ? middlewareOf(found).map(({ middleware }) => middleware) : [],
  };
}

/** For a request that no route takes, the mounted set that came nearest to taking it. */
function innermostPosition(position: Position, request: Request): Position {
  const match = recognizerOf(position.view).find(request, request.method, position.path);
  return match ? innermostPosition(enterMount({ position, match }), request) : position;
}
