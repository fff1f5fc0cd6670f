import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { MAX_PATH_LENGTH } from "../limits.ts";
import { cached, isObject } from "../objects.ts";
import type { Route } from "../routes/route.ts";
import type { Table } from "../routes/table.ts";
import { type Candidate, matchPath, toCandidate } from "./candidate.ts";
import { createLeaf, type Leaf, readParams } from "./leaf.ts";
import type { Match } from "./match.ts";
import { normalizePath } from "./normalize-path.ts";
import type { Visit } from "./request-tests.ts";
import { MAX_SHAPES } from "./shapes.ts";
import { insert, Node, search } from "./tree.ts";
import { imaginedVisit, visitOf, withoutOrigin } from "./visit.ts";

/** Stands for every verb that no route names. Real ones are never empty. */
const OTHER_VERBS = "";

/**
 * Finds the first route drawn that takes a request. A tree for each verb, built on first use, proposes routes in
 * order, and whatever it cannot decide is checked here.
 */
export class Recognizer {
  readonly #table: Table;
  readonly #verbs: ReadonlySet<string>;
  readonly #trees = new Map<string, Node<Leaf>>();
  readonly #candidates = new Map<Route, Candidate>();

  constructor(table: Table) {
    this.#table = table;
    this.#verbs = new Set(["HEAD", ...table.list.flatMap((route) => route.verbs)]);
  }

  /** Tries the path as it stands, since most need no normalizing and most routes no more than their params read. */
  recognize(verbOrRequest: string | Request, pathOrUrl: string | undefined): Match | undefined {
    if (typeof verbOrRequest !== "string" || typeof pathOrUrl !== "string")
      return this.#recognizeRequest(verbOrRequest, pathOrUrl);
    const tree = this.#trees.get(verbOrRequest) ?? this.#treeFor(verbOrRequest);
    const leaf = pathOrUrl.length > MAX_PATH_LENGTH ? undefined : search(tree, pathOrUrl, 0, 0, undefined);
    const params = leaf?.decisive ? readParams(leaf, pathOrUrl, false) : undefined;
    if (leaf !== undefined && params !== undefined) return { route: leaf.route, params };

    const path = normalizePath(withoutOrigin(pathOrUrl));
    const first = path === pathOrUrl ? leaf : search(tree, path, 0, 0, undefined);
    return (
      first && settle(tree, first, path, () => imaginedVisit(verbOrRequest, pathOrUrl, this.#table.defaultUrlOptions))
    );
  }

  /**
   * Recognizes a request as if it had this verb and this normal path, as a server must under a prefix. The routes
   * for which `skip` holds are passed over.
   */
  find(request: Request, verb: string, path: string, skip?: (route: Route) => boolean): Match | undefined {
    const tree = this.#trees.get(verb) ?? this.#treeFor(verb);
    return settle(
      tree,
      search(tree, path, 0, 0, undefined),
      path,
      () => visitOf(request, this.#table.defaultUrlOptions),
      skip,
    );
  }

  #recognizeRequest(request: unknown, spare: unknown): Match | undefined {
    if (isRequest(request)) return this.find(request, request.method, pathOf(request));
    const given = `${describe(request)} and ${describe(spare)}`;
    throw new RoutingError("invalid_argument", `recognize() takes a verb and a path, or a Request, not ${given}.`);
  }

  #treeFor(given: string): Node<Leaf> {
    const upper = given.toUpperCase();
    return cached(this.#trees, this.#verbs.has(upper) ? upper : OTHER_VERBS, (verb) => {
      const tree = new Node<Leaf>();
      for (const [place, route] of routesFor(this.#table.list, verb).entries()) {
        const candidate = cached(this.#candidates, route, toCandidate);
        for (const [index, shape] of candidate.shapes.entries()) {
          insert(tree, shape, createLeaf(candidate, shape, place * MAX_SHAPES + index));
        }
      }
      return tree;
    });
  }
}

/** Whether a value is a Fetch request, from whichever implementation. */
export function isRequest(value: unknown): value is Request {
  return isObject(value) && typeof value.method === "string" && typeof value.url === "string" && value.url[0] !== "/";
}

/** A request's path, normalized. */
export function pathOf(request: Request): string {
  return normalizePath(withoutOrigin(request.url));
}

/** The routes that take a verb, in the order that they are tried. HEAD falls back to GET only after its own. */
export function routesFor(list: readonly Route[], verb: string): Route[] {
  if (verb !== "HEAD") return list.filter(({ verbs }) => verbs.length === 0 || verbs.includes(verb));
  return [...new Set([...list.filter(({ verbs }) => verbs.includes(verb)), ...routesFor(list, "GET")])];
}

/** Checks the tree's proposals, from `first` on, until one holds. */
function settle(
  tree: Node<Leaf>,
  first: Leaf | undefined,
  path: string,
  makeVisit: () => Visit,
  skip?: (route: Route) => boolean,
): Match | undefined {
  let visit: Visit | undefined;
  for (let leaf = first; leaf; ) {
    const { candidate, rank } = leaf;
    const match = skip?.(leaf.route) ? undefined : matchLeaf(leaf, path);
    const passes = candidate.requestTests.every((test) => {
      visit ??= makeVisit();
      return match && test(visit, match.params);
    });
    if (match && passes) return match;
    // Only a plain route that broke a segment constraint has anything left to offer: its other shapes.
    const floor = candidate.plain && !match ? rank + 1 : rank - (rank % MAX_SHAPES) + MAX_SHAPES;
    leaf = search(tree, path, 0, floor, undefined);
  }
  return undefined;
}

function matchLeaf(leaf: Leaf, path: string): Match | undefined {
  if (!leaf.candidate.plain) return matchPath(leaf.candidate, path);
  const params = readParams(leaf, path, true);
  return params && { route: leaf.route, params };
}
