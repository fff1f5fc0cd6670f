import { createPolymorphic, model } from "@switchyard/polymorphic";
import { drawRoutes, type Helper } from "@switchyard/router";
import routes from "./calls.routes.ts";
import type { Row } from "./measure.ts";
import { type Case, measureInUnits } from "./units.ts";

type Helpers = Readonly<Record<string, Helper>>;

/** The same calls for each kind of helper. */
function helperCases(kind: string, helpers: Helpers): Case[] {
  const { postPath, postUrl, postsPath, postCommentPath, pagePath, bookPath, articlePath, projectUrl } =
    helpers as Record<
      "postPath" | "postUrl" | "postsPath" | "postCommentPath" | "pagePath" | "bookPath" | "articlePath" | "projectUrl",
      Helper
    >;
  const cases: Case[] = [
    ["postPath(row)", 1, ({ row }) => postPath(row), "/posts/1"],
    ["two instances", 3, ({ post, comment }) => postCommentPath(post, comment), "/posts/1/comments/2"],
    ["a query", 5, ({ row }) => postPath(row, { page: 2 }), "/posts/1?page=2"],
    ["a nested query", 5, ({ row }) => postsPath({ by: { id: row.id } }), "/posts?by%5Bid%5D=1"],
    ["a format and an anchor", 5, ({ row }) => postPath(row, { format: "json", anchor: "top" }), "/posts/1.json#top"],
    ["a locale", 6.5, ({ row }) => bookPath(row, { locale: "de" }), "/de/books/1"],
    ["a slug to escape", 3, ({ slug }) => pagePath(slug), "/pages/about%20us%201"],
    ["a full URL", 3, ({ row }) => postUrl(row), "http://example.com/posts/1"],
    ["a translated path", 4, ({ row }) => articlePath(row, { locale: "de" }), "/de/artikel/1"],
    ["a tenant's URL", 6.5, ({ row }) => projectUrl(row, { tenant: "acme" }), "http://acme.example.com/projects/1"],
  ];
  return cases.map(([what, ...rest]) => [`${kind}, ${what}`, ...rest]);
}

function viewCases(): Case[] {
  const helper = (helpers: Helpers, name: string): Helper => helpers[name] as Helper;
  const chosen = helper(routes.with({ locale: "de" }).helpers, "bookPath");
  const recalled = helper(routes.forRequest(new Request("http://example.com/de/artikel/1")).helpers, "articlePath");
  const topicPath = helper(routes.mounted("forum").helpers, "topicPath");
  const tagPath = helper(drawRoutes({ formats: ["json"] }, (r) => r.resources("tags")).helpers, "tagPath");
  return [
    ["a helper of a view under a locale", 3, ({ row }) => chosen(row), "/de/books/1"],
    ["a helper under the request's locale", 3, ({ row }) => recalled(row), "/de/artikel/1"],
    ["a helper of a mounted set", 6, ({ row }) => topicPath(row, { team: "red" }), "/red/forum/topics/1"],
    ["a slug with dots, under `formats`", 3, ({ version }) => tagPath(version), "/tags/v1.2.1"],
    ['path("post", { id })', 5, ({ row }) => routes.path("post", { id: row.id }), "/posts/1"],
    ["pathFor", 8, ({ row }) => routes.pathFor({ controller: "posts", action: "show", id: row.id }), "/posts/1"],
  ];
}

function recordCases(): Case[] {
  const { polymorphicPath, formTarget } = createPolymorphic(routes);
  return [
    ["polymorphicPath(post)", 5, ({ post }) => polymorphicPath(post), "/posts/1"],
    ["polymorphicPath with a query", 8.5, ({ post }) => polymorphicPath(post, { page: 2 }), "/posts/1?page=2"],
    [
      "polymorphicPath([post, comment])",
      8,
      ({ post, comment }) => polymorphicPath([post, comment]),
      "/posts/1/comments/2",
    ],
    ["polymorphicPath of a fresh model(…)", 10.5, ({ row }) => polymorphicPath(model("Post", row)), "/posts/1"],
    ["formTarget", 5, ({ post }) => formTarget(post).action, "/posts/1"],
  ];
}

/** The calls that pages really make, from the route set and from a module that `switchyard generate` wrote. */
export function benchCalls(generated: Helpers): Row[] {
  return measureInUnits([
    ...helperCases("generated", generated),
    ...helperCases("routes.helpers", routes.helpers),
    ...viewCases(),
    ...recordCases(),
  ]);
}
