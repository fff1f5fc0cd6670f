// The recognizer of a route set. It builds an automaton so that its speed does not depend on the size of the table.
// `scanner.ts` gives the same answers with less code, for browsers.

import type { UrlOptions } from "../href/url-options.ts";
import { describe } from "../support/describe.ts";
import { MAX_PATH_LENGTH } from "../support/limits.ts";
import { cached, isObject, lazy } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Match, Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { Automaton } from "./automaton.ts";
import { Candidates } from "./candidates.ts";
import { LazyRequest, withoutOrigin } from "./lazy-request.ts";
import { normalizePath } from "./normalize-path.ts";
import type { RequestHead } from "./request-head.ts";
import { ReceivedParts, type RequestParts } from "./request-tests.ts";
import { RouteMatcher } from "./route-matcher.ts";
import { Search } from "./search.ts";

/** Stands for every verb that no route names. Real ones are never empty. */
const OTHER_VERBS = "";

/** Says whether a match will do. If not, later routes have their turn. */
export type Accept = (match: Match) => boolean;

/** Finds the first route drawn that takes a request, with an index for each verb that is built on first use. */
export class Recognizer {
  readonly #table: Table;
  readonly #verbs: () => ReadonlySet<string>;
  readonly #indexes = new Map<string, VerbIndex>();
  readonly #matchers = new Map<Route, RouteMatcher>();

  constructor(table: Table) {
    this.#table = table;
    this.#verbs = lazy(() => new Set(table.list.flatMap((route) => route.verbs)));
  }

  /** `defaults` are the route set's configured ones, which under a mount are more than its table has. */
  recognize(verbOrRequest: string | Request, pathOrUrl: string | undefined, defaults: UrlOptions): Match | undefined {
    if (typeof verbOrRequest !== "string" || typeof pathOrUrl !== "string")
      return this.#recognizeRequest(verbOrRequest, pathOrUrl, defaults);
    return this.#indexFor(verbOrRequest).recognize(verbOrRequest, pathOrUrl, defaults);
  }

  /**
   * Recognizes a request as if it had this verb and this normal path, as a server must under a prefix. Calls for one
   * request should share a `search`.
   */
  find(
    request: RequestParts,
    verb: string,
    path: string,
    search: Search = new Search(),
    accept?: Accept,
  ): Match | undefined {
    return this.#indexFor(verb).match(path, request, search, accept);
  }

  #recognizeRequest(request: unknown, pathOrUrl: unknown, defaults: UrlOptions): Match | undefined {
    if (isRequest(request)) return this.find(new ReceivedParts(request, defaults), request.method, pathOf(request));
    const given = `${describe(request)} and ${describe(pathOrUrl)}`;
    throw new RoutingError("invalid_argument", `recognize() takes a verb and a path, or a Request, not ${given}.`);
  }

  #indexFor(verb: string): VerbIndex {
    return this.#indexes.get(verb) ?? this.#buildIndex(verb);
  }

  #buildIndex(given: string): VerbIndex {
    const upper = given.toUpperCase();
    const verb = upper === "GET" || upper === "HEAD" || this.#verbs().has(upper) ? upper : OTHER_VERBS;
    const matcherOf = (route: Route): RouteMatcher => cached(this.#matchers, route, () => new RouteMatcher(route));
    return cached(
      this.#indexes,
      verb,
      () => new VerbIndex(routesFor(this.#table.list, verb), new Candidates(matcherOf)),
    );
  }
}

/** One verb's routes. The automaton proposes some for a path, and what it cannot decide is checked here. */
class VerbIndex {
  readonly #candidates: Candidates;
  readonly #automaton: Automaton;

  constructor(routes: readonly Route[], candidates: Candidates) {
    this.#candidates = candidates;
    this.#automaton = new Automaton(routes, candidates);
  }

  /**
   * Matches a path or a URL in any spelling. It is first tried as given: most are like `/posts/1`, and normalizing
   * those only to find them unchanged, with a request and a search that nothing reads, would double their time.
   */
  recognize(verb: string, pathOrUrl: string, defaults: UrlOptions): Match | undefined {
    const id = pathOrUrl.length > MAX_PATH_LENGTH ? undefined : this.#automaton.firstCandidateFor(pathOrUrl);
    const match = id === undefined ? undefined : this.#matchAsGiven(id, pathOrUrl);
    if (match) return match;
    const path = normalizePath(withoutOrigin(pathOrUrl));
    if (id === undefined && path === pathOrUrl) return undefined;
    return this.match(path, new LazyRequest(defaults, verb, pathOrUrl), new Search());
  }

  /** Matches a normal path. */
  match(path: string, request: RequestParts, search: Search, accept?: Accept): Match | undefined {
    search.scan(path.length);
    let refused: RouteMatcher | undefined;
    for (const { matcher, isDirect, id } of this.#automaton.candidatesFor(path)) {
      if (matcher === refused || !matcher.testBeforePath(request)) continue;
      const match = isDirect ? this.#read(matcher.route, id, path, search) : matcher.matchPath(path, search);
      if (match && matcher.testAfterPath(match, request) && (!accept || accept(match))) return match;
      // If a param broke its constraint, another shape of the route may still fit. Any other failure rules the route out.
      if (match || !isDirect) refused = matcher;
    }
    return undefined;
  }

  #matchAsGiven(id: number, path: string): Match | undefined {
    const route = this.#candidates.pathOnlyRoute(id);
    // `!route` would make the engine fetch the route from memory, which in a large table is a cache miss.
    if (route === undefined) return undefined;
    const params = this.#candidates.readParams(id, path, undefined);
    return params && { route, params };
  }

  #read(route: Route, id: number, path: string, search: Search): Match | undefined {
    search.scan(path.length);
    const params = this.#candidates.readParams(id, path, search);
    return params && { route, params };
  }
}

/** Whether a value is a Fetch request, from whichever implementation. */
export function isRequest(value: unknown): value is Request {
  return isObject(value) && typeof value.method === "string" && typeof value.url === "string" && value.url[0] !== "/";
}

/** A request's path, normalized. */
export function pathOf(request: RequestHead): string {
  return normalizePath(withoutOrigin(request.url));
}

/** The routes that take a verb, in the order that they are tried. HEAD falls back to GET only after its own. */
export function routesFor(list: readonly Route[], verb: string): Route[] {
  if (verb !== "HEAD") return list.filter(({ verbs }) => verbs.length === 0 || verbs.includes(verb));
  return [...new Set([...list.filter(({ verbs }) => verbs.includes(verb)), ...routesFor(list, "GET")])];
}
