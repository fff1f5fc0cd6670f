import { drawRoutes } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { Basket, Comment, comment, errorOf, Post, post, urlsOf } from "../../test/app.ts";
import { createPolymorphic, model } from "../index.ts";

describe("a record's id fills only its own segment", () => {
  const routes = drawRoutes((r) => {
    r.get(":account_id/reports(/:id)", { to: "reports#show", as: "report" });
    r.scope(":account_id", () => {
      r.resources("posts");
      r.resource("basket", () => r.resources("comments"));
    });
  });
  const report = model("Report", { id: 9 });
  const pathIn = (view, target) => createPolymorphic(view).polymorphicPath(target);

  test("the account comes from the view, the request or a foreign key", () => {
    const page = routes.forRequest(new Request("http://example.com/5/reports"));
    expect([
      pathIn(routes.with({ account_id: 5 }), report),
      pathIn(page, report),
      pathIn(routes, model("Report", { id: 9, accountId: 5 })),
    ]).toEqual(Array(3).fill("/5/reports/9"));
  });

  test.each([[report], [post], [new Basket({ id: 3 })], [[new Basket({ id: 3 }), comment]]])(
    "with no account, %o has no route",
    (target) => {
      expect(errorOf(() => pathIn(routes, target))).toMatchObject({ code: "no_route" });
    },
  );
});

test("a parent's id does not fill the segment of a child that is only named", () => {
  const { polymorphicPath } = urlsOf((r) => r.resources("posts", () => r.resources("comments")));
  expect(polymorphicPath([post, "comment"])).toBe("/posts/1/comments");
  expect(polymorphicPath([post, "comment"], { id: 2 })).toBe("/posts/1/comments/2");
});

describe("a form never goes to a parent in its record's stead", () => {
  const { formTarget, polymorphicPath } = urlsOf((r) => {
    r.resources("posts", () => r.resources(["comments", "likes"]));
    r.resolve("Comment", ({ postId }) => [new Post({ id: postId }), { anchor: "comments" }]);
    r.resolve("Like", { parent: "post" });
  });

  test.each([undefined, null])("when the last item is %s", (missing) => {
    expect(errorOf(() => formTarget([post, missing]))).toMatchObject({ code: "invalid_target" });
    expect([polymorphicPath([post, missing]), formTarget([missing, post]).action]).toEqual(["/posts/1", "/posts/1"]);
  });

  test("when the last item is a new row with no model", () => {
    for (const row of [{ body: "" }, {}, { body: "", format: "html" }]) {
      expect(errorOf(() => formTarget([post, row]))).toMatchObject({ code: "unknown_model" });
    }
    expect(formTarget([post, { params: { force: 1 }, format: "json" }]).action).toBe("/posts/1.json?force=1");
  });

  test("when the record is shown on its parent's page", () => {
    const [shown, like] = [new Comment({ id: 2, postId: 1 }), model("Like", { id: 3, post })];
    expect([polymorphicPath(shown), formTarget(shown).action, polymorphicPath(like), formTarget(like).action]).toEqual([
      "/posts/1#comments",
      "/posts/1/comments/2",
      "/posts/1",
      "/posts/1/likes/3",
    ]);
  });
});

test.each(["isNew", "isNewRecord"])("a column named %s does not make a saved record new", (column) => {
  const { formTarget } = urlsOf((r) => r.resources("posts"));
  for (const record of [new Post({ id: 1, [column]: true }), model("Post", { id: 1, [column]: true })]) {
    expect(formTarget(record)).toEqual({ action: "/posts/1", method: "patch" });
  }
  expect(formTarget(new Post({ id: 1, [column]: () => true })).method).toBe("post");
});

test("options may stand last in a target, but a row of no known model may not", () => {
  const { urlFor, polymorphicPath } = urlsOf((r) => r.resources("posts", () => r.resources("comments")));
  expect([
    urlFor(["posts", { page: 2 }]),
    urlFor([post, { host: "a.test" }]),
    polymorphicPath([post, { a: 1, b: 1 }], { b: 2 }),
  ]).toEqual(["/posts?page=2", "http://a.test/posts/1", "/posts/1?a=1&b=2"]);
  for (const target of [
    ["posts", { id: 1, body: "secret" }],
    [post, { id: 2 }],
  ]) {
    expect(errorOf(() => urlFor(target))).toMatchObject({ code: "unknown_model" });
  }
});

test("a route that has a target's name but no place for its record is passed over", () => {
  const { polymorphicPath } = urlsOf((r) => {
    r.get("teaser/:id", { to: "teasers#show", as: "post_like_teaser" });
  });
  expect(errorOf(() => polymorphicPath([post, model("Like", { id: 3 }), "teaser"]))).toMatchObject({
    code: "no_route",
  });
});

test("a minified class name points to `static modelName`", () => {
  const { polymorphicPath } = urlsOf((r) => r.resources("posts"));
  class q {
    id = 1;
  }
  expect(errorOf(() => polymorphicPath(new q())).message).toContain("static modelName");
});

test("a query that was not awaited passes neither for a new record nor for options", () => {
  const { polymorphicPath } = createPolymorphic(drawRoutes((r) => r.resources("posts")));
  // biome-ignore lint/suspicious/noThenProperty: an ORM's query is such an object.
  const query = { then() {} };
  for (const call of [() => model("Post", query), () => polymorphicPath(query), () => polymorphicPath([post, query])]) {
    expect(call).toThrow("Await it first");
  }
});
