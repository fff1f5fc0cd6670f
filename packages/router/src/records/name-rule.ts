import { bindValues, requiredSegments } from "../generate/bind-arguments.ts";
import type { Catalog } from "../generate/catalog.ts";
import type { Generator } from "../generate/generator.ts";
import type { ModelName } from "../inflect/model-name.ts";
import { type Fields, own } from "../objects.ts";
import type { ResourceOrigin, Route } from "../routes/route.ts";
import { helperStem } from "../routes/table.ts";
import type { Model } from "./models.ts";
import type { TargetPart } from "./target.ts";

/** What the choice of a route depends on in one part of a target: not on the record, but on its kind. */
export type Term =
  | { readonly word: string; readonly name?: undefined; readonly saved?: undefined }
  | { readonly word?: undefined; readonly name: ModelName; readonly saved: boolean };

/** A route that has a target's name. */
export interface NamedPlan {
  readonly route: Route;
  /** The indexes of the parts whose records fill its segments. */
  readonly takes: readonly number[];
  /** Those to use if that leaves a segment empty: every saved record, as in Rails. */
  readonly otherwise: readonly number[];
}

/** A route, the hash form for it, and the required segments that nothing gave a value. */
export interface Filling {
  readonly route: Route;
  readonly params: Fields;
  readonly missing: readonly string[];
}

/** A part's terms: by its own model's name first, and then by its superclasses'. */
export function termsOf({ word, model, saved }: TargetPart): Term[] {
  return model ? model.lineage.map((name) => ({ name, saved })) : [{ word }];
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

/** Whether a resource goes by the name of a model or of one of its superclasses. */
export function servesModel(resource: ResourceOrigin, { lineage }: Model): boolean {
  return lineage.some((name) => isResourceOf(resource, name));
}

/** The routes whose innermost resource serves a model. */
export function routesOfModel({ table }: Catalog, model: Model): Route[] {
  return table.list.filter(({ origin }) => origin.resources.slice(-1).some((resource) => servesModel(resource, model)));
}

/** Rails' rule. It declines where the route has no place for a record, and Rails would take that for the format. */
export function planByName(
  catalog: Catalog,
  terms: readonly Term[],
  action: string | undefined,
): NamedPlan | undefined {
  const route = catalog.table.named.get(helperStem(railsName(terms, action)));
  if (!route) return undefined;
  const { resources, level, word } = route.origin;
  const last = terms.length - 1;
  const saved = [...terms.keys()].filter((index) => terms[index]?.saved);
  const takes = saved.filter((index) => {
    const name = terms[index]?.name as ModelName;
    const homes = resources.filter((resource) => isResourceOf(resource, name));
    const isSingular = homes.length > 0 && homes.every(({ singleton }) => singleton);
    return !isSingular && !(index === last && (action === "new" || level === "new"));
  });

  const template = catalog.template(route);
  const required = requiredSegments(template).length;
  const places = required + Number(template.segments.some(({ name, optional }) => optional && name === "id"));
  // `get("profile")` is a singular resource in all but name.
  const lastName = terms[last]?.name?.singularRouteKey;
  if (takes.length > places && takes.at(-1) === last && lastName && word?.endsWith(lastName)) takes.pop();
  if (takes.length > places) return undefined;
  // A lone basket's id is no value for a scope around it, such as `:account_id`.
  const mayTakeAll = saved.length === required && (terms.length > 1 || resources.length === 0);
  return { route, takes, otherwise: mayTakeAll ? saved : takes };
}

/** Fills a plan's route from a target's records, as a helper would. */
export function fillByName(
  generator: Generator,
  plan: NamedPlan,
  parts: readonly TargetPart[],
  options: Fields,
): Filling {
  const template = generator.catalog.template(plan.route);
  const fallbacks = generator.fallbacks(template);
  const required = requiredSegments(template).map(({ name }) => name);

  function fill(takes: readonly number[]): Filling {
    const records = takes.map((index) => parts[index]?.record);
    const optionalId = records.length > required.length ? { id: records.pop() } : {};
    const params = bindValues(template, records, { ...options, ...optionalId }, fallbacks);
    const missing = required.filter(
      (name) => (own(params, name) ?? own(fallbacks.defaults, name) ?? own(fallbacks.recall?.() ?? {}, name)) == null,
    );
    return { route: plan.route, params, missing };
  }

  const filling = fill(plan.takes);
  return filling.missing.length > 0 ? fill(plan.otherwise) : filling;
}
