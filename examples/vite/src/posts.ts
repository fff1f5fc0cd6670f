import { model } from "switchyard/polymorphic";

/** Stands in for an API. `model` tells links that these rows are posts. */
export const posts = new Map(
  ["Points", "Signals", "Sidings"].map((title, index) => [`${index + 1}`, model("Post", { id: index + 1, title })]),
);

export function findPost(id = "") {
  const post = posts.get(id);
  if (!post) throw new Response(null, { status: 404, statusText: "No such post" });
  return post;
}

export type Post = ReturnType<typeof findPost>;
