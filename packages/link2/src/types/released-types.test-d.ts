// Code that compiled before tables had generated models, and must go on compiling.
import { createPolymorphic, model, type Polymorphic } from "@switchyard/polymorphic";
import type { AnyRouteSet, RouteSet, RouteTypes } from "@switchyard/router";
import { expectTypeOf } from "vitest";
import oldRoutes from "../../../router/test/sample-routes.ts";
import newRoutes from "../../../router/test/site-routes.ts";
import { createLinks, type Links } from "../index.ts";

// A file that an earlier release generated brings no new strictness.
expectTypeOf(createLinks(oldRoutes)).toEqualTypeOf<Links>();
expectTypeOf(createPolymorphic(oldRoutes)).toEqualTypeOf<Polymorphic>();
oldRoutes.pathFor({ controller: "psots" });

// Nor does a route set of type `any`.
expectTypeOf(createLinks(JSON.parse(""))).toEqualTypeOf<Links>();
expectTypeOf(createPolymorphic(JSON.parse(""))).toEqualTypeOf<Polymorphic>();

expectTypeOf<ReturnType<typeof createLinks>>().toEqualTypeOf<Links>();
createLinks<typeof newRoutes>(newRoutes, {
  translations: { de: {} },
  mappings: { help: (_, { kinePath }) => kinePath() },
});

export function withAnyTypes<Types extends RouteTypes>(routes: RouteSet<Types>): string {
  createLinks(routes).link("edit", model("Post"));
  createPolymorphic(routes).polymorphicPath("posts");
  return routes.pathFor({ controller: "posts" });
}

export function withAnyRoutes<Routes extends AnyRouteSet>(routes: Routes): [Links, Polymorphic] {
  return [createLinks(routes), createPolymorphic(routes)];
}

export function tag<Name extends string, Row extends object>(name: Name, row: Row): Row {
  return model(name, row);
}

// A tag is no part of a row's own type.
let record = model("Post", { id: 1 });
record = model("Comment", { id: 2 });
record = { id: 3 };
record satisfies Record<string, number>;
