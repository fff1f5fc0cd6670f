import { underscore } from "../../support/inflection/case.ts";
import type { GeneratedSet, NamedRoute } from "./named-routes.ts";
import { claimName } from "./syntax.ts";

/** What a route's helper is exported as: `editPostPath`, or `edit_post_path`. */
export function exportName({ stem, snakeStem }: NamedRoute, suffix: string): string {
  return snakeStem === undefined ? stem + suffix : `${snakeStem}_${suffix.toLowerCase()}`;
}

/** The same set, with its helpers named as Rails names them. A mounted route gives way where two names are the same. */
export function inSnakeCase(set: GeneratedSet, prefix = "", taken: Set<string> = new Set()): GeneratedSet {
  const routes = set.routes.map((named) => {
    const { name } = named.description;
    // The `_` keeps a name such as `new` from counting as a reserved word.
    const claimed = claimName(`_${prefix}${named.route.fromListing ? name : underscore(name)}`, taken);
    return { ...named, snakeStem: claimed.slice(1) };
  });
  const mounts = routes.flatMap(({ description: { name }, snakeStem }) => {
    const inner = set.mounts.get(name);
    return inner ? [[name, inSnakeCase(inner, `${snakeStem}_`, taken)] as const] : [];
  });
  return { ...set, routes, mounts: new Map(mounts) };
}
