import type { Catalog } from "../href/catalog.ts";
import { plainName, type Slot } from "../href/compile-route.ts";
import type { ModelName } from "../support/inflection/model-name.ts";
import type { ResourceOrigin, Route } from "../table/route.ts";
import { createPlan, type Placement, type Plan } from "./plan.ts";
import type { TargetPart } from "./target.ts";

/** What the choice of a route depends on in one part of a target: not on the record, but on its kind. */
export type Term =
  | { readonly word: string; readonly name?: undefined; readonly saved?: undefined }
  | { readonly word?: undefined; readonly name: ModelName; readonly saved: boolean };

/** A part's term, under its model's own name unless a superclass's is given. */
export function termOf({ word, model, saved }: TargetPart, name?: ModelName): Term {
  return model ? { name: name ?? model.lineage[0], saved } : { word };
}

/** The name that Rails gives a target: `edit_post_comment`. */
export function railsName(terms: readonly Term[], action: string | undefined): string {
  const words = terms.map(({ word, name, saved }, index) => {
    if (!name) return word;
    return saved || action === "new" || index < terms.length - 1 ? name.singularRouteKey : name.routeKey;
  });
  return (action ? [action, ...words] : words).join("_");
}

/** Whether a resource goes by a model's name, with its namespace or without. */
export function isResourceOf(
  { model, member }: ResourceOrigin,
  { singularRouteKey, singular, element }: ModelName,
): boolean {
  return [singularRouteKey, singular, element].some((name) => name === model || name === member);
}

/** Rails' rule: the route with the target's name. It declines where that route has no place for one of the records. */
export function planByName(catalog: Catalog, terms: readonly Term[], action: string | undefined): Plan | undefined {
  const route = catalog.named(railsName(terms, action));
  if (!route) return undefined;
  const { required, trailing } = catalog.compiled(route);
  const optionalId = trailing.find(({ name }) => name === "id");
  const recordIndexes = recordsWithSegment(route, terms, action, required.length + (optionalId ? 1 : 0));
  if (!recordIndexes) return undefined;

  const placements: Placement[] = [];
  const looseParts: number[] = [];
  for (const part of recordIndexes.toReversed()) {
    const free = required.filter((slot) => !placements.some((placed) => placed.slot === slot));
    const slot =
      ownSlot(route, free, terms[part]?.name as ModelName) ?? (part === recordIndexes.at(-1) ? optionalId : undefined);
    if (slot) placements.push({ slot, part });
    else looseParts.unshift(part);
  }
  const byOrder = inOrder(route, required, terms);
  const agrees = placements.every((own) => byOrder.some(({ slot, part }) => slot === own.slot && part === own.part));
  // The caller has named the route, so the request may give its parents, as it may for a helper.
  return { ...createPlan(catalog, route, placements), looseParts, notRecalled: [], lastResort: agrees ? byOrder : [] };
}

/** The indexes of the saved records that need a segment, or `undefined` if they outnumber the segments. */
function recordsWithSegment(
  { origin }: Route,
  terms: readonly Term[],
  action: string | undefined,
  room: number,
): number[] | undefined {
  const last = terms.length - 1;
  const indexes = [...terms.keys()].filter((index) => {
    const { name, saved } = terms[index] as Term;
    if (!name || !saved || (index === last && (action === "new" || origin.level === "new"))) return false;
    const homes = origin.resources.filter((resource) => isResourceOf(resource, name));
    return homes.length === 0 || homes.some(({ singleton }) => !singleton);
  });
  // `get("profile")` is a singular resource in all but name.
  const lastName = terms[last]?.name?.singularRouteKey;
  if (indexes.length > room && indexes.at(-1) === last && lastName && origin.word?.endsWith(lastName)) indexes.pop();
  return indexes.length > room ? undefined : indexes;
}

/** The last free segment that stands for a model: that of its resource, or one named like `:post_id`. */
function ownSlot({ origin }: Route, free: readonly Slot[], name: ModelName): Slot | undefined {
  return free.findLast((slot) => {
    const resource = origin.resources.find(({ segment }) => segment === slot.name);
    return resource ? isResourceOf(resource, name) : slot.models.includes(plainName(name.element));
  });
}

/**
 * Rails gives each saved record the next segment, even one that needs no id, as a singular resource's does. That is
 * how a ticket fills `/ticket/:code`. But its id is no value for a scope around it, such as `/:account_id/ticket`.
 */
function inOrder(route: Route, required: readonly Slot[], terms: readonly Term[]): Placement[] {
  const saved = [...terms.keys()].filter((index) => terms[index]?.saved);
  if (saved.length !== required.length || required.some((slot) => slot.name === "format" || isOfScope(route, slot)))
    return [];
  // A lone record names no parent, so it cannot mean to fill one.
  if (terms.length === 1 && route.origin.resources.some(({ segment }) => segment !== undefined)) return [];
  return required.map((slot, index) => ({ slot, part: saved[index] as number }));
}

/** Whether a segment comes before the path of a route's resources. */
function isOfScope({ origin: { resources }, pattern }: Route, { name }: Slot): boolean {
  const [outermost] = resources;
  if (!outermost || resources.some(({ segment }) => segment === name)) return false;
  const [before = "", after = ""] = pattern.replace("(.:format)", "").split(new RegExp(`[:*]${name}\\b`));
  return after !== "" && !before.includes(outermost.name);
}
