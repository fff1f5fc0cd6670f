import { spellings } from "../href/build-template.ts";
import type { Catalog } from "../href/catalog.ts";
import type { Slot } from "../href/compile-route.ts";
import type { Generator } from "../href/generator.ts";
import { type BoundRoute, bindOptions } from "../href/writer.ts";
import { refuseOption } from "../support/check-options.ts";
import { describe } from "../support/describe.ts";
import { type Fields, own, pick } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import { loadedParent, parentValue } from "./record-values.ts";
import type { TargetPart } from "./target.ts";
import { recordValue } from "./to-param.ts";

/** A segment, and the index of the target's part whose record stands for it. */
export interface Placement {
  readonly slot: Slot;
  readonly part: number;
}

/** How targets of one shape fill a route. It depends on no record's values, so it can be kept. */
export interface Plan {
  readonly route: Route;
  readonly placements: readonly Placement[];
  /** Records that have no segment of their own. They fill those that are left, as a helper's arguments would. */
  readonly looseParts: readonly number[];
  /** The required segments that no record stands for. */
  readonly open: readonly Slot[];
  /** The segments that hold the route's resources, where the request may not stand in for them. */
  readonly notRecalled: readonly string[];
  /** Other placements, for when these leave a segment empty. */
  readonly lastResort: readonly Placement[];
  /** The fields in which a record may hold each parent that it has loaded, as `comment.post`, innermost first. */
  readonly parentFields: readonly (readonly string[])[];
}

export function createPlan(catalog: Catalog, route: Route, placements: readonly Placement[]): Plan {
  const { resources } = route.origin;
  return {
    route,
    placements,
    looseParts: [],
    open: catalog.compiled(route).required.filter((slot) => !placements.some((placed) => placed.slot === slot)),
    // The request's `post_id` says nothing of which post another comment belongs to.
    notRecalled: resources.flatMap(({ segment }) => segment ?? []),
    lastResort: [],
    parentFields: resources
      .slice(0, -1)
      .map(({ model }) => spellings(model))
      .reverse(),
  };
}

/** The `action` among a call's options. */
export function readAction({ action }: Fields): string | undefined {
  if (action == null || (typeof action === "string" && action !== "")) return action ?? undefined;
  return refuseOption("action", `An action is a word such as "edit", not ${describe(action)}.`);
}

/** Finds each segment's value: in the record that stands for it, the options, a foreign key or a default. */
export function bindPlan(
  generator: Generator,
  plan: Plan,
  parts: readonly TargetPart[],
  options: Fields | undefined,
): BoundRoute {
  const writer = generator.writer(plan.route);
  // The action has chosen the route. Most routes have it as a default, and so keep it out of the URL themselves.
  const leaksAction = options?.action !== undefined && writer.route.roles.get("action") !== "fixed";
  const given = leaksAction ? pick(options, (key) => key !== "action") : options;
  const bound = bindOptions(writer, given);
  place(plan.placements, parts, bound);
  if (plan.open.length > 0) fillOpenSlots(generator, plan, parts, bound);
  return bound;
}

function place(placements: readonly Placement[], parts: readonly TargetPart[], { values }: BoundRoute): void {
  for (const { slot, part } of placements) {
    const record = parts[part]?.record as Fields;
    const value = recordValue(record, slot.fields);
    values[slot.index] = value === undefined ? record : value;
  }
}

function fillOpenSlots(generator: Generator, plan: Plan, parts: readonly TargetPart[], bound: BoundRoute): void {
  const { values, writer } = bound;
  if (plan.looseParts.length > 0) placeLooseRecords(generator, plan, parts, bound);
  const records = recordsAround(plan, parts);
  for (const slot of plan.open) {
    const isParent = plan.notRecalled.includes(slot.name);
    if (values[slot.index] != null || (!isParent && writer.defaults[slot.index] != null)) continue;
    values[slot.index] =
      parentValue(records, plan.looseParts.length > 0 ? slot.foreignKeys : slot.pointers) ?? values[slot.index];
  }
  if (plan.lastResort.length > 0 && missingSegments(generator, plan, bound).length > 0)
    place(plan.lastResort, parts, bound);
}

/** Where segments outnumber the records, the records take the last ones: the first are a locale or a tenant. */
function placeLooseRecords(generator: Generator, plan: Plan, parts: readonly TargetPart[], bound: BoundRoute): void {
  const { values, writer } = bound;
  const count = plan.looseParts.length;
  // A record never displaces the id of another model, such as the account that a view has chosen.
  const free = plan.open.filter((slot) => slot.models.length === 0 || !hasValue(generator, plan, bound, slot));
  const unset = free.filter(({ index }) => (values[index] ?? writer.defaults[index]) == null);
  const slots = (unset.length >= count ? unset : free).slice(-count);
  slots.forEach((slot, index) => {
    values[slot.index] = parts[plan.looseParts[index] as number]?.record;
  });
}

/** The target's records, after the parents that they have loaded. Those may know their own parents. */
function recordsAround({ parentFields }: Plan, parts: readonly TargetPart[]): Fields[] {
  const records: Fields[] = [];
  for (const { record } of parts) if (record) records.push(record);
  for (const fields of parentFields) {
    let parent: Fields | undefined;
    for (const record of records) for (const field of fields) parent = loadedParent(record, field) ?? parent;
    if (parent) records.unshift(parent);
  }
  return records;
}

function hasValue({ request }: Generator, plan: Plan, { values, writer }: BoundRoute, { index, name }: Slot): boolean {
  if ((values[index] ?? writer.defaults[index]) != null) return true;
  return request !== undefined && !plan.notRecalled.includes(name) && own(request.params(), name) != null;
}

/** The names of the required segments that nothing gives a value. */
export function missingSegments(generator: Generator, plan: Plan, bound: BoundRoute): string[] {
  const missing: string[] = [];
  for (const slot of plan.open) if (!hasValue(generator, plan, bound, slot)) missing.push(slot.name);
  return missing;
}
