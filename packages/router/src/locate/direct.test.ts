import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

class Post {
  id = 1;
}
class Cart {}

const routes = drawRoutes((r) => {
  r.resources("posts", () => r.resources("comments"));
  r.resource("basket");
  r.resolve(Cart, () => ["basket"]);
  r.direct("homepage", () => "https://example.org//start?a=1");
  r.direct("browse", { page: 1 }, (options) => ({ controller: "posts", action: "index", ...options }));
  r.direct("commentable", (comment) => comment.commentable);
  r.direct("thread", (post, options) => [post, "comments", options]);
  r.direct("avatar", (user) => `/avatars/${user.id}`);
  r.direct("nothing", () => undefined);
});
const { helpers } = routes;

test("a URL stays whole, or loses its origin for a path", () => {
  expect([helpers.homepageUrl(), helpers.homepagePath(), routes.path("homepage")]).toEqual([
    "https://example.org//start?a=1",
    "/start?a=1",
    "/start?a=1",
  ]);
});

test("options are laid over the defaults", () => {
  expect([helpers.browsePath(), helpers.browsePath({ page: 2, q: "a" })]).toEqual([
    "/posts?page=1",
    "/posts?page=2&q=a",
  ]);
});

test("a block may return a record, with a resolve of its own, and needs no host for a path", () => {
  expect([new Post(), new Cart()].map((commentable) => helpers.commentablePath({ commentable }))).toEqual([
    "/posts/1",
    "/basket",
  ]);
});

test("a block may return a target with options last", () => {
  expect(helpers.threadPath(new Post(), { page: 2 })).toBe("/posts/1/comments?page=2");
});

test("the caller's URL options hold even if the block ignores them", () => {
  expect(helpers.commentableUrl({ commentable: new Post() }, { host: "example.com" })).toBe(
    "http://example.com/posts/1",
  );
  expect(routes.with({ host: "example.com" }).helpers.avatarUrl({ id: 7 })).toBe("http://example.com/avatars/7");
});

test("a row's columns are not taken for options", () => {
  expect(helpers.commentablePath({ commentable: new Post(), anchor: "a", format: "pdf" })).toBe("/posts/1");
});

test("a block that returns nothing is named", () =>
  expect(refusalOf(helpers.nothingPath).message).toContain('"nothing"'));
