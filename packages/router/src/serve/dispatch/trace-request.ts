import type { Generator } from "../../href/generator.ts";
import { LazyRequest, withoutOrigin } from "../../recognize/lazy-request.ts";
import { normalizePath } from "../../recognize/normalize-path.ts";
import {
  type BoundTable,
  boundTableOf,
  type Destination,
  type Position,
  withGenerator,
} from "../../route-set/bound-table.ts";
import { findMatch } from "../../route-set/current-request.ts";
import { generatorAfter } from "../../route-set/mounted.ts";
import { toRouteSet } from "../../route-set/route-set.ts";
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
  /** The route set inside the last of those mounts, under the defaults that it takes from them, or else the outer one. */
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
  const request =
    typeof asked === "string" ? new LazyRequest(bound.generator.settings.configured, verb, url).head : asked;
  const start = positionOf(bound, normalizePath(withoutOrigin(url)));
  const found = findDestination(start, request, request.method);
  const { bound: inner, mount, scriptName, path } = found ?? innermostPosition(start, request);
  return {
    match: found?.match,
    mounts: mount ? stepsTo(mount).map(({ match }) => match.route) : [],
    routes: mount ? toRouteSet(withGenerator(inner, generatorAt(mount, inner))) : routes,
    prefix: scriptName,
    mountParams: mount?.match.params ?? {},
    path,
    middleware: found ? middlewareOf(found).map(({ middleware }) => middleware) : [],
    query: found && queryRuleFor(found),
  };
}

function generatorAt({ bound, mount, match }: Destination, inner: BoundTable): Generator {
  return generatorAfter(mount ? withGenerator(bound, generatorAt(mount, bound)) : bound, match, inner);
}

/** For a request that no route takes, the mounted set that came nearest to taking it. */
function innermostPosition(position: Position, request: Request): Position {
  const match = findMatch(position.bound, request, request.method, position.path);
  return match ? innermostPosition(enterMount({ ...position, match }), request) : position;
}
