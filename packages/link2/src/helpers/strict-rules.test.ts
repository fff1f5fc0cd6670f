// Each rule of `strict` in each place where it applies, beside the calls that it must leave alone.
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { drawRoutes, RoutingError } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { generatedModule } from "../../../router/test/evaluate-module.ts";
import { z } from "../../../router/test/query-schemas.ts";
import { refusalOf } from "../../../router/test/refusal.ts";
import { createLinks } from "../index.ts";

function draw(r) {
  r.resources("posts", () => {
    r.resources("comments");
    r.resource("cover");
    r.get("author", { on: "member" });
  });
  r.resources("teams", () => r.resources("users"));
  r.resources("shelves", { param: "slug" }, () =>
    r.get("books/:book_id", { on: "member", to: "books#show", as: "book" }),
  );
  r.resources("issues", () => r.queryParams("index", z.object({ host: z.any() })));
  r.resource("ticket", { path: "ticket/:code" });
  r.resource("account", () => r.resources("invoices"));
  r.resources("invoices");
  r.scope("orgs/:org_id", () => r.resources("boards"));
  r.get("drafts/:id", { to: "drafts#show", as: "draft" });
  r.resolve("Reaction", (reaction) => model("Post", { id: reaction.postId }));
  r.direct("help", () => "/help");
}

const routeSets = [false, true].map((strict) => drawRoutes({ strict, defaultUrlOptions: { host: "a.test" } }, draw));
const appOf = (routes, helpers = routes.helpers) => ({
  ...helpers,
  ...createPolymorphic(routes),
  ...createLinks(routes),
});

/** A call's URL or the code of its refusal, without `strict` and with it. */
const answers = (apps, call) =>
  apps.map((app) => {
    try {
      return decodeURI(call(app));
    } catch (error) {
      if (error instanceof RoutingError) return error.code;
      throw error;
    }
  });

const drawn = routeSets.map((routes) => appOf(routes));

describe("a record that `resolve` shows on another model's page", () => {
  const reaction = model("Reaction", { id: 5, postId: 1 });

  test.each([
    (app) => app.formTarget(reaction).action,
    (app) => app.buttonTo("Save", reaction).href,
    (app) => app.linkTo("Delete", reaction, { method: "delete" }).href,
  ])("never changes that model under strict: %s", (call) => {
    expect(answers(drawn, call)).toEqual(["/posts/1", "no_route"]);
  });

  test("still links there", () => {
    expect(answers(drawn, (app) => app.link(reaction).href)).toEqual(["/posts/1", "/posts/1"]);
  });
});

test("under strict, user, password and domain do not change the origin of a `direct` URL", () => {
  const origin = (app) => app.helpUrl({ user: "u", password: "p", domain: "b.test" }).replace(/\/help.*/, "");
  expect(answers(drawn, origin)).toEqual(["http://u:p@b.test", "http://a.test"]);
});

describe.each([
  ["drawn", drawn],
  ["generated", routeSets.map((routes) => generatedModule(routes)).map(({ table, helpers }) => appOf(table, helpers))],
])("%s", (_, apps) => {
  const refusedUnderStrict = (call, guessed, code) => expect(answers(apps, call)).toEqual([guessed, code]);

  test.each([
    [(app) => app.polymorphicPath(["post", model("Cover", { id: 5 })]), "/posts/5/cover", "no_route"],
    [(app) => app.polymorphicPath([model("Author", { id: 5 }), "post"]), "/posts/5/author", "no_route"],
    [
      (app) => app.teamUserPath(model("User", { id: 2, teamId: 1 }), model("Team", { id: 1, userId: 9 })),
      "/teams/1/users/9",
      "invalid_value",
    ],
    [(app) => app.bookShelfPath(model("Book", { id: 2, slug: "dune" })), "/shelves/dune/books/2", "invalid_value"],
  ])("a record fills only its own model's segment: %s", refusedUnderStrict);

  const key = ["a_b", "c"];
  const keyed = model("Post", { a: "a_b", b: "c" }, { primaryKey: ["a", "b"] });
  const comment = model("Comment", { id: 2, postId: key });

  test.each([
    [(app) => app.postPath(keyed), "/posts/a_b_c"],
    [(app) => app.postCommentsPath(comment), "/posts/a_b_c/comments"],
    [(app) => app.postCommentPath(comment), "/posts/a_b_c/comments/2"],
    [(app) => app.polymorphicPath(comment), "/posts/a_b_c/comments/2"],
    [(app) => app.polymorphicPath(model("Comment", { id: 2, post: keyed })), "/posts/a_b_c/comments/2"],
    [(app) => app.postsPath({ after: keyed }), "/posts?after=a_b_c"],
  ])("a composite key that could not be split again is refused: %s", (call, guessed) => {
    refusedUnderStrict(call, guessed, "invalid_value");
  });

  test.each([
    [(app) => app.postsPath({ a: 1, o: [[1]] }), "/posts?a=1&o[][]=1"],
    [(app) => app.postsPath({ params: { o: [[1]] } }), "/posts?o[][]=1"],
    [(app) => app.issuesPath({ host: [[1]] }), "/issues?host[][]=1"],
    [(app) => app.postsPath({ o: { p: [[1]] } }), "/posts?o[p][][]=1"],
    [(app) => app.postsPath({ o: [{ "a]": 1 }] }), "/posts?o[][a]]=1"],
    [(app) => app.postsPath({ o: { "": 1 } }), "/posts?o[]=1"],
    [(app) => app.postsPath({ o: [{ a: [1] }, { a: [2] }] }), "/posts?o[][a][]=1&o[][a][]=2"],
  ])("a query that would be read back as something else is refused: %s", (call, guessed) => {
    refusedUnderStrict(call, guessed, "invalid_value");
  });

  test.each([
    [(app) => app.polymorphicPath(model("Ticket", { id: 8 })), "/ticket/8"],
    [(app) => app.postPath({ id: ["a_b"] }), "/posts/a_b"],
  ])("%s is %s in both modes", (call, url) => expect(answers(apps, call)).toEqual([url, url]));
});

describe("what the current page still gives under strict", () => {
  const on = (path) => routeSets.map((routes) => appOf(routes.forRequest(new Request(`http://a.test${path}`))));

  test.each([
    ["a scope's segment", "/orgs/3/boards", (app) => app.boardPath(model("Board", { id: 1 })), "/orgs/3/boards/1"],
    ["an id to a route with no resource", "/posts/1", (app) => app.draftPath(), "/drafts/1"],
    ["an id from a route with no resource", "/drafts/1", (app) => app.postPath(), "/posts/1"],
    ["a parent that a word names", "/posts/1/cover", (app) => app.link(["post", "comments"]).href, "/posts/1/comments"],
    [
      "the parent of the view's collection",
      "/posts/1/comments",
      (app) => app.forView({ collection: [] }).link("new").href,
      "/posts/1/comments/new",
    ],
    [
      "a singular parent of the view's resource",
      "/account/invoices/4",
      (app) => app.forView({ resource: model("Invoice", { id: 4 }) }).link("edit").href,
      "/account/invoices/4/edit",
    ],
  ])("%s", (_, path, call, url) => expect(answers(on(path), call)).toEqual([url, url]));
});

test("under strict, a default locale stays out of the query of a table that has no locales", () => {
  const apps = routeSets.map((routes) => appOf(routes.with({ locale: "de" })));
  expect(answers(apps, (app) => app.postsPath())).toEqual(["/posts?locale=de", "/posts"]);
});

test("under strict, a post is never joined with the comment of the current page", () => {
  const [, strict] = routeSets;
  const page = appOf(strict.forRequest(new Request("http://a.test/posts/1/comments/5")));
  expect(refusalOf(() => page.postCommentPath(model("Post", { id: 2 }))).code).toBe("missing_keys");
});
