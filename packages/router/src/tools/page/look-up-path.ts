import { withoutOrigin } from "../../recognize/lazy-request.ts";
import { boundTableOf } from "../../route-set/bound-table.ts";
import { verbsOf } from "../../serve/dispatch/destination.ts";
import { Dispatcher } from "../../serve/dispatch/dispatcher.ts";
import { traceRequest } from "../../serve/dispatch/trace-request.ts";
import { copyRequest } from "../../serve/http/copy-request.ts";
import { ServedRequest } from "../../serve/served-request.ts";
import { describe } from "../../support/describe.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { ActionContext } from "../../table/endpoints.ts";
import type { Match, Route } from "../../table/route.ts";
import type { ListedRoute } from "../inspect/list-routes.ts";
import { showMiss } from "../inspect/nearest-routes.ts";
import { showTracedQuery } from "../inspect/traced-query.ts";

/** A source file without its folders, which would fill the line. */
export const baseName = (file: string): string => file.replace(/^.*[/\\]/, "");

/** A route that takes the typed path. */
export interface MatchedRoute extends Match {
  /** The route's place in the page's list. */
  readonly index: number;
  readonly verbs: readonly string[];
  /** What its schema makes of the query, if it has one. */
  readonly query: string;
}

/** The routes that take what was typed, or else why none does. */
export interface PathLookup {
  readonly hits: readonly MatchedRoute[];
  readonly problem?: string;
}

/** Recognizes a path or a URL as the handler would, by the verb typed before it or else by each. Nothing is run. */
export function lookUpPath(typed: string, list: readonly ListedRoute[], context: ActionContext): PathLookup {
  const [, verb, place = ""] = /^(?:([a-z-]+)\s+)?(.*)$/is.exec(typed.trim()) ?? [];
  if (place === "") return { hits: [] };
  const { origin } = new URL(context.request.url);
  const url = URL.parse(/^https?:\/\//i.test(place) ? place : origin + place.replace(/^\/?/, "/"));
  if (!url) return { hits: [], problem: `${describe(place)} is neither a path nor a URL.` };
  try {
    const verbs = verb ? [verb.toUpperCase()] : verbsOf(context.routes.list);
    // Constraints see the headers of the page's own request, cookies included.
    const href = url.origin + url.pathname + url.search;
    const requests = verbs.map((method) => copyRequest(context.request, { url: href, method, body: null }));
    const dispatcher = new Dispatcher(boundTableOf(context.routes), {});
    const decisions = requests.map((request) => dispatcher.decide(new ServedRequest(request, undefined)));
    const location = decisions.find((one) => one.kind === "respond")?.response.headers.get("location");
    if (location) return { hits: [], problem: `The server answers with a 308 to ${withoutOrigin(location)}.` };

    const hits = findHits(requests, list, context);
    if (hits.length > 0) return { hits };
    const [decision] = decisions;
    const allowed = decision?.kind === "wrongVerb" && [decision.error.details.allowed].flat().join(", ");
    const asked = { method: verbs[0] as string, path: href };
    const miss = showMiss(context.routes, asked, baseName).replace(origin, "");
    return { hits, problem: allowed ? `The server answers with a 405, and allows ${allowed}. ${miss}` : miss };
  } catch (error) {
    if (error instanceof RoutingError) return { hits: [], problem: error.message };
    throw error;
  }
}

function findHits(requests: readonly Request[], list: readonly ListedRoute[], context: ActionContext): MatchedRoute[] {
  const hits = new Map<number, MatchedRoute>();
  for (const request of requests) {
    const { method, url } = request;
    const { match, mounts, query } = traceRequest(context.routes, method, request);
    if (!match) continue;
    const index = list.findIndex((listed) => isSameChain([...(listed.mounts ?? []), listed], [...mounts, match.route]));
    hits.set(index, {
      ...match,
      index,
      query: showTracedQuery(query, url),
      verbs: [...(hits.get(index)?.verbs ?? []), method],
    });
  }
  return [...hits.values()];
}

/** A listed route inside a mount is a copy, which shares its `origin` with the route that was drawn. */
function isSameChain(listed: readonly Route[], drawn: readonly Route[]): boolean {
  return listed.length === drawn.length && listed.every(({ origin }, index) => origin === drawn[index]?.origin);
}
