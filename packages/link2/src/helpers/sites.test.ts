import { model } from "@switchyard/polymorphic";
import { createHandler, drawRoutes } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { errorOf, Post, post, requestTo, routes } from "../../test/app.ts";
import { createLinks } from "../index.ts";

const translations = { de: { links: { edit: "Ändern", home: "Start", terms: "AGB" } } };
const shown = ({ label, href }) => `${label} ${href}`;

describe("translated paths", () => {
  const site = drawRoutes((r) => {
    r.localized({ en: {}, de: { posts: "beitraege", edit: "aendern" } }, () => {
      r.root("pages#home");
      r.resources("posts");
    });
    r.get("terms", { to: "pages#terms" });
  });
  const links = createLinks(site, { translations });

  test.each([
    [undefined, undefined, "Edit post /posts/1/edit"],
    [undefined, "de", "Ändern /de/beitraege/1/aendern"],
    [undefined, "de-AT", "Ändern /de/beitraege/1/aendern"],
    ["/de/beitraege", undefined, "Ändern /de/beitraege/1/aendern"],
    ["/de/beitraege", "en", "Edit post /posts/1/edit"],
    ["/terms", undefined, "Edit post /posts/1/edit"],
  ])("on the page %s in the locale %s, label and path are %s", (path, locale, expected) => {
    const view = { request: path && requestTo(path), locale };
    expect(shown(links.forView(view).link("edit", post))).toBe(expected);
    expect(shown(links.forView(view).forView({ resource: post }).link("edit"))).toBe(expected);
  });

  test("every helper takes the view's locale, and other routes do not", () => {
    const { link, linkTo, buttonTo } = links.forView({ locale: "de" });
    const tags = [
      link("home"),
      link("posts"),
      linkTo("A", { controller: "posts" }),
      buttonTo("A", post),
      link("terms"),
    ];
    expect(tags.map(({ href }) => href)).toEqual([
      "/de",
      "/de/beitraege",
      "/de/beitraege",
      "/de/beitraege/1",
      "/terms",
    ]);
    expect(link(post, { locale: "en" }, {}).href).toBe("/posts/1");
  });

  test("a route set's own locale gives the labels too", () => {
    const { link } = createLinks(site.with({ locale: "de" }), { translations });
    expect(shown(link("edit", post))).toBe("Ändern /de/beitraege/1/aendern");
  });

  test("label and path agree where a default locale and the request's differ", () => {
    const draw = (r) => r.localized({ en: {}, de: {} }, () => r.resources("posts"));
    const sets = [drawRoutes({ defaultUrlOptions: { locale: "en" } }, draw), drawRoutes(draw).with({ locale: "en" })];
    for (const set of sets) {
      const { link } = createLinks(set, { translations }).forView({ request: requestTo("/de/posts") });
      expect(["Edit post /posts/1/edit", "Ändern /de/posts/1/edit"]).toContain(shown(link("edit", post)));
    }
  });

  test("a locale that has no paths is an error that lists those that have", () => {
    expect(errorOf(() => links.forView({ locale: "fr" }).link(post)).message).toMatch(/en.*de/);
  });

  test("the current page is in one locale, and its root is no section", () => {
    const { isCurrentPage, navLink } = links.forView({ request: requestTo("/de/beitraege/1") });
    expect([isCurrentPage(post), isCurrentPage([post, { locale: "en" }])]).toEqual([true, false]);
    const menu = [navLink("home", { match: "section" }), navLink(Post, { match: "section" })];
    expect(menu.map(({ attributes }) => attributes["aria-current"])).toEqual([undefined, "page"]);
  });

  test("a plain :locale param and the view's locale stay apart", () => {
    const scoped = createLinks(
      drawRoutes((r) => r.scope("(:locale)", { locale: /de/ }, () => r.resources("posts"))),
      { translations },
    );
    expect(shown(scoped.forView({ locale: "de" }).link("edit", post))).toBe("Ändern /posts/1/edit");
    const onGermanPage = scoped.forView({ request: requestTo("/de/posts") });
    expect(shown(onGermanPage.link("edit", post))).toBe("Edit post /de/posts/1/edit");
  });
});

describe("other hosts", () => {
  const site = drawRoutes((r) => {
    r.constraints({ subdomain: ":tenant" }, () => r.resources("posts"));
    r.constraints({ host: "shop.example" }, () => r.get("cart", { to: "carts#show" }));
    r.get("terms", { to: "pages#terms" });
  });
  const on = (url) => createLinks(site).forView({ request: new Request(url) });

  test("a link within the tenant is a path, and one to another a full URL", () => {
    const { link, buttonTo, isCurrentPage } = on("https://acme.example.com/posts/1");
    const tags = [link(post), link(post, { tenant: "acme" }, {}), link("edit", post, { tenant: "beta" }, {})];
    expect(tags.map(({ href }) => href)).toEqual(["/posts/1", "/posts/1", "https://beta.example.com/posts/1/edit"]);
    expect(buttonTo("Add", ["posts", { tenant: "beta" }]).href).toBe("https://beta.example.com/posts");
    expect([isCurrentPage(post), isCurrentPage([post, { tenant: "beta" }])]).toEqual([true, false]);
  });

  test("a route that is tied to a host gets a full URL from any other", () => {
    for (const [url, href] of [
      ["http://example.com/terms", "http://shop.example/cart"],
      ["http://shop.example/terms", "/cart"],
    ]) {
      const { link, linkTo } = on(url);
      const tags = [link("cart"), linkTo("A", ["cart"]), linkTo("A", { controller: "carts", action: "show" })];
      expect(tags.map((tag) => tag.href)).toEqual([href, href, href]);
    }
  });

  test("so does a call that names a host, with a request or without", () => {
    const host = "b.example";
    for (const { link, linkTo } of [createLinks(routes), createLinks(routes).forView({ request: requestTo("/") })]) {
      const tags = [
        linkTo("A", { controller: "posts", host }),
        linkTo("A", [Post, { host }]),
        link(Post, { host }, {}),
        link("posts", { host }, {}),
      ];
      expect(tags.map(({ href }) => href)).toEqual(tags.map(() => "http://b.example/posts"));
      expect(link("home", { host }, {}).href).toBe("http://b.example/");
    }
  });
});

describe("mounted sets", () => {
  const forum = drawRoutes((r) => {
    r.root("posts#index");
    r.resources("posts");
  });
  const site = drawRoutes((r) => {
    r.localized({ en: {}, de: {} }, () => r.mount(forum, { at: "/:team/forum", as: "forum" }));
    r.get("terms", { to: "pages#terms" });
  });

  function describePage(links) {
    const { link, linkToSelf, isCurrentPage } = links;
    const sections = [link("home").href, Post].map((target) => isCurrentPage(target, { match: "section" }));
    return [shown(link("edit", post)), linkToSelf("Next", { page: 2 }).href, isCurrentPage(post), ...sections];
  }
  const expected = (prefix) => [`Ändern ${prefix}/posts/1/edit`, `${prefix}/posts/1?page=2`, true, false, true];

  test("links reach into one", () => {
    const links = createLinks(site.mounted("forum"), { translations });
    expect(describePage(links.forView({ request: requestTo("/de/red/forum/posts/1") }))).toEqual(
      expected("/de/red/forum"),
    );
  });

  test.each([
    [undefined, "/de/red/forum"],
    ["/base", "/base/de/red/forum"],
  ])("links inside one have its prefix, under the scriptName %s", async (scriptName, prefix) => {
    const links = createLinks(forum, { translations });
    function show({ request, routes }) {
      return Response.json([
        ...describePage(links.forView({ request })),
        createLinks(routes.parent).link("terms").href,
      ]);
    }
    const handler = createHandler(site.with({ scriptName }), { controllers: { posts: { show } } });
    const response = await handler(requestTo("/de/red/forum/posts/1"));
    expect(await response.json()).toEqual([...expected(prefix), `${scriptName ?? ""}/terms`]);
  });
});

test("under formats, a slug with a dot is not its format", () => {
  const links = createLinks(drawRoutes({ formats: ["json"] }, (r) => r.resources("tags")));
  const tags = ["node", "node.js", "node.json"].map((id) => model("Tag", { id }));
  expect(tags.map((tag) => links.link(tag).href)).toEqual(["/tags/node", "/tags/node.js", "/tags/node%2Ejson"]);
  const currentOn = (path) => tags.filter((tag) => links.forView({ request: requestTo(path) }).isCurrentPage(tag));
  const paths = ["/tags/node.js", "/tags/node%2ejs", "/tags/node%2ejson", "/tags/node.json"];
  expect(paths.map(currentOn)).toEqual([[tags[1]], [tags[1]], [tags[2]], []]);
});

describe("a page that is named after a failed POST", () => {
  const request = new Request("http://example.com/posts", {
    method: "POST",
    headers: { referer: "http://example.com/terms" },
  });
  const links = createLinks(routes);
  const view = links.forView({ request, page: "/posts/new?draft=1" });

  test.each([
    ["forView", view],
    ["a view that is made from that", view.forView({ locale: "en" })],
    ["forPage", createLinks(routes.forRequest(request).forPage("/posts/new?draft=1")).forView({ request })],
  ])("is the current one in %s", (_, { isCurrentPage, navLink, linkToSelf, breadcrumbs, link }) => {
    expect([isCurrentPage("/posts/new"), isCurrentPage("/posts", { method: "post" })]).toEqual([true, false]);
    expect(linkToSelf("Self", { a: 2 }).href).toBe("/posts/new?a=2&draft=1");
    expect(`${navLink("new", Post)}`).toContain("aria-current");
    expect(`${breadcrumbs(Post, { action: "new" }).at(-1)}`).toContain("aria-current");
    expect(link("back").href).toMatch(/\/terms$/);
  });

  test("gives way to null or to another request, and needs a request", () => {
    expect(view.forView({ page: null }).linkToSelf("Self").href).toBe("/posts");
    expect(view.forView({ request: requestTo("/terms") }).linkToSelf("Self").href).toBe("/terms");
    expect(() => links.forView({ page: "/posts/new" })).toThrow("needs the current request");
  });
});
