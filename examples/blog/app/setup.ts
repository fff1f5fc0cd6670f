import { csrf, defineApp } from "@switchyard/router";
import routes from "../config/routes.ts";
import { admin } from "./admin.ts";
import { comments, posts } from "./models.ts";

/** What runs before the actions, which get their types from it. A loader that finds nothing gives a 404. */
export const setup = defineApp(routes, { middleware: { csrf: csrf(), admin } })
  .withLoader("post", ({ value }) => posts.find(value))
  .withLoader("comment", ({ value }) => comments.find(value));
