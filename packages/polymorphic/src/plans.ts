import {
  BoundedMap,
  type Catalog,
  cached,
  type NamedPlan,
  planByName,
  railsName,
  type TargetPart,
  type Term,
  termsOf,
} from "@switchyard/router/internal";
import { type FittedPlan, planByFit } from "./fit-rule.ts";

/** The routes to try for one way of naming a target's models. Which of them applies depends on the records' values. */
export interface Plans {
  /** The name that Rails would call. */
  readonly name: string;
  readonly named: NamedPlan | undefined;
  readonly fitted: readonly (readonly FittedPlan[])[];
}

/** Beyond this, further superclasses are not tried. Only a long target of deep hierarchies gets there. */
const MAX_NAMINGS = 64;

const createCache = (): Map<string, Plans[]> => new BoundedMap();

/** The plans for a kind of target: under its models' own names, and then under their superclasses'. */
export function plansFor(catalog: Catalog, parts: readonly TargetPart[], action: string | undefined): readonly Plans[] {
  const kinds = parts.map(({ word, model, saved }) => word ?? [saved, ...model.lineage.map(({ name }) => name)]);
  return cached(catalog.memo(createCache), JSON.stringify([action, kinds]), () =>
    namings(parts).map((terms) => ({
      name: railsName(terms, action),
      named: planByName(catalog, terms, action) ?? planBySibling(catalog, terms, action),
      fitted: planByFit(catalog, terms, action),
    })),
  );
}

function namings(parts: readonly TargetPart[]): Term[][] {
  return parts.reduce<Term[][]>(
    (starts, part) => starts.flatMap((start) => termsOf(part).map((term) => [...start, term])).slice(0, MAX_NAMINGS),
    [[]],
  );
}

/** `show` and `destroy` have no names of their own. They share a path, and a controller, with the route that has. */
function planBySibling(catalog: Catalog, terms: readonly Term[], action: string | undefined): NamedPlan | undefined {
  const plan = action === undefined ? undefined : planByName(catalog, terms, undefined);
  if (!plan) return undefined;
  const { pattern, defaults } = plan.route;
  const route = catalog
    .routesOf(defaults.controller)
    .find((other) => other.pattern === pattern && other.defaults.action === action);
  return route && { ...plan, route };
}
