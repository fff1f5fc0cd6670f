import { expectTypeOf } from "vitest";
import { type Action, type ActionContext, createHandler, drawRoutes, type Href, type Query } from "../index.ts";

interface AppRoutes {
  readonly helpers: { postPath(id: number): Href };
  readonly params: { post: { id: number } };
  readonly recognized: { readonly id?: string };
}

class Users {
  readonly perPage = 20;
  index({ routes }: ActionContext<AppRoutes>): Response {
    return new Response(routes.helpers.postPath(this.perPage));
  }
}

const handler = createHandler(
  drawRoutes<AppRoutes>((r) => r.resources("posts")),
  {
    controllers: {
      users: Users,
      admins: new Users(),
      posts: {
        show({ routes, query, params }) {
          expectTypeOf(params.id).toEqualTypeOf<string | undefined>();
          expectTypeOf(routes.recognize("GET", "/")?.params.id).toEqualTypeOf<string | undefined>();
          expectTypeOf(query).toEqualTypeOf<Query>();
          // @ts-expect-error: the table has no such route.
          routes.helpers.userPath(1);
          return new Response(routes.helpers.postPath(1));
        },
      },
    },
    onError: (error) => console.error(error),
  },
);
handler satisfies (request: Request) => Promise<Response>;
// As a worker and as a route handler of Next.js.
handler satisfies (request: Request, env: { DB: object }, context: { waitUntil(): void }) => Promise<Response>;
handler satisfies (request: Request, context: { params: Promise<object> }) => Promise<Response>;

// @ts-expect-error: an action gives a Response.
(() => "text") satisfies Action;
