import { pick } from "../../support/objects.ts";
import { type Comparable, shownBy } from "./comparable.ts";
import { type Change, changedFacts, changesOf, factsOf, fingerprint, settingFacts } from "./facts.ts";
import { keyOf, type Pairs, pairRoutes } from "./pair-routes.ts";
import { type ComparedRoute, type ComparedTable, hasUnnamedEndpoint } from "./read-routes.ts";
import { Requests, type RoutedRequest } from "./requests.ts";

type Routes = readonly ComparedRoute[];

/** How table B differs from table A. */
export interface Differences {
  readonly settings: readonly Change[];
  /** In A's order, and then those that only B has. */
  readonly routes: readonly RouteDifference[];
  readonly reordered: readonly Reordering[];
}

export type RouteDifference = Missing | Changed | Moved;

export interface Missing {
  readonly kind: "removed" | "added";
  readonly route: ComparedRoute;
  /** What the other table does with one of the route's requests. */
  readonly instead: RoutedRequest | undefined;
  /** Whether another route has its name there. */
  readonly isNameTaken: boolean;
}

interface Changed {
  readonly kind: "changed";
  readonly route: ComparedRoute;
  readonly to: ComparedRoute;
  readonly changes: readonly Change[];
}

export interface Moved extends Omit<Changed, "kind"> {
  readonly kind: "moved";
  readonly isGuess: boolean;
  /** What B does with some of the route's old GET URLs. */
  readonly oldUrls: readonly (RoutedRequest | undefined)[];
}

/** Both tables have both routes, but in an order that sends a request elsewhere. */
export interface Reordering {
  readonly before: RoutedRequest;
  readonly after: RoutedRequest;
}

export function compareTables(tableA: ComparedTable, tableB: ComparedTable): Differences {
  const comparable = shownBy(tableA, tableB);
  const a = comparablePart(tableA.routes, tableB.routes, comparable);
  const b = comparablePart(tableB.routes, tableA.routes, comparable);
  const { kept, moved, guessed } = pairRoutes(a, b, comparable);
  const [inA, inB] = [sideOf(a), sideOf(b)];

  const ofA = a.flatMap((route): RouteDifference | [] => {
    const to = kept.get(route) ?? moved.get(route);
    if (!to) return missing("removed", route, inA, inB);
    const changes = [...changesOf(route, to, comparable), ...nameChange(route, to, inA, inB)];
    if (kept.has(route)) return changes.length > 0 ? { kind: "changed", route, to, changes } : [];
    const answers = ["GET", ""].includes(route.verb) ? [...inA.requests.answersIn(inB.requests, route, "GET")] : [];
    return { kind: "moved", route, to, changes, isGuess: guessed.has(route), oldUrls: answers };
  });
  const paired = new Set([...kept.values(), ...moved.values()]);
  const added = b.filter((route) => !paired.has(route)).map((route) => missing("added", route, inB, inA));
  return {
    settings: comparable.details ? changedFacts(settingFacts(tableA.settings), settingFacts(tableB.settings)) : [],
    routes: [...ofA, ...added],
    reordered: reorderings(kept, inA, inB, comparable),
  };
}

/** One table's routes, ready to be asked about. */
interface Side {
  readonly requests: Requests;
  readonly places: ReadonlyMap<ComparedRoute, number>;
  readonly names: ReadonlySet<string>;
  readonly namedPaths: ReadonlySet<string>;
}

// Each mounted set has names of its own.
const nameInSet = ({ name, mount }: ComparedRoute): string => `${name} ${mount?.pattern}`;
const namedPath = ({ name, pattern }: ComparedRoute): string => `${name} ${pattern}`;

function sideOf(routes: Routes): Side {
  const named = routes.filter(({ name }) => name !== undefined);
  return {
    requests: new Requests(routes),
    places: new Map(routes.map((route, place) => [route, place])),
    names: new Set(named.map(nameInSet)),
    namedPaths: new Set(named.map(namedPath)),
  };
}

function missing(kind: Missing["kind"], route: ComparedRoute, having: Side, lacking: Side): Missing {
  const [instead] = having.requests.answersIn(lacking.requests, route);
  return { kind, route, instead, isNameTaken: lacking.names.has(nameInSet(route)) };
}

/** Leaves out repeated routes, and the inside of a mount where the other table mounts an app that it cannot look into. */
function comparablePart(table: Routes, other: Routes, comparable: Comparable): ComparedRoute[] {
  const opaqueApps = new Set(other.filter(({ kind, hasRoutes }) => kind === "app" && !hasRoutes).map(keyOf));
  // A table that has both at one path has nothing to stand in for.
  for (const route of other) if (route.hasRoutes) opaqueApps.delete(keyOf(route));
  const isInOpaqueApp = ({ mount }: ComparedRoute): boolean =>
    !!mount && (opaqueApps.has(keyOf(mount)) || isInOpaqueApp(mount));
  const seen = new Set<string>();
  return table.flatMap((route) => {
    const facts = keyOf(route) + fingerprint(factsOf(route, comparable));
    // Two constraint functions may differ, but beside a listing that cannot be told.
    const isRepeat = seen.has(facts) && !route.name && (route.json.predicates === 0 || comparable.listings > 0);
    seen.add(facts);
    if (isRepeat || isInOpaqueApp(route)) return [];
    return route.hasRoutes && opaqueApps.has(keyOf(route)) ? { ...route, hasRoutes: false } : route;
  });
}

/** A name belongs to a path, so it may move from one of the path's verbs to another. */
function nameChange(one: ComparedRoute, other: ComparedRoute, inA: Side, inB: Side): Change[] {
  if (one.name === other.name) return [];
  const isKept = (route: ComparedRoute, { namedPaths }: Side): boolean =>
    !route.name || namedPaths.has(namedPath(route));
  // If a name comes or goes with another route, that route is reported.
  return isKept(one, inB) && isKept(other, inA) ? [] : [["name", one.name ?? "none", other.name ?? "none"]];
}

function reorderings(kept: Pairs["kept"], inA: Side, inB: Side, comparable: Comparable): Reordering[] {
  const isBefore = ({ places }: Side, one: ComparedRoute, other: ComparedRoute): boolean =>
    (places.get(one) as number) < (places.get(other) as number);

  function between(firstA: ComparedRoute, firstB: ComparedRoute, secondA: ComparedRoute): Reordering | [] {
    const secondB = kept.get(secondA);
    if (!secondB || !isBefore(inA, firstA, secondA) || isBefore(inB, firstB, secondB)) return [];
    for (const request of inA.requests.sharedBy(firstA, secondA)) {
      const before = inA.requests.answer(request, (route) => route === firstA || route === secondA);
      const after = inB.requests.answer(request, (route) => route === firstB || route === secondB);
      if (before?.route !== firstA || after?.route !== secondB) continue;
      if (outcomeOf(before, comparable) !== outcomeOf(after, comparable)) return { before, after };
    }
    return [];
  }

  return [...kept]
    .sort(([one], [other]) => (isBefore(inA, one, other) ? -1 : 1))
    .flatMap(([inOne, inOther]) => inA.requests.near(inOne).flatMap((second) => between(inOne, inOther, second)));
}

/** What a request gets, as a text that is equal where two routes do the same with it. */
function outcomeOf({ route, params }: RoutedRequest, comparable: Comparable): string {
  const onlyMatches = (fact: string): boolean => /^(pattern|formats|glob|constraint |default of |:)/.test(fact);
  const effects = pick(factsOf(route, comparable), (fact) => !onlyMatches(fact));
  const unnamed = hasUnnamedEndpoint(route) && namedPath(route);
  return JSON.stringify([fingerprint(effects), Object.entries(params).sort(), unnamed]);
}
