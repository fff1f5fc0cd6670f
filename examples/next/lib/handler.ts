import { cookies } from "next/headers";
import { notFound } from "next/navigation";
import { createHandler, csrf } from "switchyard";
import { createPolymorphic } from "switchyard/polymorphic";
import routes from "@/config/routes";
import { loginPath, postsPath } from "@/config/routes.generated";
import { posts } from "@/lib/posts";

/** After a form, a 303 makes the browser GET the next page. Next's `redirect()` sends a 307, which would POST again. */
const { redirectTo } = createPolymorphic(routes);

export const handler = createHandler(routes, {
  // Next's `notFound()` and `redirect()` work by throwing.
  rethrow: true,
  middleware: {
    csrf: csrf(),
    signedIn: async (_, next) => ((await cookies()).has("session") ? next() : redirectTo(loginPath())),
  },
  controllers: {
    sessions: {
      async create() {
        (await cookies()).set("session", "guest", { httpOnly: true, sameSite: "lax" });
        return redirectTo(postsPath());
      },
      async destroy() {
        (await cookies()).delete("session");
        return redirectTo(postsPath());
      },
    },
    "admin/posts": {
      destroy: ({ params }) => (posts.delete(`${params.id}`) ? redirectTo(postsPath()) : notFound()),
    },
  },
});
