import { expect, test } from "vitest";
import { drawRoutes, redirect } from "../../index.ts";
import { findNotes } from "./notes.ts";

const to = "a#b";

test.each([
  ["a constraint on no segment", (r) => r.get("a/:slug", { to, constraints: { slgu: /x/ } }), 'Did you mean "slug"?'],
  ["one from a scope", (r) => r.scope({ id: /\d+/ }, () => r.resource("basket")), '"id" applies to no route'],
  ["an ignored via", (r) => r.get("a", { to, via: "all" }), 'get() ignores "via"'],
  ["a segment named twice", (r) => r.scope(":id", () => r.resources("posts")), 'Two segments are named "id"'],
  ["a default named middleware", (r) => r.resources("posts", { middleware: "auth" }), "guards nothing"],
  ["a default named use", (r) => r.get("a", { to, use: ["auth"] }), "guards nothing"],
  ["a tenant outside constraints", (r) => r.get("a", { to, subdomain: ":tenant" }), "matches nothing"],
  ["a slash before a resource", (r) => r.resources("/posts", () => r.resources("tags")), 'Write "posts".'],
  ["a slash inside one", (r) => r.resource("admin/basket"), 'Draw "basket" inside a namespace()'],
  ["a RegExp in a path", (r) => r.get("n/:id(\\d+)", { to }), "constraints: { id: /…/ }"],
  ["one with a class", (r) => r.get("n/:id([a-z]{2})/x", { to }), "not a RegExp"],
  ["one with a count", (r) => r.get("n(/:year(\\d{4}))", { to }), "not a RegExp"],
  ["one with choices", (r) => r.scope(":lang(en|de)", () => r.resources("posts")), "not a RegExp"],
  ["a segment in a redirect", (r) => r.get("a/:id", { to: redirect("/posts/:id") }), '"%{id}"'],
  ["a glob in one", (r) => r.get("a/*rest", { to: redirect({ path: "/b/*rest" }) }), '"%{rest}"'],
  ["braces in one", (r) => r.get("a/:id", { to: redirect("/b?id={id}") }), '"%{id}"'],
  ["a redirect for the options", (r) => r.get("a/b", redirect("/c")), "{ to: redirect(…) }"],
  ["Next's segment", (r) => r.get("blog/[id]", { to }), 'write ":id"'],
  ["Next's glob", (r) => r.get("blog/[...slug]", { to }), 'write "*slug"'],
  ["Next's optional glob", (r) => r.get("blog/[[...slug]]", { to }), 'write "(/*slug)"'],
  ["OpenAPI's segment", (r) => r.get("u/{id}", { to }), 'write ":id"'],
  ["one in a scope", (r) => r.scope("{team-id}", () => r.resources("posts")), 'write ":team_id"'],
  ["one in an option", (r) => r.resources("posts", { path: "u/{user}/posts" }), 'write ":user"'],
  ["a page with no name", (r) => r.page("things/:id"), "no helper"],
  ["method for via", (r) => r.get("a", { to, method: "post" }), "sets no verb"],
  ["methods for via", (r) => r.get("a", { to, methods: ["GET", "POST"] }), "sets no verb"],
  ["a format that no helper writes", (r) => r.get("sitemap", { to, format: "xml" }), 'end the path in "sitemap.xml"'],
  ["apiOnly on a namespace", (r) => r.namespace("api", { apiOnly: true }, () => r.resources("posts")), "except:"],
  ["apiOnly on a resource", (r) => r.resources("posts", { apiOnly: true }), "drawRoutes()"],
  ["name for as", (r) => r.get("a", { to, name: "foo" }), 'Use "as"'],
  ["name on a resource", (r) => r.resources("posts", { name: "articles" }), 'Use "as"'],
  [
    "a word that translates nothing",
    (r) => r.localized({ en: {}, de: { abuot: "ueber" } }, () => r.get("about", { to })),
    'Did you mean "about"?',
  ],
  [
    "a second way to a guarded action",
    (r) => [r.use("auth", () => r.resources("users")), r.get(":controller/:action")],
    "also leads to users#index",
  ],
  [
    "a mistake in a mounted set",
    (r) =>
      r.mount(
        drawRoutes((inner) => inner.post("a", { to, via: "put" })),
        { at: "/a" },
      ),
    'post() ignores "via"',
  ],
])("%s gets one note", (_, block, words) => {
  expect(findNotes(drawRoutes(block))).toEqual([
    { message: expect.stringContaining(words), source: expect.objectContaining({ file: import.meta.filename }) },
  ]);
});

test("a sound table gets none", () => {
  const routes = drawRoutes((r) => {
    r.get("a", { to, via: "GET", format: /json/ });
    r.resources("posts", { only: [], id: /\d+/ }, () => r.resources("tags", { only: "index" }));
    r.constraints({ subdomain: ":tenant", tenant: /\w+/ }, () => r.use("auth", () => r.resources("users")));
    r.get(":controller/:action", { controller: /pages/ });
    r.use("auth", () => r.get("x/:controller/:action"));
  });
  expect(findNotes(routes)).toEqual([]);
});

test.each([
  ["a slash in a resource that has as", (r) => r.resources("/posts", { as: "posts" })],
  ["optional text", (r) => ["a(/all)", "b{/all}", "post{s}", ":n(th)", ":n(/c++)"].map((path) => r.get(path, { to }))],
  ["optional segments", (r) => ["a{/:id}", "b/{:id}", "c/{*rest}", ":a(+:b)"].map((path) => r.get(path, { to }))],
  ["an API's format", (r) => r.scope({ format: "json" }, () => r.get("status", { to }))],
  ["a resource's format", (r) => r.resources("feeds", { format: "xml" })],
  ["a format that the path has", (r) => r.get("sitemap.xml", { to, as: "sitemap", format: "xml" })],
  ["escaped braces", (r) => r.get("a/\\{id\\}", { to })],
  ["colons in a redirect", (r) => r.get(":id", { to: redirect("https://a.test:8080/Help:id/:x/%{id}?a[id]=1") })],
  ["pages that need no name", (r) => [r.page("/"), r.page("a"), r.page("b/:id", { as: null }), r.page("*rest")]],
  ["a method that is no verb", (r) => r.post("pay", { to, method: "card" })],
  ["params under defaults", (r) => r.get("a", { to, defaults: { method: "post", name: "foo" } })],
  ["the default of a segment", (r) => r.get("a(/:name)", { to, name: "foo" })],
  ["a name beside as", (r) => r.get("a", { to, as: "terms", name: "tos" })],
  ["names that tell routes apart", (r) => ["a", "b"].map((path) => r.get(path, { to, name: `${path}_page` }))],
  [
    "words that two blocks share",
    (r) => {
      const words = { en: {}, de: { about: "ueber", posts: "beitraege", new: "neu" } };
      r.localized(words, () => r.get("about", { to }));
      r.namespace("admin", () => r.localized(words, () => r.resources("posts")));
    },
  ],
])("no note for %s", (_, block) => {
  expect(findNotes(drawRoutes(block))).toEqual([]);
});

test("what the note on a format advises works", () => {
  const routes = drawRoutes((r) =>
    r.get("sitemap.xml", { to, as: "sitemap", format: false, defaults: { format: "xml" } }),
  );
  expect([routes.path("sitemap"), findNotes(routes)]).toEqual(["/sitemap.xml", []]);
  expect(routes.recognize("GET", "/sitemap.xml")?.params.format).toBe("xml");
});
