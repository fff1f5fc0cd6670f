import { cached, own, pick } from "../../support/objects.ts";
import { URL_KEYS } from "../../table/constraints.ts";
import { showValue } from "../inspect/rows.ts";
import { type Entry, regExpOf } from "./read-entries.ts";
import { type Answer, Requests } from "./requests.ts";

/** One way in which table B differs from table A. */
export type Difference =
  /** `instead` is what the other table does with one of the route's requests. It may have the route's name too. */
  | {
      readonly kind: "removed" | "added";
      readonly entry: Entry;
      readonly instead: Answer | undefined;
      readonly isNameTaken: boolean;
    }
  | { readonly kind: "changed"; readonly entry: Entry; readonly changes: readonly Change[] }
  /** Both tables have both routes, but in an order that sends a request elsewhere. */
  | { readonly kind: "reordered"; readonly before: Answer; readonly after: Answer };

export type Change = readonly [fact: string, before: string, after: string];

/** What two tables both tell. A fact that one of them cannot show is no difference. */
interface Shown {
  /** Whether one is Rails' listing, or both are. */
  readonly listings: number;
  readonly middleware: boolean;
}

export function compareTables(wholeA: readonly Entry[], wholeB: readonly Entry[]): Difference[] {
  const listings = [wholeA, wholeB].filter((table) => table.some((entry) => entry.fromListing)).length;
  const shown = { listings, middleware: listings === 0 && [...wholeA, ...wholeB].every((entry) => entry.middleware) };
  const [a, b] = [comparablePart(wholeA, wholeB, shown), comparablePart(wholeB, wholeA, shown)];
  const pairs = pairUp(a, b, shown);
  const paired = new Set(pairs.values());
  const [inA, inB] = [new Requests(a), new Requests(b)];
  const differences: Difference[] = [];

  for (const entry of a) {
    const other = pairs.get(entry);
    if (!other) differences.push(missing("removed", entry, inA, inB));
    const changes = other ? [...changesOf(entry, other, shown), ...nameChange(entry, other, a, b)] : [];
    if (changes.length > 0) differences.push({ kind: "changed", entry, changes });
  }
  for (const entry of b) {
    if (!paired.has(entry)) differences.push(missing("added", entry, inB, inA));
  }
  return [...differences, ...reorderings(pairs, inA, inB)];
}

function missing(kind: "removed" | "added", entry: Entry, having: Requests, lacking: Requests): Difference {
  // Each mounted set has names of its own.
  const isNameTaken = lacking.entries.some(
    ({ name, mount }) => name !== undefined && name === entry.name && mount?.pattern === entry.mount?.pattern,
  );
  return { kind, entry, instead: having.answerElsewhere(entry, lacking), isNameTaken };
}

/** Two routes with one key take the same paths by the same verb, constraints aside. */
function keyOf({ verb, pattern, anchored }: Entry): string {
  return `${verb} ${anchored} ${pattern.replace(/(?<!\\)([:*])(?!format\b)[a-z_]\w*/gi, "$1")}`;
}

/** Leaves out repeated routes, and the inside of a mount where the other table mounts an app that it cannot look into. */
function comparablePart(table: readonly Entry[], other: readonly Entry[], shown: Shown): Entry[] {
  const closedApps = new Set(other.filter(({ kind, hasRoutes }) => kind === "app" && !hasRoutes).map(keyOf));
  const isInClosed = ({ mount }: Entry): boolean => !!mount && (closedApps.has(keyOf(mount)) || isInClosed(mount));
  const seen = new Set<string>();
  return table.flatMap((entry) => {
    const facts = JSON.stringify([keyOf(entry), factsOf(entry, shown)]);
    // Two constraint functions may differ, but beside a listing that cannot be told.
    const isRepeat = seen.has(facts) && !entry.name && (entry.predicates === 0 || shown.listings > 0);
    seen.add(facts);
    if (isRepeat || isInClosed(entry)) return [];
    return entry.hasRoutes && closedApps.has(keyOf(entry)) ? { ...entry, hasRoutes: false } : entry;
  });
}

/** Each route of A with its route in B, in A's order. Among those with one key, equal ones pair up first. */
function pairUp(a: readonly Entry[], b: readonly Entry[], shown: Shown): Map<Entry, Entry> {
  const free = new Map<string, Entry[]>();
  for (const entry of b) cached(free, keyOf(entry), () => []).push(entry);
  const found = new Map<Entry, Entry>();
  const tests = [
    (one: Entry, other: Entry) => changesOf(one, other, shown).length === 0,
    (one: Entry, other: Entry) => one.endpoint === other.endpoint,
    () => true,
  ];
  for (const isPair of tests) {
    for (const entry of a.filter((one) => !found.has(one))) {
      const candidates = free.get(keyOf(entry)) ?? [];
      const index = candidates.findIndex((other) => isPair(entry, other));
      if (index !== -1) found.set(entry, candidates.splice(index, 1)[0] as Entry);
    }
  }
  return new Map(a.flatMap((entry) => (found.has(entry) ? [[entry, found.get(entry) as Entry]] : [])));
}

function changesOf(one: Entry, other: Entry, shown: Shown): Change[] {
  const [before, after] = [factsOf(one, shown), factsOf(other, shown)];
  // Rails and a route file call an app by different names, and a route set has none.
  const isSameApp =
    one.kind === "app" &&
    other.kind === "app" &&
    (shown.listings === 1 || one.hasRoutes || other.hasRoutes || !shown.middleware);
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .map((fact): Change => [fact, own(before, fact) || "none", own(after, fact) || "none"])
    .filter(([fact, was, is]) => was !== is && !(fact === "endpoint" && isSameApp));
}

/** A name belongs to a path, so it may move from one of the path's verbs to another. */
function nameChange(one: Entry, other: Entry, a: readonly Entry[], b: readonly Entry[]): Change[] {
  if (one.name === other.name) return [];
  const isKept = ({ name, pattern }: Entry, table: readonly Entry[]): boolean =>
    !name || table.some((entry) => entry.name === name && entry.pattern === pattern);
  // If a name comes or goes with another route, that route is reported.
  return isKept(one, b) && isKept(other, a) ? [] : [["name", one.name ?? "none", other.name ?? "none"]];
}

function factsOf(entry: Entry, { listings, middleware }: Shown): Record<string, string> {
  const { pattern, endpoint, predicates, formats } = entry;
  const named = (label: string, values: Readonly<Record<string, string>>): Record<string, string> =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [`${label}${key}`, value]));
  const defaults = Object.fromEntries(Object.entries(entry.defaults).map(([key, value]) => [key, showValue(value)]));
  if (listings === 0) {
    return {
      ...{ pattern, endpoint, formats: formats ? showValue(formats.toSorted()) : "" },
      ...named("constraint on ", oneSpelling(entry.constraints)),
      ...named("default of ", defaults),
      "constraint functions": String(predicates || ""),
      middleware: middleware ? (entry.middleware ?? []).join(", ") : "",
    };
  }
  // Rails prints one value for each key: a segment's constraint, or else the default.
  const isPrinted = (key: string): boolean => entry.segments.includes(key) && !["controller", "action"].includes(key);
  const printed = { ...defaults, ...pick(entry.constraints, (key) => isPrinted(key) && !URL_KEYS.includes(key)) };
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

function reorderings(pairs: ReadonlyMap<Entry, Entry>, inA: Requests, inB: Requests): Difference[] {
  const ordered = [...pairs].map(([a, b]) => ({ a, b, place: inB.entries.indexOf(b) }));
  return ordered.flatMap((first, index) =>
    ordered.slice(index + 1).flatMap((second): Difference[] => {
      if (second.place > first.place) return [];
      for (const request of inA.sharedBy(first.a, second.a)) {
        const before = inA.answer(request, [first.a, second.a]);
        const after = inB.answer(request, [first.b, second.b]);
        if (before?.entry === first.a && after?.entry === second.b && before.outcome !== after.outcome) {
          return [{ kind: "reordered", before, after }];
        }
      }
      return [];
    }),
  );
}
