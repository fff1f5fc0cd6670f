import { drawRoutes } from "@switchyard/router";
import { describe, expect, test, vi } from "vitest";
import { Basket, Cart, Comment, comment, Draft, errorOf, Like, Post, post, urlsOf } from "../../test/app.ts";
import { createPolymorphic, model } from "../index.ts";

const direct = vi.fn(() => "/direct");
const routes = drawRoutes((r) => {
  r.resources("posts", () => {
    r.post("publish", { on: "member" });
    r.resources("comments");
    r.resource("cover");
  });
  r.resource("basket");
  r.direct("homepage", direct);
});
const urls = createPolymorphic(routes);
const hosted = createPolymorphic(routes.with({ host: "example.com" }));

test("each function writes its action and form", () => {
  expect([
    urls.polymorphicPath([null, post, undefined, Comment], { page: 2, anchor: "top" }),
    urls.editPolymorphicPath(post, { format: "json" }),
    urls.newPolymorphicPath([post, Comment]),
    hosted.polymorphicUrl("posts"),
    hosted.editPolymorphicUrl(post),
    hosted.newPolymorphicUrl(Post),
  ]).toEqual([
    "/posts/1/comments?page=2#top",
    "/posts/1/edit.json",
    "/posts/1/comments/new",
    "http://example.com/posts",
    "http://example.com/posts/1/edit",
    "http://example.com/posts/new",
  ]);
});

test.each([
  ["/as/it/is", "/as/it/is", "/as/it/is"],
  [{ controller: "posts", action: "edit", id: 1 }, "/posts/1/edit", "http://example.com/posts/1/edit"],
  [[post, comment], "/posts/1/comments/2", "http://example.com/posts/1/comments/2"],
])("urlFor(%j) is in full where a host is known", (destination, path, url) => {
  expect([urls.urlFor(destination), hosted.urlFor(destination)]).toEqual([path, url]);
});

test.each([
  [new Post(), {}, "post /posts"],
  [post, {}, "patch /posts/1"],
  [[post, new Comment()], {}, "post /posts/1/comments"],
  [[post, comment], {}, "patch /posts/1/comments/2"],
  [new Basket(), {}, "post /basket"],
  [new Basket({ id: 1 }), {}, "patch /basket"],
  [[post, model("Cover", {})], {}, "post /posts/1/cover"],
  [post, { action: "publish" }, "post /posts/1/publish"],
])("formTarget(%j, %j) is %s", (target, options, expected) => {
  const { action, method } = urls.formTarget(target, options);
  expect(`${method} ${action}`).toBe(expected);
});

test.each([
  [[post], "post_1", "post"],
  [[post, "edit"], "edit_post_1", "edit_post"],
  [[new Post()], "new_post", "post"],
  [[Post], "new_post", "post"],
  [[new Post({ id: 1, toParam: () => "1-title" })], "post_1", "post"],
  [[model("Blog::LineItem", { id: "a b" })], "blog_line_item_a%20b", "blog_line_item"],
])("domId and domClass of %j", (args, id, className) => {
  expect([urls.domId(...args), urls.domClass(...args)]).toEqual([id, className]);
});

describe("resolve", () => {
  const { polymorphicPath, polymorphicUrl } = urlsOf((r) => {
    r.resources("posts", () => r.resources("comments"));
    r.resource("basket");
    r.resolve([Cart, "Wishlist"], { anchor: "items" }, (_, options) => ["basket", options]);
    r.resolve(Comment, ({ id }, options) => [post, { ...options, anchor: `comment_${id}` }]);
    r.resolve("Like", (like) => like.comment);
    r.resolve("Help", ({ id }) => `https://help.example/${id}`);
    r.resolve("Feed", ({ id }) => ({ controller: "posts", action: "index", feed: id }));
    r.resolve("Ping", () => model("Pong", { id: 1 }));
    r.resolve("Pong", () => model("Ping", { id: 1 }));
  });

  test.each([
    ["by class, with default options", new Cart({ id: 1 }), "/basket#items"],
    ["by name", model("Wishlist", { id: 1 }), "/basket#items"],
    ["to a target", comment, "/posts/1#comment_2"],
    ["to a record that resolves again", new Like({ id: 3, comment }), "/posts/1#comment_2"],
    ["to params", model("Feed", { id: 4 }), "/posts?feed=4"],
    ["only a lone record", [post, comment], "/posts/1/comments/2"],
  ])("%s, and with no host", (_, target, path) => expect(polymorphicPath(target)).toBe(path));

  test("to a URL", () => expect(polymorphicUrl(model("Help", { id: 4 }))).toBe("https://help.example/4"));

  test("a cycle is shown", () => {
    expect(errorOf(() => polymorphicPath(model("Ping", { id: 1 })))).toMatchObject({
      code: "resolve_cycle",
      message: expect.stringContaining("Ping → Pong → Ping"),
    });
  });
});

describe("bad input", () => {
  const columns = { title: "secret", token: "secret" };

  test.each([
    [{ id: 1, ...columns }, {}, "unknown_model", /^The target .*model\("Post", row\)/],
    [[post, { id: 2, ...columns }], {}, "unknown_model", /^Item 2 of the target/],
    [[new Post(columns), comment], {}, "unsaved_parent", /^Item 1 .*Save it first/],
    [[], {}, "invalid_target", /empty array/],
    [[null], {}, "invalid_target", /empty array/],
    [null, {}, "invalid_target", /is null/],
    [Promise.resolve(post), {}, "invalid_target", /Await it/],
    [new Post({ id: 1, ...columns }), { action: "pubish" }, "no_route", /"pubish".*publish_post/],
    [post, new Post(columns), "invalid_argument", /plain object of options/],
  ])("%o with %o", (target, options, code, message) => {
    const error = errorOf(() => urls.polymorphicPath(target, options));
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(error.message + JSON.stringify(error.details)).not.toContain("secret");
  });

  test.each(["homepage", "constructor", "__proto__"])("the string %s reaches no function", (name) => {
    expect(errorOf(() => urls.polymorphicPath([name]))).toMatchObject({ code: "no_route" });
    expect(direct).not.toHaveBeenCalled();
  });
});

describe("the cache", () => {
  test("holds nothing of a record", () => {
    const records = [
      post,
      new Post(),
      new Draft({ id: 2 }),
      new Post({ id: "a b" }),
      new Post({ id: 3, persisted: false }),
    ];
    const paths = ["/posts/1", "/posts", "/posts/2", "/posts/a%20b", "/posts"];
    expect([...records, ...records].map((record) => urls.polymorphicPath(record))).toEqual([...paths, ...paths]);
  });
});

test("a slug makes a record saved, unless its id is null", () => {
  const { formTarget } = urlsOf((r) => r.resources("posts", { param: "slug" }));
  const records = [new Post({ slug: "a" }), new Post({ id: null, slug: "a" })];
  expect(records.map((record) => formTarget(record).action)).toEqual(["/posts/a", "/posts"]);
});

test("a tagged row is never taken for options", () => {
  const row = model("Basket", { id: 1, token: "secret" });
  expect(errorOf(() => routes.helpers.basketPath(row))).toMatchObject({ code: "spare_argument" });
  expect(errorOf(() => urls.polymorphicPath(post, row))).toMatchObject({ code: "invalid_argument" });
});
