import { MAX_PATH_LENGTH } from "../support/limits.ts";
import type { Match, Route } from "../table/route.ts";
import { Automaton } from "./automaton.ts";
import type { LazyRequest } from "./lazy-request.ts";
import { Leaves } from "./leaf.ts";

/**
 * Finds the first of one verb's routes that takes a path. The automaton proposes routes, and what it cannot decide is
 * checked here.
 */
export class Matcher {
  readonly #leaves = new Leaves();
  readonly #automaton: Automaton;

  constructor(routes: readonly Route[]) {
    this.#automaton = new Automaton(routes, this.#leaves);
  }

  /**
   * Tries a path before it is normalized, since most are normal already and most routes ask nothing of the request.
   * It returns the match if that settles it, `false` if no route fits this exact text, and `true` if `match` must decide.
   */
  attempt(path: string): Match | boolean {
    const automaton = this.#automaton;
    const id = path.length > MAX_PATH_LENGTH ? -1 : automaton.firstLeaf(automaton.walk(path));
    if (id < 0) return false;
    const route = this.#leaves.decidedRoute(id);
    if (route === undefined) return true;
    const params = this.#leaves.readParams(id, path, false);
    return params === undefined ? true : { route, params };
  }

  /** Matches a normal path, passing over the routes for which `skip` holds. */
  match(path: string, request: LazyRequest, skip?: (route: Route) => boolean): Match | undefined {
    const automaton = this.#automaton;
    let refused: Route | undefined;
    for (const { candidate, closed, id } of automaton.leaves(automaton.walk(path))) {
      const { route } = candidate;
      if (route === refused) continue;
      const params = closed ? this.#leaves.readParams(id, path, true) : undefined;
      const match = closed ? params && { route, params } : candidate.matchPath(path);
      if (match && !skip?.(route) && candidate.requestTests.every((test) => test(request, match.params))) return match;
      // If a closed shape broke a constraint, another shape of the route may still fit. Any other failure is final.
      if (match || !closed) refused = route;
    }
    return undefined;
  }
}
