import type { Params, Route } from "../table/route.ts";
import { SLASH } from "./normalize-path.ts";
import { type ParamReader, ParamReaders } from "./param-readers.ts";
import { type PathShape, shapesOf } from "./path-shapes.ts";
import type { RouteMatcher } from "./route-matcher.ts";
import type { Search } from "./search.ts";
import { meetsRule } from "./segment-rule.ts";

/** A route that the automaton proposes for the paths of one shape. `/posts/:id(.:format)` gives two candidates. */
export interface Candidate {
  readonly matcher: RouteMatcher;
  readonly shape: PathShape;
  /** Whether `readParams` can cut its params straight from the path. If not, its route is matched by backtracking. */
  readonly isDirect: boolean;
  /** Its route's index among the routes of the verb. */
  readonly order: number;
  /** The offset of its row in `Candidates`. A route's later shapes have higher ids. */
  readonly id: number;
}

// The columns of a candidate's row.
/** The route, if the candidate is direct and the route has no constraint on the host, the port or the like. */
const PATH_ONLY_ROUTE = 0;
const FIRST_READER = 1;
const CONTROLLER = 2;
/** The action, or all the route's defaults where they are not just a controller and an action. */
const ACTION_OR_DEFAULTS = 3;

/**
 * Makes candidates, and reads the params of a path that fits one.
 *
 * All that a match needs is kept in one flat array, with a row for each candidate. Separate objects would be scattered over
 * the heap, and their cache misses would add a fifth to a match's time, and more in a large table.
 */
export class Candidates {
  readonly #rows: unknown[] = [];
  readonly #readers = new ParamReaders();
  readonly #matcherOf: (route: Route) => RouteMatcher;

  constructor(matcherOf: (route: Route) => RouteMatcher) {
    this.#matcherOf = matcherOf;
  }

  add(route: Route, order: number): Candidate[] {
    const matcher = this.#matcherOf(route);
    const { defaults, testsRequest } = matcher;
    const { controller, action } = defaults;
    const isJustAction = controller !== undefined && action !== undefined && Object.keys(defaults).length === 2;
    return shapesOf(route).map((shape) => {
      const id = this.#rows.length;
      const isDirect = !shape.isPrefix && matcher.repeatedNames.length === 0 && !Object.hasOwn(defaults, "__proto__");
      this.#rows.push(
        isDirect && !testsRequest ? route : undefined,
        isDirect ? this.#readers.firstReaderOf(shape) : undefined,
        isJustAction ? controller : undefined,
        isJustAction ? action : defaults,
      );
      return { matcher, shape, isDirect, order, id };
    });
  }

  /** A candidate's route, if `readParams` alone decides whether it matches. */
  pathOnlyRoute(id: number): Route | undefined {
    return this.#rows[id + PATH_ONLY_ROUTE] as Route | undefined;
  }

  /**
   * The params of a path that fits a direct candidate. It gives `undefined` if one breaks its constraint. With no `search`,
   * the path has not been normalized yet, and so it also gives `undefined` if one has a `%`, a `?` or the like.
   *
   * This runs on every hit. Most routes' defaults are a controller and an action, and assigning those two is several
   * times faster than copying an object.
   */
  readParams(id: number, path: string, search: Search | undefined): Params | undefined {
    const rows = this.#rows;
    const first = rows[id + FIRST_READER] as ParamReader | undefined;
    const controller = rows[id + CONTROLLER] as Params[string];
    const params: Params = {};
    if (controller === undefined) {
      Object.assign(params, rows[id + ACTION_OR_DEFAULTS]);
    } else {
      params.controller = controller;
      params.action = rows[id + ACTION_OR_DEFAULTS] as Params[string];
    }

    let at = 0;
    for (let reader = first; reader !== undefined; reader = reader.next) {
      const { name, allowed } = reader;
      const start = at + reader.textBefore;
      const limit = reader.endsAtFormat ? path.lastIndexOf(".") : path.length;
      let isOrdinary = true;
      for (at = start; at < limit; at++) {
        const code = path.charCodeAt(at);
        if (code < 128 && allowed[code] === 1) continue;
        if (code === SLASH || code === reader.delimiter) break;
        if (!search) return undefined;
        isOrdinary = false;
      }
      const text = path.slice(start, at);
      if ((reader.mustRunRule || !isOrdinary) && reader.rule && !meetsRule(reader.rule, text, search)) return undefined;
      params[name] = isOrdinary || !search ? text : search.decode(text);
    }
    return params;
  }
}
