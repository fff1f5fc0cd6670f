// fixtures/format-1-table.ts stands for the files that apps have checked in. Never edit it, and never generate it again.
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { createHandler, drawRoutes } from "@switchyard/router";
import { afterEach, describe, expect, test, vi } from "vitest";
import { generatedModule } from "../../../router/test/evaluate-module.ts";
import * as frozenScope from "../../../router/test/fixtures/format-1-scope.ts";
import * as frozen from "../../../router/test/fixtures/format-1-table.ts";
import routes from "../../../router/test/site-routes.ts";
import { createLinks } from "../index.ts";

const post = model("Post", { id: 1 });
const comment = model("Comment", { id: 2, postId: 1 });
const project = model("Project", { id: 3 });
const refusal = (code) => expect.objectContaining({ code });

const fresh = generatedModule(routes);

describe.each([
  ["the frozen file", frozen],
  ["a fresh file", { ...fresh, ...fresh.helpers }],
])("%s", (_, generated) => {
  const { table, setUrlDefaults, postPath, projectUrl } = generated;
  const { polymorphicPath, polymorphicUrl } = createPolymorphic(table);
  const links = createLinks(table, { mappings: { cows: (_, helpers) => helpers.kinePath() } });
  afterEach(() => setUrlDefaults(undefined));

  test.each([
    ["postPath", [post, { locale: "de", format: "json" }], "/de/beitraege/1.json"],
    ["postPath", ["node.json"], "/posts/node%2Ejson"],
    ["postCommentsPath", [comment], "/posts/1/comments"],
    ["listPath", ["name", { perPage: 5 }], "/list/name/5"],
    ["filePath", [["a", "b.txt"]], "/files/a/b.txt"],
    ["projectUrl", [3, { tenant: "acme" }], "http://acme.example.com/projects/3"],
  ])("%s(%j) gives %s, as in the route set", (helper, args, url) => {
    expect([generated[helper](...args), routes.helpers[helper](...args)]).toEqual([url, url]);
  });

  test("has helpers for a mounted set", () => {
    expect(generated.forumTopicUrl(4, { team: "red" })).toBe("http://example.com/red/forum/topics/4");
  });

  test("refuses what the route set refuses", () => {
    expect(() => postPath(1, { locale: "fr" })).toThrow(refusal("unknown_locale"));
    expect(() => postPath(1, { format: "xml" })).toThrow(refusal("invalid_value"));
    expect(() => projectUrl(3, { tenant: "a1" })).toThrow(refusal("broken_constraint"));
  });

  test("finds the URLs of records in its table", () => {
    expect([
      polymorphicPath([post, "comments"], { locale: "de" }),
      polymorphicPath(model("Cow")),
      polymorphicPath(model("Cart", { id: 5 })),
      polymorphicPath(comment),
      polymorphicUrl(project, { tenant: "acme" }),
    ]).toEqual([
      "/de/beitraege/1/comments",
      "/kine",
      "/basket",
      "/posts/1#comment_2",
      "http://acme.example.com/projects/3",
    ]);
  });

  test("makes links from its table, and knows the current page", () => {
    const { link, isCurrentPage } = links.forView({ request: new Request("http://example.com/de/beitraege/1") });
    expect([link("edit", post).href, link("delete", post).method, link("cows").href]).toEqual([
      "/de/beitraege/1/edit",
      "delete",
      "/kine",
    ]);
    expect(isCurrentPage(post)).toBe(true);
  });

  test("says that a block stayed in the route file, once the block is needed", () => {
    const home = createLinks(table, { mappings: { start: (_, helpers) => helpers.homepageUrl() } });
    expect(() => polymorphicPath(model("Gift", { id: 1 }))).toThrow(/resolve\("Gift"\) has a block.*as data/);
    expect(() => home.link("start")).toThrow(refusal("block_not_generated"));
  });

  test("cannot be served, since its table has no middleware", () => {
    expect(() => createHandler(table, {})).toThrow(refusal("invalid_argument"));
  });

  test("takes defaults at run time, for helpers, records and links that exist already", () => {
    const paths = () => [postPath(1), polymorphicPath(post), links.link(post).href];
    let locale = "de";
    setUrlDefaults(() => ({ locale, scriptName: "/app" }));
    expect(paths()).toEqual(Array(3).fill("/app/de/beitraege/1"));
    locale = "en";
    expect(paths()).toEqual(Array(3).fill("/app/posts/1"));
    setUrlDefaults({ tenant: "acme", host: "example.org" });
    expect([projectUrl(3), polymorphicUrl(project)]).toEqual(Array(2).fill("http://acme.example.org/projects/3"));
    setUrlDefaults(undefined);
    expect(paths()).toEqual(Array(3).fill("/posts/1"));
  });

  test("changes the labels with the locale of the paths", () => {
    const { link } = createLinks(table, { translations: { de: { links: { show: "Lesen" } } } });
    expect(link(post).label).toBe("Show post");
    setUrlDefaults({ locale: "de" });
    expect(link(post)).toMatchObject({ label: "Lesen", href: "/de/beitraege/1" });
  });

  test("gives a view in a locale the defaults of the moment", () => {
    const href = () => links.forView({ locale: "de" }).link(post).href;
    expect(href()).toBe("/de/beitraege/1");
    setUrlDefaults({ scriptName: "/app" });
    expect(href()).toBe("/app/de/beitraege/1");
  });

  test("refuses a record as defaults", () => {
    expect(() => setUrlDefaults(post)).toThrow(refusal("invalid_argument"));
  });
});

test("in a browser, a full URL falls back on the page's origin", ({ onTestFinished }) => {
  vi.stubGlobal("location", new URL("https://app.example:8443/here"));
  onTestFinished(() => void vi.unstubAllGlobals());
  const { table, helpers } = generatedModule(drawRoutes((r) => r.resources("posts")));
  const url = "https://app.example:8443/posts/1";
  expect([helpers.postUrl(1), createPolymorphic(table).polymorphicUrl(post)]).toEqual([url, url]);
  expect(createLinks(table).link(post).href).toBe("/posts/1");
});

test("a table of format 1 keeps the page's value for an optional segment that its scope names", () => {
  const { link } = createLinks(frozenScope.table).forView({
    request: new Request("http://example.com/de/categories/1"),
  });
  expect(link("categories").href).toBe("/de/categories");
});

test("a helper of format 1 knows a row that is named after its table", () => {
  expect(frozenScope.categoryPath(model("categories", { id: 1, categoryId: 99 }))).toBe("/categories/1");
});
