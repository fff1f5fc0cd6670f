import { drawRoutes } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { Basket, Cart, Comment, comment, Draft, errorOf, Like, Post, post, urlsOf } from "../../test/app.ts";
import { createPolymorphic, model } from "../index.ts";

const basket = (r) => r.resource("basket");
const posts = (r) => r.resources("posts");
const nested = (r) => r.resources("posts", () => r.resources("comments"));
const shallow = (r) =>
  r.resources("posts", { shallow: true }, () => r.resources("comments", () => r.resources("likes")));
const inScope = (path, options, block) => (r) => r.scope(path, options, block);
const inAdmin = (block) => (r) => r.namespace("admin", block);
const both =
  (...blocks) =>
  (r) =>
    blocks.map((block) => r.draw(block));

const like = new Like({ id: 3 });
const linked = new Comment({ id: 2, postId: 1 });

describe("where Rails raises or writes nonsense", () => {
  test.each([
    ["a saved singular record", basket, new Basket({ id: 1 }), {}, "/basket"],
    ["an unsaved one", basket, new Basket(), {}, "/basket"],
    ["a parent that shallow took away", shallow, [post, comment], {}, "/comments/2"],
    ["a parent from a foreign key", nested, linked, {}, "/posts/1/comments/2"],
    ["a subclass", posts, new Draft({ id: 1 }), {}, "/posts/1"],
    ["a renamed resource", (r) => r.resources("posts", { as: "articles" }), post, {}, "/posts/1"],
    [
      "an action on a resolved record",
      both(basket, (r) => r.resolve("Cart", () => ["basket"])),
      new Cart({ id: 1 }),
      { action: "edit" },
      "/basket/edit",
    ],
    ["an action with no name of its own", posts, post, { action: "show" }, "/posts/1"],
  ])("%s", (_, block, target, options, path) => expect(urlsOf(block).polymorphicPath(target, options)).toBe(path));
});

describe("mixed cases", () => {
  const pages = (r) => r.resources("posts", { param: "slug" }, () => r.resources("comments"));
  const cover = (r) => r.resources("posts", () => r.resource("cover"));
  const sheep = (r) => r.resources("sheep", { shallow: true }, () => r.resources("comments"));

  test.each([
    ["shallow, three deep", shallow, [post, comment, like], "/likes/3"],
    ["shallow, to a collection", shallow, [post, comment, Like], "/comments/2/likes"],
    ["shallow, an unsaved record with a foreign key", shallow, new Comment({ post_id: 1 }), "/posts/1/comments"],
    ["shallow, in a namespace", inAdmin(shallow), ["admin", post, comment], "/admin/comments/2"],
    ["the only route is in a namespace", inAdmin(posts), post, "/admin/posts/1"],
    ["the route outside a namespace comes first", both(inAdmin(nested), nested), linked, "/posts/1/comments/2"],
    ["a namespace and a foreign key", both(inAdmin(nested), nested), ["admin", linked], "/admin/posts/1/comments/2"],
    [
      "a namespace in the model's name",
      (r) => r.scope({ module: "blog" }, posts),
      model("Blog::Post", { id: 1 }),
      "/posts/1",
    ],
    ["a subclass as a parent", nested, [new Draft({ id: 1 }), comment], "/posts/1/comments/2"],
    ["a subclass with its own resource", both(posts, (r) => r.resources("drafts")), new Draft({ id: 1 }), "/drafts/1"],
    ["param", pages, [new Post({ slug: "hi" }), comment], "/posts/hi/comments/2"],
    [
      "param, through a loaded parent",
      pages,
      new Comment({ id: 2, postId: 1, post: { slug: "hi" } }),
      "/posts/hi/comments/2",
    ],
    ["an uncountable class", sheep, model("Sheep"), "/sheep"],
    ["an uncountable parent", sheep, [model("Sheep", { id: 1 }), comment], "/comments/2"],
    ["singular inside plural", cover, [post, model("Cover", { id: 9 })], "/posts/1/cover"],
    ["the same, by a foreign key", cover, model("Cover", { id: 9, postId: 1 }), "/posts/1/cover"],
    ["plural inside singular", (r) => r.resource("basket", posts), [new Basket(), post], "/basket/posts/1"],
    ["an optional locale", inScope("(:locale)", {}, shallow), [post, comment], "/comments/2"],
    [
      "a locale with a default",
      inScope(":locale", { defaults: { locale: "en" } }, nested),
      linked,
      "/en/posts/1/comments/2",
    ],
  ])("%s", (_, block, target, path) => expect(urlsOf(block).polymorphicPath(target)).toBe(path));

  test("paramCase", () => {
    expect(urlsOf(nested, { paramCase: "camel" }).polymorphicPath(linked)).toBe("/posts/1/comments/2");
  });

  test("a view gives the locale, but never another record's parent", () => {
    const routes = drawRoutes(inScope(":locale", {}, nested));
    const { polymorphicPath } = createPolymorphic(
      routes.forRequest(new Request("http://example.com/de/posts/9/comments/8")),
    );
    expect(polymorphicPath(linked)).toBe("/de/posts/1/comments/2");
    expect(errorOf(() => polymorphicPath(comment))).toMatchObject({ code: "no_route" });
  });
});

describe("where there is no one route", () => {
  const twoParents = (r) => r.resources(["posts", "photos"], () => r.resources("comments"));

  test("the foreign key that is set decides between parents", () => {
    const target = new Comment({ id: 2, postId: null, photoId: 5 });
    expect(urlsOf(twoParents).polymorphicPath(target)).toBe("/photos/5/comments/2");
  });

  test("several that fit are listed", () => {
    expect(
      errorOf(() => urlsOf(twoParents).polymorphicPath(new Comment({ id: 2, postId: 1, photoId: 5 }))),
    ).toMatchObject({
      code: "ambiguous_route",
      message: expect.stringMatching(/post_comment .*photo_comment /),
    });
  });

  test("none that fits gives what was tried, what is lacking and what is near", () => {
    expect(errorOf(() => urlsOf(nested).polymorphicPath(comment))).toMatchObject({
      code: "no_route",
      message: expect.stringContaining("lacks post_id"),
      details: { tried: expect.arrayContaining(["comment"]), nearest: expect.arrayContaining(["post_comment"]) },
    });
  });

  test("a model of another namespace does not take a resource for its own", () => {
    expect(errorOf(() => urlsOf(posts).polymorphicPath(model("Forum::Post", { id: 1 })))).toMatchObject({
      code: "no_route",
    });
  });
});
