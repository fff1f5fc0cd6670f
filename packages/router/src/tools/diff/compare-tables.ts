import { cached, own, pick } from "../../support/objects.ts";
import { URL_KEYS } from "../../table/constraints.ts";
import { showValue } from "../inspect/rows.ts";
import { type ComparedRoute, regExpOf } from "./read-routes.ts";
import { Requests, type RoutedRequest } from "./requests.ts";

/** One way in which table B differs from table A. */
export type Difference =
  /** `instead` is what the other table does with one of the route's requests. It may have the route's name too. */
  | {
      readonly kind: "removed" | "added";
      readonly route: ComparedRoute;
      readonly instead: RoutedRequest | undefined;
      readonly isNameTaken: boolean;
    }
  | { readonly kind: "changed"; readonly route: ComparedRoute; readonly changes: readonly Change[] }
  /** Both tables have both routes, but in an order that sends a request elsewhere. */
  | { readonly kind: "reordered"; readonly before: RoutedRequest; readonly after: RoutedRequest };

export type Change = readonly [fact: string, before: string, after: string];

/** What both tables record. Rails' listing has no middleware, for one, so beside it middleware is not compared. */
interface Comparable {
  /** How many of the two are Rails' listings. */
  readonly listings: number;
  readonly middleware: boolean;
}

export function compareTables(wholeA: readonly ComparedRoute[], wholeB: readonly ComparedRoute[]): Difference[] {
  const listings = [wholeA, wholeB].filter((table) => table.some((route) => route.fromListing)).length;
  const comparable = {
    listings,
    middleware: listings === 0 && [...wholeA, ...wholeB].every((route) => route.middleware),
  };
  const [a, b] = [comparablePart(wholeA, wholeB, comparable), comparablePart(wholeB, wholeA, comparable)];
  const pairs = pairUp(a, b, comparable);
  const paired = new Set(pairs.values());
  const [inA, inB] = [new Requests(a), new Requests(b)];
  const differences: Difference[] = [];

  for (const route of a) {
    const other = pairs.get(route);
    if (!other) differences.push(missing("removed", route, inA, inB));
    const changes = other ? [...changesOf(route, other, comparable), ...nameChange(route, other, a, b)] : [];
    if (changes.length > 0) differences.push({ kind: "changed", route, changes });
  }
  for (const route of b) {
    if (!paired.has(route)) differences.push(missing("added", route, inB, inA));
  }
  return [...differences, ...reorderings(pairs, inA, inB)];
}

function missing(kind: "removed" | "added", route: ComparedRoute, having: Requests, lacking: Requests): Difference {
  // Each mounted set has names of its own.
  const isNameTaken = lacking.routes.some(
    ({ name, mount }) => name !== undefined && name === route.name && mount?.pattern === route.mount?.pattern,
  );
  return { kind, route, instead: having.routeInOtherTable(route, lacking), isNameTaken };
}

/** Two routes with one key take the same paths by the same verb, constraints aside. */
function keyOf({ verb, pattern, anchored }: ComparedRoute): string {
  return `${verb} ${anchored} ${pattern.replace(/(?<!\\)([:*])(?!format\b)[a-z_]\w*/gi, "$1")}`;
}

/** Leaves out repeated routes, and the inside of a mount where the other table mounts an app that it cannot look into. */
function comparablePart(
  table: readonly ComparedRoute[],
  other: readonly ComparedRoute[],
  comparable: Comparable,
): ComparedRoute[] {
  const opaqueApps = new Set(other.filter(({ kind, hasRoutes }) => kind === "app" && !hasRoutes).map(keyOf));
  const isInOpaqueApp = ({ mount }: ComparedRoute): boolean =>
    !!mount && (opaqueApps.has(keyOf(mount)) || isInOpaqueApp(mount));
  const seen = new Set<string>();
  return table.flatMap((route) => {
    const facts = JSON.stringify([keyOf(route), factsOf(route, comparable)]);
    // Two constraint functions may differ, but beside a listing that cannot be told.
    const isRepeat = seen.has(facts) && !route.name && (route.predicates === 0 || comparable.listings > 0);
    seen.add(facts);
    if (isRepeat || isInOpaqueApp(route)) return [];
    return route.hasRoutes && opaqueApps.has(keyOf(route)) ? { ...route, hasRoutes: false } : route;
  });
}

/** Each route of A with its route in B, in A's order. Among those with one key, equal ones pair up first. */
function pairUp(
  a: readonly ComparedRoute[],
  b: readonly ComparedRoute[],
  comparable: Comparable,
): Map<ComparedRoute, ComparedRoute> {
  const free = new Map<string, ComparedRoute[]>();
  for (const route of b) cached(free, keyOf(route), () => []).push(route);
  const found = new Map<ComparedRoute, ComparedRoute>();
  const tests = [
    (one: ComparedRoute, other: ComparedRoute) => changesOf(one, other, comparable).length === 0,
    (one: ComparedRoute, other: ComparedRoute) => one.endpoint === other.endpoint,
    () => true,
  ];
  for (const isPair of tests) {
    for (const route of a.filter((one) => !found.has(one))) {
      const candidates = free.get(keyOf(route)) ?? [];
      const index = candidates.findIndex((other) => isPair(route, other));
      if (index !== -1) found.set(route, candidates.splice(index, 1)[0] as ComparedRoute);
    }
  }
  return new Map(a.flatMap((route) => (found.has(route) ? [[route, found.get(route) as ComparedRoute]] : [])));
}

function changesOf(one: ComparedRoute, other: ComparedRoute, comparable: Comparable): Change[] {
  const [before, after] = [factsOf(one, comparable), factsOf(other, comparable)];
  // Rails and a route file call an app by different names, and a route set has none.
  const isSameApp =
    one.kind === "app" &&
    other.kind === "app" &&
    (comparable.listings === 1 || one.hasRoutes || other.hasRoutes || !comparable.middleware);
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .map((fact): Change => [fact, own(before, fact) || "none", own(after, fact) || "none"])
    .filter(([fact, was, is]) => was !== is && !(fact === "endpoint" && isSameApp));
}

/** A name belongs to a path, so it may move from one of the path's verbs to another. */
function nameChange(
  one: ComparedRoute,
  other: ComparedRoute,
  a: readonly ComparedRoute[],
  b: readonly ComparedRoute[],
): Change[] {
  if (one.name === other.name) return [];
  const isKept = ({ name, pattern }: ComparedRoute, table: readonly ComparedRoute[]): boolean =>
    !name || table.some((route) => route.name === name && route.pattern === pattern);
  // If a name comes or goes with another route, that route is reported.
  return isKept(one, b) && isKept(other, a) ? [] : [["name", one.name ?? "none", other.name ?? "none"]];
}

function factsOf(route: ComparedRoute, { listings, middleware }: Comparable): Record<string, string> {
  const { pattern, endpoint, predicates, formats } = route;
  const named = (label: string, values: Readonly<Record<string, string>>): Record<string, string> =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [`${label}${key}`, value]));
  const defaults = Object.fromEntries(Object.entries(route.defaults).map(([key, value]) => [key, showValue(value)]));
  if (listings === 0) {
    return {
      ...{ pattern, endpoint, formats: formats ? showValue(formats.toSorted()) : "" },
      ...named("constraint on ", oneSpelling(route.constraints)),
      ...named("default of ", defaults),
      "constraint functions": String(predicates || ""),
      middleware: middleware ? (route.middleware ?? []).join(", ") : "",
    };
  }
  // Rails prints one value for each key: a segment's constraint, or else the default.
  const isPrinted = (key: string): boolean => route.segments.includes(key) && !["controller", "action"].includes(key);
  const printed = { ...defaults, ...pick(route.constraints, (key) => isPrinted(key) && !URL_KEYS.includes(key)) };
  return { pattern, endpoint, ...named(":", oneSpelling(printed)) };
}

/** `"en"`, `["en"]` and `/en/` ask for the same. */
function oneSpelling(constraints: Readonly<Record<string, string>>): Record<string, string> {
  const respell = (text: string): string => {
    const regExp = /^(\/|"|\["|\[?\d+[\d,]*\]?$)/.test(text) ? regExpOf(text) : undefined;
    return regExp && /^[\w|-]+$/.test(regExp.source) && !regExp.flags
      ? regExp.source
          .split("|")
          .sort()
          .map((one) => showValue(one))
          .join(" or ")
      : text;
  };
  return Object.fromEntries(Object.entries(constraints).map(([key, text]) => [key, respell(text)]));
}

function reorderings(pairs: ReadonlyMap<ComparedRoute, ComparedRoute>, inA: Requests, inB: Requests): Difference[] {
  const ordered = [...pairs].map(([a, b]) => ({ a, b, place: inB.routes.indexOf(b) }));
  return ordered.flatMap((first, index) =>
    ordered.slice(index + 1).flatMap((second): Difference[] => {
      if (second.place > first.place) return [];
      for (const request of inA.sharedBy(first.a, second.a)) {
        const before = inA.answer(request, [first.a, second.a]);
        const after = inB.answer(request, [first.b, second.b]);
        if (before?.route === first.a && after?.route === second.b && before.outcome !== after.outcome) {
          return [{ kind: "reordered", before, after }];
        }
      }
      return [];
    }),
  );
}
