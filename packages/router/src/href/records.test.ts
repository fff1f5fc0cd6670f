import { describe, expect, test } from "vitest";
import { generatedHelpers } from "../../test/evaluate-module.ts";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";
import { RECORD_TAG } from "../record/record.ts";

const tagged = (name, row) => Object.defineProperty({ ...row }, RECORD_TAG, { value: name });
class Entity {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Post extends Entity {}
class Comment extends Entity {}
class Reply extends Comment {}
class Report extends Entity {}

const routes = drawRoutes((r) => {
  r.resources("posts", () => r.resources("comments"));
  r.resources("comments", { only: "show" });
  r.scope("(:locale)", () => {
    r.resources("books");
    r.resources("pages", { param: "slug" });
  });
  r.scope("(:locale)", { locale: /en|de/ }, () => r.resources("films"));
  r.get(":account_id/reports(/:id)", { to: "reports#show", as: "report" });
  r.get("archive/:year(/:month)", { to: "archive#show", as: "archive", defaults: { year: 2026 } });
  r.get("pairs/:id/with/:id", { to: "pairs#show", as: "pair" });
});

describe.each([
  ["routes.helpers", routes.helpers],
  ["generated helpers", generatedHelpers(routes)],
])("%s", (_, helpers) => {
  const { postPath, postsPath, postCommentsPath, commentPath, bookPath, pagePath, reportPath } = helpers;

  test.each([
    tagged("User", { id: 1, passwordHash: "secret" }),
    new Entity({ id: 1, passwordHash: "secret" }),
    { __typename: "User", id: 1, passwordHash: "secret" },
  ])("a record in a query gives its param, never its columns: %o", (author) => {
    expect([postsPath({ author }), postsPath({ params: { by: [{ author }] } })]).toEqual([
      "/posts?author=1",
      "/posts?by%5B%5D%5Bauthor%5D=1",
    ]);
    expect(refusalOf(() => postsPath({ params: author })).code).toBe("invalid_url_option");
    expect(refusalOf(() => postsPath(author)).code).toBe("spare_argument");
  });

  test("a record with no param is refused in a query", () => {
    expect(refusalOf(() => postsPath({ author: tagged("User", { name: "Kim" }) })).code).toBe("invalid_value");
  });

  test("an object that holds the last segment is no options", () => {
    expect([bookPath("de", { id: 1, title: "secret" }), pagePath("de", { slug: "a", body: "secret" })]).toEqual([
      "/de/books/1",
      "/de/pages/a",
    ]);
    expect([bookPath(1, { page: 2 }), pagePath("a", { id: 3 })]).toEqual(["/books/1?page=2", "/pages/a?id=3"]);
  });

  test("it is options after all if the value before it cannot be the optional segment", () => {
    expect([helpers.filmPath(1, { id: 2, page: 3 }), bookPath({ id: 1 }, { id: 2 })]).toEqual([
      "/films/1?page=3",
      "/books/1",
    ]);
  });

  test.each([
    new Comment({ id: 7, postId: 1 }),
    new Reply({ id: 7, post_id: 1, toParam: () => "7-hello" }),
    tagged("Comment", { id: 7, post: { id: 1 } }),
    { __typename: "Comment", id: 7, postId: 1 },
  ])("a record of another model gives its foreign key: %o", (comment) => {
    expect([postCommentsPath(comment), postPath(comment)]).toEqual(["/posts/1/comments", "/posts/1"]);
  });

  test("a record's id never stands in for its parent's", () => {
    expect(refusalOf(() => postCommentsPath(new Comment({ id: 7 }))).details.missing).toEqual(["post_id"]);
  });

  test("a record of the segment's own model gives its id, and so does a row of no known model", () => {
    expect([
      postCommentsPath(new Post({ id: 7, postId: 1 })),
      postCommentsPath({ id: 7, postId: 1 }),
      commentPath(new Reply({ id: 8, commentId: 7 })),
    ]).toEqual(["/posts/7/comments", "/posts/7/comments", "/comments/8"]);
  });

  test("a record goes to its own optional id", () => {
    const report = new Report({ id: 9, accountId: 5 });
    expect([reportPath(report), reportPath(6, report), reportPath(9, { account_id: 5 }), reportPath(5)]).toEqual([
      "/5/reports/9",
      "/6/reports/9",
      "/5/reports/9",
      "/5/reports",
    ]);
    expect(refusalOf(() => reportPath(new Report({ id: 9 }))).details.missing).toEqual(["account_id"]);
  });

  test("a route's own default does not push an argument on to an optional segment", () => {
    expect(helpers.archivePath(2025)).toBe("/archive/2025");
  });

  test("a name that a pattern has twice takes one value or two", () => {
    expect([helpers.pairPath(1), helpers.pairPath(1, 2)]).toEqual(["/pairs/1/with/1", "/pairs/1/with/2"]);
  });

  test.each([
    Buffer.from([255, 254]),
    { id: Buffer.from("abc") },
    new Post({ id: new Uint8Array([255]), toString: () => "Hello" }),
    { id: [1, Buffer.from("a")] },
  ])("bytes are no id: %o", (value) => {
    expect(refusalOf(() => postPath(value))).toMatchObject({
      code: "invalid_value",
      message: expect.stringContaining("toParam()"),
    });
    expect(refusalOf(() => postsPath({ q: new Post({ id: value.id ?? value }) })).code).toBe("invalid_value");
  });

  test("a composite key is joined with underscores", () => {
    expect([postPath({ id: [7, 9] }), postsPath({ after: new Post({ id: [7, "a b"] }) })]).toEqual([
      "/posts/7_9",
      "/posts?after=7_a+b",
    ]);
    expect(refusalOf(() => postPath({ id: [7, null] })).code).toBe("missing_keys");
  });
});

test("a lone value is the optional id once a view has chosen the account", () => {
  const { reportPath } = routes.with({ account_id: 5 }).helpers;
  expect([reportPath(9), reportPath(new Report({ id: 9 })), reportPath(), reportPath(6, 9)]).toEqual([
    "/5/reports/9",
    "/5/reports/9",
    "/5/reports",
    "/6/reports/9",
  ]);
});

test("a row that may be meant for an optional id does not replace a default", () => {
  const routes = drawRoutes((r) => r.get(":account_id/posts(/:id)", { to: "posts#show", as: "post" }));
  const { postPath } = routes.with({ account_id: 6 }).helpers;
  expect(postPath(5)).toBe("/6/posts/5");
  expect(() => postPath({ id: 5 })).toThrow(expect.objectContaining({ code: "spare_argument" }));
});
