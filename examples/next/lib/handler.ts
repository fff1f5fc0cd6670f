import { cookies } from "next/headers";
import { notFound } from "next/navigation";
import { createHandler } from "switchyard";
import routes from "@/config/routes";
import { loginPath, postsPath } from "@/config/routes.generated";
import { posts } from "@/lib/posts";

/** After a form, a 303 makes the browser GET the next page. Next's `redirect()` sends a 307, which would POST again. */
const seeOther = (location: string) => new Response(null, { status: 303, headers: { location } });

export const handler = createHandler(routes, {
  // Next's `notFound()` and `redirect()` work by throwing.
  rethrow: true,
  middleware: {
    signedIn: async (_, next) => ((await cookies()).has("session") ? next() : seeOther(loginPath())),
  },
  controllers: {
    sessions: {
      async create() {
        (await cookies()).set("session", "guest", { httpOnly: true, sameSite: "lax" });
        return seeOther(postsPath());
      },
      async destroy() {
        (await cookies()).delete("session");
        return seeOther(postsPath());
      },
    },
    "admin/posts": {
      destroy: ({ params }) => (posts.delete(`${params.id}`) ? seeOther(postsPath()) : notFound()),
    },
  },
});
