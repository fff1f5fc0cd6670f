import { copyRequest } from "../../serve/copy-request.ts";
import { verbsOf } from "../../serve/find-target.ts";
import { traceRequest } from "../../serve/trace-request.ts";
import { describe } from "../../support/describe.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { ActionContext } from "../../table/endpoints.ts";
import type { Match, Route } from "../../table/route.ts";
import type { ListedRoute } from "../inspect/list-routes.ts";

/** A route that takes the typed path. */
export interface MatchedRoute extends Match {
  /** The route's place in the page's list. */
  readonly index: number;
  readonly verbs: readonly string[];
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
    const hits = findHits(url, verb ? [verb.toUpperCase()] : verbsOf(context.routes.list), list, context);
    return hits.length > 0 ? { hits } : { hits, problem: `No route matches ${describe(typed.trim())}.` };
  } catch (error) {
    if (error instanceof RoutingError) return { hits: [], problem: error.message };
    throw error;
  }
}

function findHits(
  url: URL,
  verbs: readonly string[],
  list: readonly ListedRoute[],
  context: ActionContext,
): MatchedRoute[] {
  const hits = new Map<number, MatchedRoute>();
  for (const method of verbs) {
    // Constraints see the headers of the page's own request, cookies included.
    const request = copyRequest(context.request, { url: url.origin + url.pathname + url.search, method, body: null });
    const { match, mounts } = traceRequest(context.routes, method, request);
    if (!match) continue;
    const index = list.findIndex((listed) => isSameChain([...(listed.mounts ?? []), listed], [...mounts, match.route]));
    hits.set(index, { ...match, index, verbs: [...(hits.get(index)?.verbs ?? []), method] });
  }
  return [...hits.values()];
}

/** A listed route inside a mount is a copy, which shares its `origin` with the route that was drawn. */
function isSameChain(listed: readonly Route[], drawn: readonly Route[]): boolean {
  return listed.length === drawn.length && listed.every(({ origin }, index) => origin === drawn[index]?.origin);
}
