import {
  type Fields,
  type Filling,
  fieldValue,
  type Generator,
  isObject,
  own,
  requiredSegments,
  spellings,
  type TargetPart,
} from "@switchyard/router/internal";
import type { FittedPlan } from "./fit-rule.ts";

/** Finds each segment's value: in the record that stands for it, the options, a foreign key or a default. */
export function fillFitted(
  generator: Generator,
  plan: FittedPlan,
  parts: readonly TargetPart[],
  options: Fields,
): Filling {
  const { resources } = plan.route.origin;
  const template = generator.catalog.template(plan.route);
  const { defaults, recall } = generator.fallbacks(template);
  const records = recordsAround(plan, parts);
  const values = new Map<string, unknown>();
  const missing: string[] = [];

  for (const { name, links } of requiredSegments(template)) {
    const at = resources.findIndex(({ segment }) => segment === name);
    const part = parts[plan.partOf[at] ?? -1];
    if (part?.saved) {
      values.set(name, part.record);
    } else if (own(options, name) == null && (at !== -1 || own(defaults, name) == null)) {
      const linked = records.map((record) => fieldValue(record, links)).findLast((value) => value != null);
      // The request's `post_id` says nothing of which post another comment belongs to, so only scopes are recalled.
      const fallback = own(defaults, name) ?? (at === -1 && recall ? own(recall(), name) : undefined);
      if (linked != null) values.set(name, linked);
      else if (fallback == null) missing.push(name);
    }
  }
  return { route: plan.route, params: { ...options, ...Object.fromEntries(values) }, missing };
}

/** The target's records, after the parents that they have loaded, as `comment.post` is. Those may know their own. */
function recordsAround({ route }: FittedPlan, parts: readonly TargetPart[]): Fields[] {
  const records = parts.map(({ record }) => record).filter(isObject);
  for (const { model } of route.origin.resources.slice(0, -1).reverse()) {
    const parent = records.map((record) => fieldValue(record, spellings(model))).findLast(isObject);
    if (parent) records.unshift(parent);
  }
  return records;
}
