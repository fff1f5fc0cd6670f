import { cached } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { Candidate } from "./candidate.ts";
import { LazyRequest } from "./lazy-request.ts";
import { type Recognizer, routesFor } from "./recognizer.ts";

export type RouteFinder = Pick<Recognizer, "find">;

/**
 * Finds a request's route by trying each in turn. It answers as `Recognizer` does, without the automaton: a browser
 * recognizes one path for each page, and is better served by less code.
 */
export function createScanner({ list, defaultUrlOptions }: Table): RouteFinder {
  const candidates = new Map<Route, Candidate>();
  return {
    find(request, verb, path, skip) {
      const parts = new LazyRequest(defaultUrlOptions, verb, request.url, request);
      for (const route of routesFor(list, verb.toUpperCase())) {
        const candidate = cached(candidates, route, () => new Candidate(route));
        const match = candidate.matchPath(path);
        if (match && !skip?.(route) && candidate.requestTests.every((test) => test(parts, match.params))) return match;
      }
      return undefined;
    },
  };
}
