import { describe, expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const routes = drawRoutes((r) => {
  r.resources("posts", () => r.resources("comments"));
  r.resources("pages", { param: "slug" }, () => r.resources("notes"));
  r.scope("(:locale)", () => r.resources("books"));
  r.scope(":region", { defaults: { region: "eu" } }, () => r.resources("shops"));
  r.get("archive/:year/:month", { to: "archive#show", as: "archive", month: /\d\d/ });
  r.get("files/*path", { to: "files#show", as: "file" });
});
const {
  postPath,
  postsPath,
  postCommentPath,
  pagePath,
  pageNotesPath,
  bookPath,
  booksPath,
  shopPath,
  archivePath,
  filePath,
} = routes.helpers;
const row = { id: 1, title: "Hello", host: "evil.example", format: "pdf", locale: "fr", region: "us" };

describe("segments first, options after", () => {
  test("a row's other columns never reach the URL", () => {
    expect([postPath(row), postPath(row, { page: 2 }), postPath({ id: 1, page: 2 })]).toEqual([
      "/posts/1",
      "/posts/1?page=2",
      "/posts/1",
    ]);
    expect([bookPath(row), shopPath(row)]).toEqual(["/books/1", "/eu/shops/1"]);
  });

  test("the hash form takes every key", () => {
    expect(routes.path("post", { id: 1, page: 2 })).toBe("/posts/1?page=2");
  });

  test("a last object is options if it holds nothing for its place", () => {
    expect([postCommentPath(2, { post_id: 1, page: 3 }), postsPath({ id: 1 })]).toEqual([
      "/posts/1/comments/2?page=3",
      "/posts?id=1",
    ]);
  });

  test("a segment with a default is skipped if too few are given", () => {
    expect([shopPath(1), shopPath("us", 1), shopPath(1, { region: "us" })]).toEqual([
      "/eu/shops/1",
      "/us/shops/1",
      "/us/shops/1",
    ]);
  });

  test("optional segments go by name, or take spare scalars", () => {
    expect([bookPath(1), bookPath(1, { locale: "de" }), bookPath("de", 1), booksPath("de")]).toEqual([
      "/books/1",
      "/de/books/1",
      "/de/books/1",
      "/de/books",
    ]);
  });

  test("a spare argument is never the format", () => {
    class Post {
      id = 1;
    }
    for (const call of [
      () => postsPath(1),
      () => postPath(1, "json"),
      () => postsPath(new Post()),
      () => booksPath(new Post()),
    ]) {
      expect(refusalOf(call).code).toBe("spare_argument");
    }
  });

  test("missing options may be passed as undefined", () => expect(postPath(1, undefined)).toBe("/posts/1"));
});

describe("an object in a segment's place", () => {
  test("gives its toParam(), else the resource's param, else the field named like the segment", () => {
    expect(postPath({ id: 1, toParam: () => "1-hello world" })).toBe("/posts/1-hello%20world");
    expect([
      pagePath({ id: 1, slug: "a" }),
      pageNotesPath({ id: 1, slug: "a" }),
      pageNotesPath({ pageSlug: "a" }),
    ]).toEqual(["/pages/a", "/pages/a/notes", "/pages/a/notes"]);
  });

  test.each([{ postId: 1 }, { post_id: 1 }, { post: { id: 1 } }])("fills several by name, from %o", (link) => {
    expect(postCommentPath({ id: 2, ...link })).toBe("/posts/1/comments/2");
  });

  test("fills segments outside a resource by name", () => {
    expect(archivePath({ id: 9, year: 2026, month: "01" })).toBe("/archive/2026/01");
  });

  test("does not stand for its own parent", () => {
    expect(refusalOf(() => postCommentPath({ id: 2 })).code).toBe("missing_keys");
  });
});

describe("values", () => {
  class ObjectId {
    id = new Uint8Array(12);
    toString() {
      return "65a1";
    }
  }

  test.each([
    [0, "0"],
    [-1.5, "-1.5"],
    [9007199254740993n, "9007199254740993"],
    ["a b/c?#%", "a%20b%2Fc%3F%23%25"],
    [new ObjectId(), "65a1"],
    [{ _id: new ObjectId() }, "65a1"],
  ])("%o is one", (value, text) => expect(postPath(value)).toBe(`/posts/${text}`));

  test.each([
    [undefined],
    [null],
    [""],
    [Number.NaN],
    [true],
    [{}],
    [{ id: null }],
    [{ id: {} }],
    [new Map()],
    [[1]],
    [() => 1],
    [Symbol("a")],
    ["\ud800"],
  ])("%o throws", (value) => {
    expect(refusalOf(() => postPath(value)).message).not.toContain("[object");
  });

  test("a glob keeps its slashes, and takes an array", () => {
    expect([filePath("a/b c.txt"), filePath(["a", "b"])]).toEqual(["/files/a/b%20c.txt", "/files/a/b"]);
  });

  test("a Date in a query is its ISO string", () => {
    expect(postsPath({ since: new Date(0) })).toBe("/posts?since=1970-01-01T00%3A00%3A00.000Z");
  });
});

test("a failure names the route, its pattern, what is missing and what is broken", () => {
  const { message, details } = refusalOf(() => routes.path("archive", { month: "May" }));
  expect(details).toEqual({
    route: "archive",
    pattern: "/archive/:year/:month(.:format)",
    missing: ["year"],
    broken: ["month"],
  });
  expect(message).toMatch(/"archive".*\/archive\/:year\/:month.*"year".*"May".*"month".*\\d\\d/);
});

test("an unknown name gets the nearest, and Object's members are unknown", () => {
  expect(refusalOf(() => routes.path("edit_psot")).message).toContain('Did you mean "edit_post"');
  for (const name of ["constructor", "__proto__"]) {
    expect([refusalOf(() => routes.path(name)).code, routes.helpers[name], routes.with({}).helpers[name]]).toEqual([
      "unknown_route",
      undefined,
      undefined,
    ]);
  }
});
