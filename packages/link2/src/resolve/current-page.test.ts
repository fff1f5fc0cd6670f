import { createHandler, drawRoutes } from "@switchyard/router";
import { expect, test } from "vitest";
import { errorOf, Post, post, requestTo, routes } from "../../test/app.ts";
import { createLinks, html } from "../index.ts";

const links = createLinks(routes);
const on = (path, init) => links.forView({ request: requestTo(path, init) });

test.each([
  ["/posts?q=a+b&page=1", { page: 2 }, "/posts?page=2&q=a+b"],
  ["/posts?q=a&page=1", { q: null, page: undefined }, "/posts?page=1"],
  ["/posts?tags[]=b&tags[]=a", { anchor: "a b" }, "/posts?tags%5B%5D=b&tags%5B%5D=a#a%20b"],
  ["/posts?f[a]=1&f[b]=2&fx=3", { f: { c: 4 } }, "/posts?f%5Bc%5D=4&fx=3"],
  ["/posts?f[a]=1&f[b]=2", { "f[a]": null }, "/posts?f%5Bb%5D=2"],
  ["/posts?anchor=1&host=example.org&id=2", { params: { anchor: 3 } }, "/posts?anchor=3&host=example.org&id=2"],
  ["/posts/1.json", undefined, "/posts/1.json"],
  ["/not/drawn/", { a: 1 }, "/not/drawn/?a=1"],
  ["//example.org/x", {}, "/example.org/x"],
  ["/\\example.org", {}, "/example.org"],
  ["/%FF?__proto__=1", {}, "/%FF?__proto__=1"],
])("linkToSelf on %s with %j", (path, params, href) => {
  expect(on(path).linkToSelf("Here", params).href).toBe(href);
});

test("linkToSelf takes attributes and a block", () => {
  const { linkToSelf } = on("/posts");
  expect(`${linkToSelf("edit", { page: 2 }, { rel: "next" })}`).toBe('<a rel="next" href="/posts?page=2">edit</a>');
  expect(`${linkToSelf({ page: 2 }, () => html`<b>2</b>`)}`).toBe('<a href="/posts?page=2"><b>2</b></a>');
});

test.each([
  ["/posts/1", post, true],
  ["/posts/1/", post, true],
  ["/posts/1", "/posts/1/#top", true],
  ["/posts/1?page=2", post, true],
  ["/posts/1", { controller: "posts", action: "show", id: 1 }, true],
  ["/posts/10", post, false],
  ["/p%6fsts/caf%c3%a9", "/posts/café", true],
  ["/posts/a%2Fb", "/posts/a/b", false],
  ["/posts/a%3Fb", "/posts/a?b", false],
  ["/posts/%2561", "/posts/a", false],
  ["/%FF", "/posts", false],
  ["/posts/?b=2&a=x+y", "/posts?a=x%20y&b=2", true],
  ["/posts?a=1%26b=2", "/posts?a=1&b=2", false],
  ["/posts", "/posts?page=2", false],
  ["/posts?f[b]=2&f[a]=1", { controller: "posts", action: "index", f: { a: 1, b: 2 } }, true],
  ["/posts?f[][b]=2&f[][a]=1", "/posts?f[][a]=1&f[][b]=2", true],
  ["/posts?page=1&page=2", "/posts?page=2", true],
  ["/posts?t[]=a&t[]=b", "/posts?t[]=b&t[]=a", false],
  ["/posts?a=1&b=2", "/posts?a=1", false],
  ["/posts?a=1&a[b]=2", "/posts?a=1&a%5Bb%5D=2", true],
  ["/posts?a=1&a[b]=2", "/posts?a=1", false],
  ["/posts", "http://EXAMPLE.com:80/posts", true],
  ["/posts", "http://example.org/posts", false],
  ["/posts", "http://", false],
])("on %s, isCurrentPage(%j) is %s", (path, target, expected) => {
  expect(on(path).isCurrentPage(target)).toBe(expected);
});

test("isCurrentPage minds the verb, and the query on demand", () => {
  expect(on("/posts", { method: "POST" }).isCurrentPage("/posts")).toBe(false);
  expect(on("/posts", { method: "HEAD" }).isCurrentPage("/posts")).toBe(true);
  expect(on("/posts?page=2").isCurrentPage("/posts", { checkParameters: true })).toBe(false);
});

test("both need a request", () => {
  expect(errorOf(() => links.linkToSelf("Here"))).toMatchObject({ code: "missing_request" });
  expect(errorOf(() => links.isCurrentPage("/"))).toMatchObject({ code: "missing_request" });
});

test("a path with a bad escape is still compared by its segments", () => {
  const { isCurrentPage } = createLinks(routes).forView({ request: requestTo("//a/%ff") });
  expect(["/a/%FF/", "/a/%25FF", "/a/%FE"].map((path) => isCurrentPage(path))).toEqual([true, false, false]);
});

test.each([
  ["/posts", Post, true],
  ["/posts/1/edit?x=1", Post, true],
  ["/posts/1/comments", post, true],
  ["/posts/10", post, false],
  ["/posts-archive", Post, false],
  ["/posts%2F1", Post, false],
  ["/posts", post, false],
  ["/posts/1?tab=a", "/posts?tab=b", false],
  ["/posts/1", "http://example.org/posts", false],
  ["/posts", "/", false],
  ["/", "/", true],
])("on %s, the section %j is current: %s", (path, target, expected) => {
  expect(on(path).isCurrentPage(target, { match: "section" })).toBe(expected);
});

test("a root with a prefix is no section either, but a namespace's root is", () => {
  const site = drawRoutes((r) =>
    r.scope("(:locale)", { locale: /de/ }, () => {
      r.root("pages#home");
      r.namespace("admin", () => {
        r.root("pages#home");
        r.resources("posts");
      });
    }),
  );
  const { isCurrentPage } = createLinks(site.with({ scriptName: "/base" })).forView({
    request: requestTo("/base/de/admin/posts"),
  });
  const sections = ["/", "/base", "/base/de", "/base/de/admin"];
  expect(sections.filter((path) => isCurrentPage(path, { match: "section" }))).toEqual(["/base/de/admin"]);
});

test.each([
  ["POST", "post", true],
  ["POST", "POST", true],
  ["POST", ["get", "post"], true],
  ["HEAD", ["get", "post"], true],
  ["GET", "post", false],
  ["GET", "head", false],
  ["POST", [], false],
])("a %s request has the method %j: %s", (sent, method, expected) => {
  expect(on("/posts", { method: sent }).isCurrentPage(Post, { method })).toBe(expected);
});

test("a form's _method counts as the request's method", async () => {
  function update({ request }) {
    const { isCurrentPage } = links.forView({ request });
    return Response.json(["get", "patch", "delete"].filter((method) => isCurrentPage(post, { method })));
  }
  const request = requestTo("/posts/1", { method: "POST", body: new URLSearchParams({ _method: "patch" }) });
  const response = await createHandler(routes, { controllers: { posts: { update } } })(request);
  expect(await response.json()).toEqual(["patch"]);
});

test.each([{ match: "prefix" }, { method: 1 }])("isCurrentPage refuses %j", (options) => {
  expect(errorOf(() => on("/").isCurrentPage("/", options))).toMatchObject({ code: "invalid_option" });
});

test.each(["/posts?page=1", "/base/posts?page=1"])(
  "under a scriptName, the request for %s is the same page",
  (path) => {
    const view = createLinks(routes.with({ scriptName: "/base" })).forView({ request: requestTo(path) });
    expect(view.linkToSelf("Next", { page: 2 }).href).toBe("/base/posts?page=2");
    expect([Post, "/base/posts", "posts", "/posts"].map((target) => view.isCurrentPage(target))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  },
);

test("linkToSelf takes URLSearchParams, whose names replace those of the query", () => {
  const { linkToSelf } = on("/posts?tag=a&page=2");
  const params = new URLSearchParams("tag=c&tag=b");
  expect(linkToSelf("Tags", params).href).toBe("/posts?page=2&tag=c&tag=b");
  expect(linkToSelf("Tags", { params, page: null }).href).toBe("/posts?tag=c&tag=b");
});
