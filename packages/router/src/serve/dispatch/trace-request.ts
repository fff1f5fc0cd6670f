import { LazyRequest, withoutOrigin } from "../../recognize/lazy-request.ts";
import { normalizePath } from "../../recognize/normalize-path.ts";
import { boundTableOf, isRouteSet, type Position } from "../../route-set/bound-table.ts";
import { recognizerOf } from "../../route-set/current-request.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import type { QueryRule } from "../../table/query-schema.ts";
import type { Match, Params, Route } from "../../table/route.ts";
import { middlewareOf, queryRuleFor } from "../run/chain.ts";
import { enterMount, findDestination, positionOf, stepsTo } from "./destination.ts";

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
  /** The schema that the query would have to pass. */
  readonly query: QueryRule | undefined;
}

/** Finds the route that a handler would choose, and runs nothing. A bare path is taken to be on the configured host. */
export function traceRequest(routes: AnyRouteSet, verb: string, asked: string | Request): Trace {
  const bound = boundTableOf(routes);
  const url = typeof asked === "string" ? asked : asked.url;
  const request = typeof asked === "string" ? new LazyRequest(bound.table.defaultUrlOptions, verb, url).head : asked;
  const start = positionOf(bound, normalizePath(withoutOrigin(url)));
  const found = findDestination(start, request, request.method);
  const { mount, scriptName, path } = found ?? innermostPosition(start, request);
  const mounted = mount?.match.route.to;
  return {
    match: found?.match,
    mounts: mount ? stepsTo(mount).map(({ match }) => match.route) : [],
    routes: isRouteSet(mounted) ? mounted : routes,
    prefix: scriptName,
    mountParams: mount?.match.params ?? {},
    path,
    middleware: found ? middlewareOf(found).map(({ middleware }) => middleware) : [],
    query: found && queryRuleFor(found),
  };
}

/** For a request that no route takes, the mounted set that came nearest to taking it. */
function innermostPosition(position: Position, request: Request): Position {
  const match = recognizerOf(position.bound).find(request, request.method, position.path);
  return match ? innermostPosition(enterMount({ ...position, match }), request) : position;
}
