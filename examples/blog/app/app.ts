import { createHandler } from "@switchyard/router";
import type { Controllers } from "../config/routes.generated.ts";
import routes from "../config/routes.ts";
import { admin } from "./admin.ts";
import * as adminComments from "./controllers/admin/comments.ts";
import * as comments from "./controllers/comments.ts";
import * as posts from "./controllers/posts.ts";
import * as profiles from "./controllers/profiles.ts";
import { csrf } from "./csrf.ts";
import { RecordNotFound } from "./models.ts";

// `switchyard check --controllers app/app.ts` reads these two exports.
export const controllers = { posts, comments, profiles, "admin/comments": adminComments } satisfies Controllers;
export const middleware = { csrf, admin };

export const app = createHandler(routes, {
  controllers,
  middleware,
  onError(error) {
    if (error instanceof RecordNotFound) return new Response("Not Found", { status: 404 });
    throw error;
  },
});
