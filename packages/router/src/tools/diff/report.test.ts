import { describe, expect, test } from "vitest";
import { diff, pasted, report, suggestedRedirects } from "../../../test/diff.ts";
import { type Block, createHandler, csrf, drawRoutes, redirectToRoute } from "../../index.ts";
import { createSigner } from "../../signed.ts";

const withComments =
  (name: string, options = {}): Block =>
  (r) =>
    r.resources(name, { only: ["index", "show", "update"], ...options }, () =>
      r.resources("comments", { only: "show" }),
    );

test("a renamed resource is one paragraph, with a redirect for each GET", () => {
  expect(diff(withComments("issues"), withComments("tickets")).join("\n\n")).toBe(`comments
  Moved:
    GET  /issues/:issue_id/comments/:id  → /tickets/:ticket_id/comments/:id  show  name: issue_comment → ticket_comment
      loaders: issue by id, comment by id → ticket by id, comment by id

issues → tickets
  Moved, if these are the same routes:
    GET        /issues      → /tickets      index   name: issues → tickets
    GET        /issues/:id  → /tickets/:id  show    name: issue → ticket
    PATCH|PUT  /issues/:id  → /tickets/:id  update
      loaders: issue by id → ticket by id  [show, update]

To keep the old GET URLs working, add these after your other routes, outside any block:
  r.get("/issues/:ticket_id/comments/:id", { to: redirectToRoute("ticket_comment"), as: null });
  r.get("/issues", { to: redirectToRoute("tickets"), as: null });
  r.get("/issues/:id", { to: redirectToRoute("ticket"), as: null });`);
});

test("a dropped guard is said once for a resource", () => {
  const open: Block = (r) => r.resources("keys", { only: ["index", "show"] });
  expect(report((r) => r.use("auth", open), open)).toMatchObject({
    count: 2,
    paragraphs: [
      "keys\n  Changed:\n    GET  /keys      index\n    GET  /keys/:id  show\n      middleware: auth → none",
    ],
  });
});

describe("a missing route", () => {
  const part: Block = (r) => r.resources("books", { only: "show" });

  test("says where its requests go, and how to draw it again", () => {
    const all: Block = (r) => r.resources("books", { only: ["new", "show"] });
    const paragraph = (table: string) =>
      `books\n  Missing from ${table}:\n    GET  /books/new  new\n      GET /books/new goes to books#show in ${table}.`;
    expect(diff(all, part)).toEqual([
      `${paragraph("B")}\n      r.get("/books/new", { to: "books#new", as: "new_book" });`,
    ]);
    expect(diff(part, all)).toEqual([paragraph("A")]);
  });

  test("is not drawn under a name that is taken", () => {
    const all: Block = (r) => {
      r.patch("about", { to: "pages#update", as: "about" });
      r.get("about", { to: "pages#about" });
    };
    expect(diff(all, (r) => r.get("about", { to: "pages#about" })).join()).toContain('"pages#update", as: null });');
  });

  test("is not drawn without its loaders", () => {
    expect(diff(part, () => {}).join()).toMatch(
      /show\n +\/\/ Draw it in the resource "books", so that its loaders run.$/,
    );
  });

  test("names its guards as code would", () => {
    const signer = createSigner(drawRoutes(part), { secrets: ["the secret of a table that is only drawn in tests"] });
    const guarded: Block = (r) => r.use([csrf(), signer.verify, (_, next) => next()], () => r.post("a", { to: "a#b" }));
    const text = diff(guarded, () => {}).join();
    expect(text).toContain("r.use([csrf(), signer.verify, guard], ");
    expect(text).not.toContain("anonymous");
  });

  test("keeps a redirectToRoute", () => {
    const all: Block = (r) => r.get("b/:id", { to: redirectToRoute("book", {}, { status: 302 }) }) ?? part(r);
    expect(diff(all, part).join()).toContain('to: redirectToRoute("book", {}, { status: 302 })');
  });
});

describe("the printed redirects", () => {
  const at =
    (path: string, options = {}): Block =>
    (r) =>
      r.get(path, { to: "a#b", as: null, ...options });
  const mounted =
    (path: string, block: Block): Block =>
    (r) =>
      r.mount(drawRoutes(block), { at: path, as: "forum" });
  const app =
    (path: string): Block =>
    (r) =>
      r.mount(() => new Response(), { at: path, as: "jobs" });
  const translated =
    (issues: string): Block =>
    (r) =>
      r.localized({ en: {}, de: { issues } }, withComments("issues"));
  const tenants =
    (name: string): Block =>
    (r) =>
      r.constraints({ subdomain: ":tenant" }, () => r.scope("(:locale)", { locale: /en|de/ }, withComments(name)));
  const both =
    (name: string): Block =>
    (r) => {
      withComments("posts", { path: "articles" })(r);
      withComments(name)(r);
    };
  const withSearch =
    (block: Block): Block =>
    (r) => {
      r.get("search", { to: "issues#search" });
      block(r);
    };
  const [issues, tickets] = [withComments("issues"), withComments("tickets")];

  test.each<[string, Block, Block, Record<string, string>, object?]>([
    ["a rename", issues, tickets, { "/issues/a%20b/comments/2.json?q=1": "/tickets/a%20b/comments/2.json?q=1" }],
    ["a rename under a scriptName", issues, tickets, { "/app/issues/1": "/app/tickets/1" }, { scriptName: "/app" }],
    [
      "a rename beside a namesake",
      both("issues"),
      both("tickets"),
      { "/issues/1/comments/2": "/tickets/1/comments/2" },
    ],
    ["a rename that leaves an action behind", withSearch(issues), withSearch(tickets), { "/issues/1": "/tickets/1" }],
    ["a namespace", issues, (r) => r.namespace("admin", issues), { "/issues.csv": "/admin/issues.csv" }],
    ["shallow", issues, withComments("issues", { shallow: true }), { "/issues/1/comments/2": "/comments/2" }],
    ["a translation", translated("fälle"), translated("themen"), { "/de/f%C3%A4lle/1": "/de/themen/1" }],
    ["tenants", tenants("issues"), tenants("tickets"), { "/de/issues/1": "/de/tickets/1", "/issues": "/tickets" }],
    [
      "a route with no name",
      at("u/:name(/:tab)"),
      at("users/:login(/:tab)"),
      { "/u/kim?q=1": "/users/kim?q=1", "/u/kim/likes.json": "/users/kim/likes.json" },
    ],
    ["a glob", at("f/*path", { format: false }), at("files/*path", { format: false }), { "/f/a/b.c": "/files/a/b.c" }],
    ["a constraint", at("v/:n", { n: /[\d.]+/ }), at("version/:n", { n: /[\d.]+/ }), { "/v/1.2": "/version/1.2" }],
    [
      "a rename in a mount",
      mounted("/forum", issues),
      mounted("/forum", tickets),
      { "/app/forum/issues/1.json": "/app/forum/tickets/1.json" },
      { scriptName: "/app" },
    ],
    ["a moved mount", mounted("/forum", issues), mounted("/talk", issues), { "/forum/issues/1": "/talk/issues/1" }],
    ["a moved app", app("/jobs"), app("/queue"), { "/jobs": "/queue", "/jobs/a/b.css?v=1": "/queue/a/b.css?v=1" }],
  ])("keep the old URLs of %s", async (_, before, after, moves, defaultUrlOptions = {}) => {
    const draw = (...blocks: Block[]) => drawRoutes({ defaultUrlOptions }, (r) => blocks.map((one) => r.draw(one)));
    const routes = draw(after, pasted(suggestedRedirects(draw(before), draw(after))));
    const origin = "http://acme.example.com";
    // The table does not show a prefix that the app is given when it is served.
    for (const prefix of "scriptName" in defaultUrlOptions ? [""] : ["", "/later"]) {
      const handle = createHandler(prefix ? routes.with({ scriptName: prefix }) : routes, { controllers: {} });
      for (const [from, to] of Object.entries(moves)) {
        const { status, headers } = await handle(new Request(origin + prefix + from));
        expect([status, headers.get("location")]).toEqual([301, origin + prefix + to]);
      }
    }
    expect(suggestedRedirects(draw(before), routes)).toBe("");
  });

  test.each<[string, Block, Block]>([
    ["needs :issue_id, which the old URL does not give", withComments("issues", { shallow: true }), issues],
    ["/tickets/:slug needs :slug", issues, withComments("issues", { path: "tickets", param: "slug" })],
    ["; // above /*page", at("a"), (r) => at("b")(r) ?? at("*page", { to: "pages#show" })(r)],
  ])("say: %s", (text, before, after) => {
    expect(suggestedRedirects(before, after)).toContain(text);
  });

  test("are left out where the old URLs still reach the route", () => {
    const optional: Block = (r) => r.scope("(:locale)", { locale: /en|de/ }, issues);
    expect(diff(issues, optional).join()).toContain("Moved:");
    expect(suggestedRedirects(issues, optional)).toBe("");
  });
});
