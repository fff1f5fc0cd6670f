import { csrf } from "@switchyard/router";
import { admin } from "./admin.ts";
import { comments, posts } from "./models.ts";

/** What runs before the actions. They get their types from it. */
export const setup = {
  middleware: { csrf: csrf(), admin },
  // A loader that finds nothing gives a 404.
  load: {
    post: ({ value }: { value: string }) => posts.find(value),
    comment: ({ value }: { value: string }) => comments.find(value),
  },
};
