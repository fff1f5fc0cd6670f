import { createHandler } from "@switchyard/router";
import routes from "../config/routes.ts";
import * as adminComments from "./controllers/admin/comments.ts";
import * as comments from "./controllers/comments.ts";
import * as posts from "./controllers/posts.ts";
import * as profiles from "./controllers/profiles.ts";
import { protectFromForgery } from "./csrf.ts";
import { RecordNotFound } from "./models.ts";

export const app = protectFromForgery(
  createHandler(routes, {
    controllers: { posts, comments, profiles, "admin/comments": adminComments },
    onError(error) {
      if (error instanceof RecordNotFound) return new Response("Not Found", { status: 404 });
      throw error;
    },
  }),
);
