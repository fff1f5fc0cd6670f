import { RoutingError } from "../errors/routing-error.ts";
import { own } from "../objects.ts";
import { changeScope, constrain, extendName, extendPath, type Resource, type Scope } from "./scope.ts";

/** The places in a resource where routes can be drawn. */
export type Place = "collection" | "member" | "new" | "nested";

/** The scope inside a `collection`, `member`, `new` or `nested` block. */
export function enterPlace(scope: Scope, place: Place): Scope {
  const resource = scope.resources.at(-1);
  if (!resource || scope.level !== "body") {
    throw new RoutingError("invalid_route", `"${place}" belongs directly inside a resources() or resource() block.`);
  }
  const { singleton, param, member } = resource.origin;
  const shallow = scope.shallow && !singleton;
  switch (place) {
    case "collection":
      return descend(scope, place, resource);
    case "new": {
      const collection = descend(scope, place, resource);
      return changeScope(collection, { path: extendPath(collection.path, own(scope.pathNames, "new") ?? "new") });
    }
    case "member":
      return descend(shallow ? dropParents(scope) : scope, place, resource, singleton ? undefined : param);
    case "nested": {
      const base = shallow && scope.resources.some((outer) => outer.shallow) ? dropParents(scope) : scope;
      const inner = descend(base, place, resource, singleton ? undefined : resource.nestedParam);
      // What holds for `:id` holds for `:post_id`, which is the same value under another name.
      const constraint = own(scope.constraints, param);
      const constraints = constraint === undefined ? undefined : { [resource.nestedParam]: constraint };
      return changeScope(constrain(inner, { constraints }), { namePrefix: extendName(inner.namePrefix, member) });
    }
  }
}

/** Steps into the resource's path, and on into the segment that holds one member if there is one. */
function descend(scope: Scope, level: Place, resource: Resource, segment?: string): Scope {
  return changeScope(scope, {
    level,
    path: extendPath(scope.path, segment ? `${resource.path}/:${segment}` : resource.path),
    resources: scope.resources.with(-1, heldBy(resource, segment)),
  });
}

function dropParents(scope: Scope): Scope {
  return changeScope(scope, {
    path: scope.shallowPath,
    namePrefix: scope.shallowPrefix,
    shortened: scope.resources.length > 1,
    resources: scope.resources.map((resource) => heldBy(resource, undefined)),
  });
}

function heldBy(resource: Resource, segment: string | undefined): Resource {
  if (segment === resource.origin.segment) return resource;
  const { name, model, member, singleton, param } = resource.origin;
  const { path, collection, nestedParam, shallow } = resource;
  return {
    origin: Object.freeze({ name, model, member, singleton, param, segment }),
    path,
    collection,
    nestedParam,
    shallow,
  };
}
