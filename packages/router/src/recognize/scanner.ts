// Why there are two recognizers: a server matches every request, and needs the automaton of `Recognizer`. A browser
// matches one path for each page, and is better served by less code. So a generated `table` tries each route in turn.
// The automaton only chooses which routes to try; what a route matches is up to `RouteMatcher` in both.

import { cached } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { type Recognizer, routesFor } from "./recognizer.ts";
import { RouteMatcher } from "./route-matcher.ts";
import { Search } from "./search.ts";

export type RouteFinder = Pick<Recognizer, "find">;

/** Finds a request's route by trying each in turn. */
export function createScanner({ list }: Pick<Table, "list">): RouteFinder {
  const matchers = new Map<Route, RouteMatcher>();
  return {
    find(parts, verb, path, search = new Search(), accept) {
      for (const route of routesFor(list, verb.toUpperCase())) {
        const matcher = cached(matchers, route, () => new RouteMatcher(route));
        const match = matcher.testBeforePath(parts) && matcher.matchPath(path, search);
        if (match && matcher.testAfterPath(match, parts) && (!accept || accept(match))) return match;
      }
      return undefined;
    },
  };
}
