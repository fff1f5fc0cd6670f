import type { Route } from "@switchyard/router";
import { type Catalog, isResourceOf, type Model } from "@switchyard/router/internal";

/** One of the resources around a route. */
export type Resource = Route["origin"]["resources"][number];

/** Whether a resource goes by the name of a model or of one of its superclasses. */
export function servesModel(resource: Resource, { lineage }: Model): boolean {
  return lineage.some((name) => isResourceOf(resource, name));
}

/** Whether a route acts on a record of another model. A singular resource has no id, and so no other record. */
export function belongsToOtherModel(route: Route | undefined, model: Model): boolean {
  const resource = route?.origin.resources.at(-1);
  return resource !== undefined && !resource.singleton && !servesModel(resource, model);
}

/** The routes whose innermost resource serves a model. */
export function routesOfModel(catalog: Catalog, model: Model): Route[] {
  return catalog
    .routes()
    .filter(({ origin }) => origin.resources.slice(-1).some((resource) => servesModel(resource, model)));
}
