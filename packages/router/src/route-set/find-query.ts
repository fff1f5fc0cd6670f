// Finds the schema of the route that a URL leads to, through any mounts. Only a table with a schema loads this.

import { originUnder, type UrlOptions } from "../href/url-options.ts";
import { normalizePath, stripScriptName } from "../recognize/normalize-path.ts";
import type { RequestHead } from "../recognize/request-head.ts";
import { ReceivedParts } from "../recognize/request-tests.ts";
import type { RouteFinder } from "../recognize/scanner.ts";
import { cached } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Match, Route } from "../table/route.ts";
import type { QuerySetting, Table } from "../table/table.ts";
import type { BoundTable } from "./bound-table.ts";
import type { QueryFinder, Recognizers, RouteQuery } from "./current-page.ts";
import { createRouteQuery } from "./route-query.ts";

/** The query schemas of a table, drawn or generated. */
export interface TableQueries {
  readonly setting: QuerySetting | undefined;
  /** A route's JSON Schema, if it has a schema. */
  schemaOf(route: Route): unknown;
  /** The mounted sets that have schemas. */
  readonly mounts: ReadonlyMap<Route, TableQueries & Pick<Table, "list" | "defaultUrlOptions">>;
}

/** Gives `null` for a route with no schema, and `undefined` where there is no route. */
type Lookup = (
  finder: RouteFinder,
  request: RequestHead,
  verb: string,
  path: string,
  defaults: UrlOptions,
) => RouteQuery | null | undefined;

/** Stands in where neither a request nor the defaults name a host. */
const ANY_SITE = "http://localhost";

export function createQueryFinder(queries: TableQueries): QueryFinder {
  let made: Lookup | undefined;
  return (bound, href, { recognizerOf, createScanner }) => {
    made ??= createLookup(queries, undefined, createScanner);
    const lookUp = made;
    const request = requestFor(bound, href);
    if (!request) return undefined;
    try {
      const whole = normalizePath(new URL(href, request.url).pathname);
      const path = stripScriptName(whole, bound.generator.defaults.scriptName) ?? whole;
      const at = (verb: string) =>
        lookUp(recognizerOf(bound), request, verb, path, bound.generator.settings.configured);
      // A link is followed by GET. But a page that takes no GET has only the route that it was asked for by.
      const found = at("GET");
      return (found === undefined && request.method !== "GET" ? at(request.method) : found) ?? undefined;
    } catch (error) {
      // The page that reports a bad path needs links too.
      if (error instanceof RoutingError && (error.code === "bad_escape" || error.code === "path_too_long")) return;
      throw error;
    }
  };
}

/** A request to a URL's host, if that is the page's or the configured one. Another site's paths are not our routes. */
function requestFor({ current, generator }: BoundTable, href: string): RequestHead | undefined {
  const configured = (): URL => new URL(generator.knowsHost() ? generator.origin({}) : "", ANY_SITE);
  const base = current ? new URL(current.head.url) : configured();
  const isRelative = !current && !/^(\/|https?:)/i.test(href);
  if (isRelative || !URL.canParse(href, base.href)) return undefined;
  const { host, origin, protocol } = new URL(href, base);
  if (current && host === base.host) return current.head;
  return /^https?:$/.test(protocol) && host === configured().host ? new Request(origin) : undefined;
}

function createLookup(
  { setting: own, schemaOf, mounts }: TableQueries,
  outer: QuerySetting | undefined,
  createScanner: Recognizers["createScanner"],
): Lookup {
  const setting = own ?? outer;
  const byRoute = new Map<Route, RouteQuery | null>();
  const queryOf = (route: Route): RouteQuery | null => {
    const schema = schemaOf(route);
    return schema === undefined ? null : createRouteQuery(schema, setting);
  };
  const inner = new Map(
    Array.from(mounts, ([route, set]) => [
      route,
      { own: set.defaultUrlOptions, finder: createScanner(set), lookUp: createLookup(set, setting, createScanner) },
    ]),
  );
  return (finder, request, verb, path, defaults) => {
    let found: ReturnType<Lookup>;
    // A mounted set that has no route for the path passes it on.
    const accept = ({ route, rest = "/" }: Match): boolean => {
      const mounted = inner.get(route);
      found = mounted
        ? mounted.lookUp(mounted.finder, request, verb, rest, originUnder(defaults, mounted.own))
        : cached(byRoute, route, queryOf);
      return found !== undefined;
    };
    finder.find(new ReceivedParts(request, defaults), verb, path, undefined, accept);
    return found;
  };
}
