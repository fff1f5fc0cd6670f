// Which route of table B is a route of table A: the one at its path, or else the one that it has moved to.
import { cached } from "../../support/objects.ts";
import { withoutFormat } from "../../table/variants.ts";
import type { Comparable } from "./comparable.ts";
import { factsOf, fingerprint } from "./facts.ts";
import { actionOf, type ComparedRoute, hasUnnamedEndpoint } from "./read-routes.ts";

type Routes = readonly ComparedRoute[];

export interface Pairs {
  /** Routes that take the same paths by the same verb. */
  readonly kept: ReadonlyMap<ComparedRoute, ComparedRoute>;
  readonly moved: ReadonlyMap<ComparedRoute, ComparedRoute>;
  /** The moved routes of A that kept neither their name nor their endpoint, so that the move is a guess. */
  readonly guessed: ReadonlySet<ComparedRoute>;
}

/** What two routes have in common if they are the same one. Nothing, for a route that cannot be told that way. */
type Identity = (route: ComparedRoute) => string | false | undefined;

/** Two routes with one key take the same paths by the same verb, constraints aside. */
export function keyOf({ verb, pattern, anchored }: ComparedRoute): string {
  return `${verb} ${anchored} ${pattern.replace(/(?<!\\)([:*])(?!format\b)[a-z_]\w*/gi, "$1")}`;
}

export function groupBy<T>(items: Iterable<T>, keyFor: (item: T) => string | false | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (typeof key === "string") cached(groups, key, () => []).push(item);
  }
  return groups;
}

/** Gives the name whose helper writes a route's path: `post`, for `posts#update` too. */
export function pathNames(routes: Routes): (route: ComparedRoute) => string | undefined {
  const pathOf = ({ pattern, constraints, mount }: ComparedRoute): string =>
    JSON.stringify([pattern, constraints, mount?.pattern]);
  const named = groupBy(routes, (route) => route.name !== undefined && pathOf(route));
  return (route) => route.name ?? named.get(pathOf(route))?.[0]?.name;
}

export function pairRoutes(a: Routes, b: Routes, comparable: Comparable): Pairs {
  const [kept, moved] = [new Map<ComparedRoute, ComparedRoute>(), new Map<ComparedRoute, ComparedRoute>()];
  const [freeA, freeB] = [new Set(a), new Set(b)];
  const pair = (pairs: typeof kept, one: ComparedRoute, other: ComparedRoute): void => {
    pairs.set(one, other);
    freeA.delete(one);
    freeB.delete(other);
  };

  function keep(identity: Identity): void {
    const key: Identity = (route) => `${keyOf(route)} ${identity(route)}`;
    const candidates = groupBy([...freeB].reverse(), key);
    for (const route of freeA) {
      const other = candidates.get(key(route) as string)?.pop();
      if (other) pair(kept, route, other);
    }
  }

  /** Only where there is no choice. Several routes become one if it needs no other params, as under `shallow`. */
  function move(inA: Identity, inB: Identity = inA, mayMerge = false): void {
    const keyBy = (identity: Identity) => (route: ComparedRoute) => {
      const found = identity(route);
      return found && `${route.verb} ${route.json.locale} ${found}`;
    };
    const targets = groupBy(freeB, keyBy(inB));
    for (const [key, sources] of groupBy(freeA, keyBy(inA))) {
      const [target, rival] = targets.get(key) ?? [];
      if (!target || rival) continue;
      const fills = ({ segments }: ComparedRoute): boolean => target.segments.every((name) => segments.includes(name));
      if (sources.length === 1 || (mayMerge && sources.every(fills)))
        for (const one of sources) pair(moved, one, target);
    }
  }

  const prints = new Map<ComparedRoute, string>();
  const facts = (route: ComparedRoute): string => cached(prints, route, () => fingerprint(factsOf(route, comparable)));
  // Only its route's name tells one function with no name from another.
  keep((route) => `${hasUnnamedEndpoint(route) && route.name} ${facts(route)}`);
  keep(facts);
  keep(({ endpoint }) => endpoint);
  // A redirect at a route's old path is not that route, if the route is found elsewhere.
  keep(({ kind }) => `${kind === "redirect"}`);

  const nameIn = (routes: Routes): Identity => {
    const nameOf = pathNames(routes);
    return (route) => nameOf(route) && `${route.mount?.name} ${nameOf(route)}`;
  };
  if (freeA.size > 0 && freeB.size > 0) {
    move(withParams(endpointOf));
    move(endpointOf, endpointOf, true);
    move(nameIn(a), nameIn(b));
    move(withPath(endpointOf, renamedWords(moved)), withPath(endpointOf));
  }
  const certain = new Set(moved.keys());
  // Beside a listing, a route that is missing has yet to be drawn.
  if (freeA.size > 0 && freeB.size > 0 && comparable.listings !== 1) {
    move(withParams(actionOutsideModules));
    move(actionOutsideModules);
    move(withParams(functionByLastWord));
    move(amongSameActions(freeA, b), amongSameActions(freeB, a));
    move(withPath(endpointOf, renamedWords(moved)), withPath(endpointOf));
  }
  keep(() => "");
  const guessed = [...moved].filter(([one, other]) => !certain.has(one) && endpointOf(one) !== other.endpoint);
  return { kept, moved, guessed: new Set(guessed.map(([one]) => one)) };
}

const endpointOf: Identity = (route) => !hasUnnamedEndpoint(route) && route.endpoint !== "page" && route.endpoint;

/** `posts#show`, for `admin/posts#show`. */
const actionOutsideModules: Identity = ({ kind, endpoint }) => kind === "action" && endpoint.replace(/.*\//, "");

/** A function with no name, or a page, may have gone into a namespace, which changes its route's name. */
const functionByLastWord: Identity = (route) =>
  !endpointOf(route) && `${route.endpoint} ${pathParts(route).findLast((part) => !/[:*]/.test(part))}`;

const withParams =
  (identity: Identity): Identity =>
  (route) =>
    identity(route) && `${identity(route)} ${route.segments}`;

const pathParts = ({ pattern }: ComparedRoute): string[] => withoutFormat(pattern).split("/");

const withPath =
  (identity: Identity, renamed?: ReadonlyMap<string, string>): Identity =>
  (route) =>
    identity(route) &&
    `${identity(route)} ${pathParts(route).map((part) => renamed?.get(part) ?? part.replace(/^:\w+$/, ":"))}`;

/** The words that moves have replaced. They tell which of several routes to `comments#index` has moved where. */
function renamedWords(moved: Pairs["moved"]): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const [one, other] of moved) {
    const [before, after] = [pathParts(one), pathParts(other)];
    if (before.length !== after.length) continue;
    for (const [index, word] of before.entries()) {
      if (word !== after[index] && !word.includes(":")) renamed.set(word, after[index] as string);
    }
  }
  return renamed;
}

/**
 * For a controller that the other table lacks, or lacks several actions of. If another there has gained just those
 * actions, it may be the same one under a new name.
 */
function amongSameActions(unpaired: Iterable<ComparedRoute>, other: Routes): Identity {
  const controllerOf = (route: ComparedRoute): string | undefined => actionOf(route)[0];
  const shapeOf = (route: ComparedRoute): string => `${route.verb} ${actionOf(route)[1]} ${route.segments.length}`;
  const remaining = new Set(other.map(controllerOf));
  const gone = [...groupBy(unpaired, controllerOf)].filter(
    ([controller, routes]) => !remaining.has(controller) || new Set(routes.map(({ endpoint }) => endpoint)).size > 1,
  );
  const actions = new Map(gone.map(([controller, routes]) => [controller, `${routes.map(shapeOf).sort()}`]));
  return (route) => {
    const all = actions.get(controllerOf(route) ?? "");
    return all && `${shapeOf(route)} among ${all}`;
  };
}
