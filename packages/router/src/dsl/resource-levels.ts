import { own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { changeScope, constrain, extendName, extendPath, type Resource, type Scope } from "./scope.ts";

/** Where in a resource a route is drawn: on all of it, on one member, on its form, or under a member. */
export type ResourceLevel = "collection" | "member" | "new" | "nested";

/** The scope inside a `collection`, `member`, `new` or `nested` block. */
export function enterLevel(scope: Scope, level: ResourceLevel): Scope {
  const resource = scope.resources.at(-1);
  if (!resource || scope.level !== "body") {
    throw new RoutingError("invalid_route", `"${level}" belongs directly inside a resources() or resource() block.`);
  }
  const { singleton, param, member } = resource.origin;
  const shallow = scope.shallow && !singleton;
  switch (level) {
    case "collection":
      return descend(scope, level, resource);
    case "new": {
      const collection = descend(scope, level, resource);
      return changeScope(collection, { path: extendPath(collection.path, own(scope.pathNames, "new") ?? "new") });
    }
    case "member":
      return descend(shallow ? dropParents(scope) : scope, level, resource, singleton ? undefined : param);
    case "nested": {
      const base = shallow && scope.resources.some((parent) => parent.shallow) ? dropParents(scope) : scope;
      const inner = descend(base, level, resource, singleton ? undefined : resource.nestedParam);
      // A constraint on the resource's `:id` applies to `:post_id` too, since both hold the same value.
      const constraint = own(scope.constraints, param);
      const constraints = constraint === undefined ? undefined : { [resource.nestedParam]: constraint };
      return changeScope(constrain(inner, { constraints }), { namePrefix: extendName(inner.namePrefix, member) });
    }
  }
}

/** Steps into the resource's path, and on into the segment that holds one member if there is one. */
function descend(scope: Scope, level: ResourceLevel, resource: Resource, segment?: string): Scope {
  return changeScope(scope, {
    level,
    path: extendPath(scope.path, segment ? `${resource.path}/:${segment}` : resource.path),
    resources: scope.resources.with(-1, withSegment(resource, segment)),
  });
}

function dropParents(scope: Scope): Scope {
  return changeScope(scope, {
    path: scope.shallowPath,
    namePrefix: scope.shallowPrefix,
    shortened: scope.resources.length > 1,
    resources: scope.resources.map((resource) => withSegment(resource, undefined)),
  });
}

/** The resource, with the segment that holds its member in the current path. */
function withSegment(resource: Resource, segment: string | undefined): Resource {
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
