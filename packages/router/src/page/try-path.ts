import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import type { Match } from "../recognize/match.ts";
import { pathOf } from "../recognize/recognizer.ts";
import type { ActionContext } from "../routes/endpoints.ts";
import type { Route } from "../routes/route.ts";
import { copyRequest } from "../serve/copy-request.ts";
import { findTarget, positionOf, verbsOf } from "../serve/find-target.ts";
import { viewOf } from "../view.ts";

export interface Hit extends Match {
  readonly verbs: readonly string[];
}

/** The routes that take what was typed, or else why none does. */
export interface Trial {
  readonly hits: readonly Hit[];
  readonly problem?: string;
}

/** Recognizes a path or a URL as the handler would, by the verb typed before it or else by each. Nothing is run. */
export function tryPath(typed: string, context: ActionContext): Trial {
  const [, verb, place = ""] = /^(?:([a-z-]+)\s+)?(.*)$/is.exec(typed.trim()) ?? [];
  if (place === "") return { hits: [] };
  const { origin } = new URL(context.request.url);
  const url = URL.parse(/^https?:\/\//i.test(place) ? place : origin + place.replace(/^\/?/, "/"));
  if (!url) return { hits: [], problem: `${describe(place)} is neither a path nor a URL.` };
  try {
    const hits = findHits(url, verb ? [verb.toUpperCase()] : verbsOf(context.routes.list), context);
    return hits.length > 0 ? { hits } : { hits, problem: `No route matches ${describe(typed.trim())}.` };
  } catch (error) {
    if (error instanceof RoutingError) return { hits: [], problem: error.message };
    throw error;
  }
}

function findHits(url: URL, verbs: readonly string[], { request, routes }: ActionContext): Hit[] {
  const hits = new Map<Route, Hit>();
  for (const method of verbs) {
    // Constraints see the headers of the page's own request, cookies included.
    const imagined = copyRequest(request, { url: url.origin + url.pathname + url.search, method, body: null });
    const match = findTarget(positionOf(viewOf(routes), pathOf(imagined)), imagined, method)?.match;
    if (match) hits.set(match.route, { ...match, verbs: [...(hits.get(match.route)?.verbs ?? []), method] });
  }
  return [...hits.values()];
}
