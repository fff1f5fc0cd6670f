import type { Route } from "@switchyard/router";
import {
  type Catalog,
  createPlan,
  isResourceOf,
  type ModelName,
  type Plan,
  type Term,
} from "@switchyard/router/internal";
import type { Resource } from "./resources.ts";

/** A route whose own resources account for every part of a target. */
interface Fit {
  readonly route: Route;
  /** For each of the route's resources, the index of the part that stands for it, if one does. */
  readonly partOf: readonly (number | undefined)[];
  /** How much the target left unsaid, such as a namespace. The routes that assume the least are tried first. */
  readonly assumed: number;
}

/** One reading of a target: what it wants done, and to which of its terms. */
interface Reading {
  readonly action: string | undefined;
  readonly first: number;
  readonly last: number;
  /** Whether the action is a word drawn in a resource's block, as in `[post, "cover"]`. */
  readonly nested: boolean;
}

const MEMBER_WORDS = ["show", "update", "destroy"];
const COLLECTION_WORDS = ["index", "create"];

/** Outweighs any number of namespaces: a record's own route comes before its collection's. */
const OTHER_LEVEL = 1000;

/** The routes that fit a target, in groups of equal standing, the best first. */
export function planByFit(catalog: Catalog, given: readonly Term[], action: string | undefined): Plan[][] {
  // Words alone are a route's name, and that is either there or not.
  if (given.every((term) => !term.name)) return [];
  const { underscore } = catalog.table.inflector;
  const terms = given.map((term) => (term.name ? term : { word: underscore(term.word) }));
  const fits = readingsOf(terms, action && underscore(action)).flatMap((reading) =>
    catalog.routes().flatMap((route) => fit(route, terms, reading) ?? []),
  );
  const standings = [...new Set(fits.map(({ assumed }) => assumed))].sort((a, b) => a - b);
  return standings.map((standing) =>
    onePerPath(fits.filter(({ assumed }) => assumed === standing)).map((found) => toPlan(catalog, found, terms)),
  );
}

/** Routes that differ only in their verb lead to one place. A link wants the one that takes GET. */
function onePerPath(fits: readonly Fit[]): Fit[] {
  const takesGet = ({ route }: Fit): number => Number(route.verbs.length === 0 || route.verbs.includes("GET"));
  const sorted = fits.toSorted((a, b) => takesGet(b) - takesGet(a));
  return sorted.filter(
    ({ route }, index) => sorted.findIndex((other) => other.route.pattern === route.pattern) === index,
  );
}

function toPlan(catalog: Catalog, { route, partOf }: Fit, terms: readonly Term[]): Plan {
  const placements = catalog.compiled(route).required.flatMap((slot) => {
    const part = partOf[route.origin.resources.findIndex(({ segment }) => segment === slot.name)];
    return part !== undefined && terms[part]?.saved ? { slot, part } : [];
  });
  return createPlan(catalog, route, placements);
}

function readingsOf(terms: readonly Term[], action: string | undefined): Reading[] {
  const last = terms.length - 1;
  const readings = [{ action, first: 0, last, nested: false }];
  if (action !== undefined || last === 0) return readings;
  const [leading, trailing] = [terms[0]?.word, terms[last]?.word];
  if (leading) readings.push({ action: leading, first: 1, last, nested: false });
  if (trailing) readings.push({ action: trailing, first: 0, last: last - 1, nested: true });
  return readings;
}

function fit(route: Route, terms: readonly Term[], reading: Reading): Fit | undefined {
  const { resources } = route.origin;
  const innermost = resources.at(-1);
  const subject = terms[reading.last];
  if (!innermost || !subject || !standsFor(subject, innermost, route)) return undefined;
  const levelCost = costOfLevel(route, innermost, subject, reading);
  if (levelCost === undefined) return undefined;

  const partOf: (number | undefined)[] = resources.map(() => undefined);
  const stated = new Set(terms.flatMap(({ name }) => (name ? namespacesOf(name) : [])));
  let inside = resources.length;
  for (let index = reading.last; index >= reading.first; index--) {
    const term = terms[index] as Term;
    const found = resources.findLastIndex((resource, at) => at < inside && standsFor(term, resource, route));
    if (found !== -1) {
      partOf[found] = index;
      inside = found;
    } else if (term.word && route.origin.scopes.includes(term.word)) {
      stated.add(term.word);
    } else {
      return undefined;
    }
  }
  const unsaid = [
    ...route.origin.scopes,
    ...resources.flatMap(({ singleton, member }, at) => (singleton && partOf[at] === undefined ? member : [])),
  ];
  return { route, partOf, assumed: levelCost + unsaid.filter((name) => !stated.has(name)).length };
}

const namespacesOf = ({ i18nKey }: ModelName): string[] => i18nKey.split("/").slice(0, -1);

function standsFor({ word, name }: Term, resource: Resource, route: Route): boolean {
  if (!name) return word === resource.name || word === resource.member || word === resource.model;
  if (!isResourceOf(resource, name)) return false;
  if (name.singularRouteKey === resource.model || name.singularRouteKey === resource.member) return true;
  // `Blog::Post` is not just any `posts`: its namespace must show in a scope, a parent or the controller's module.
  const { scopes, resources } = route.origin;
  const around = [
    ...scopes,
    ...resources.flatMap(({ name, model }) => [name, model]),
    ...`${route.defaults.controller}`.split("/"),
  ];
  return namespacesOf(name).every((namespace) => around.includes(namespace));
}

/** What it costs to take the route for the action, or `undefined` if it does something else. */
function costOfLevel(
  route: Route,
  { singleton }: Resource,
  subject: Term,
  { action, nested }: Reading,
): number | undefined {
  const { level, word = "" } = route.origin;
  if (nested) return word === action && (level === "nested" || (singleton && level === "member")) ? 0 : undefined;
  const onMember = level === "member" || level === "nested";
  if (onMember && !singleton && !subject.saved) return undefined;

  if (action === undefined) {
    const usual = singleton ? [...MEMBER_WORDS, "create"] : subject.saved ? MEMBER_WORDS : COLLECTION_WORDS;
    return usual.includes(word) && level !== "nested" && level !== "new" ? 0 : undefined;
  }
  if (level === "new" && action === `${word}_new`) return 0;
  if (action !== word && action !== route.defaults.action) return undefined;
  const usualLevel = singleton || subject.saved ? "member" : "collection";
  return level === usualLevel && action === word ? 0 : OTHER_LEVEL;
}
