import { expect, test } from "vitest";
import { drawRoutes, type Route } from "../../index.ts";
import { grepRoutes, routesOfController } from "./filter-routes.ts";

const { list, inflector } = drawRoutes((r) => {
  r.resources("posts", { only: ["create", "edit", "show", "destroy"] });
  r.namespace("admin", () => r.resources("blogPosts", { only: "index" }));
  r.resources("widgets", { only: "show", constraints: { id: /\d+/ } });
});

const endpoints = (routes: Route[]) => routes.map(({ defaults }) => `${defaults.controller}#${defaults.action}`);

test.each([
  ["edit_post", ["posts#edit"]],
  ["editPostPath", ["posts#edit"]],
  ["editPostUrl", ["posts#edit"]],
  ["#destroy", ["posts#destroy"]],
  ["/admin", ["admin/blog_posts#index"]],
  ["POST", ["posts#create"]],
  ["/posts/7", ["posts#show", "posts#destroy"]],
  ["DELETE /posts/7", ["posts#destroy"]],
  ["https://example.com/widgets/7.json?a=1", ["widgets#show"]],
  ["/widgets/seven", []],
  ["Path", []],
  ["^edit_", ["posts#edit"]],
  ["widgets|blog", ["admin/blog_posts#index", "widgets#show"]],
  ["^(create|destroy)$", ["posts#create", "posts#destroy"]],
  ["POST|DELETE", ["posts#create", "posts#destroy"]],
  ["GET ^/w", ["widgets#show"]],
  ["/^WIDGET/i", ["widgets#show"]],
  ["(", endpoints([...list])],
])("-g %s", (term, expected) => {
  expect(endpoints(grepRoutes(list, term))).toEqual(expected);
});

test.each(["admin/blog_posts", "Admin::BlogPostsController", "blogPosts", "admin"])("-c %s", (name) => {
  expect(endpoints(routesOfController(list, name, inflector))).toEqual(["admin/blog_posts#index"]);
});
