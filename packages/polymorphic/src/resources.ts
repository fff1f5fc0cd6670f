import type { Route } from "@switchyard/router";
import { type Catalog, isResourceOf, type Model } from "@switchyard/router/internal";

/** One of the resources around a route. */
export type Resource = Route["origin"]["resources"][number];

/** Whether a resource goes by the name of a model or of one of its superclasses. */
export function servesModel(resource: Resource, { lineage }: Model): boolean {
  return lineage.some((name) => isResourceOf(resource, name));
}

/** The routes whose innermost resource serves a model. */
export function routesOfModel(catalog: Catalog, model: Model): Route[] {
  return catalog
    .routes()
    .filter(({ origin }) => origin.resources.slice(-1).some((resource) => servesModel(resource, model)));
}
