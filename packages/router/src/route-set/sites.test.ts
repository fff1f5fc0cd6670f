import { describe, expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const at = (routes, url) => routes.forRequest(new Request(new URL(url, "http://example.com")));
const LOCALES = { en: {}, de: { posts: "beiträge", new: "neu", forum: "treff", topics: "themen" } };

describe("formats", () => {
  const draw = (r) => {
    r.resources("tags", () => r.resources("notes"));
    r.get("files/*path", { to: "files#show", as: "file" });
  };
  const routes = drawRoutes({ formats: ["json"] }, draw);
  const { tagPath, tagNotePath, filePath } = routes.helpers;

  test("a dot stays, unless a format follows it", () => {
    expect([
      tagPath("node.js"),
      tagPath("a.json"),
      tagPath("a.json", { format: "json" }),
      tagNotePath("v1.2", "x.json"),
      filePath("a/b.json"),
    ]).toEqual([
      "/tags/node.js",
      "/tags/a%2Ejson",
      "/tags/a%2Ejson.json",
      "/tags/v1.2/notes/x%2Ejson",
      "/files/a/b%2Ejson",
    ]);
  });

  test("a format that is not listed is refused", () => {
    expect(refusalOf(() => tagPath("a", { format: "xml" })).message).toMatch(/"xml".*json/);
    expect(refusalOf(() => routes.pathFor({ controller: "tags", format: "xml" })).code).toBe("invalid_value");
    expect(refusalOf(() => drawRoutes({ formats: [] }, draw).path("tags", { format: "json" })).code).toBe(
      "invalid_value",
    );
  });
});

describe("localized", () => {
  const routes = drawRoutes((r) => {
    r.localized(LOCALES, () => {
      r.root("posts#index");
      r.resources("posts");
    });
    r.get("up", { to: "health#show", as: "up" });
    r.scope("(:locale)", { locale: /en|de|fr/ }, () => r.resources("books"));
  });
  const { postPath, newPostUrl, rootPath } = routes.helpers;

  test("one helper writes each locale's path", () => {
    expect([
      postPath(1),
      postPath(1, { locale: "en" }),
      postPath(1, { locale: "de" }),
      rootPath({ locale: "de" }),
      newPostUrl({ locale: "de", host: "a.test" }),
    ]).toEqual(["/posts/1", "/posts/1", "/de/beitr%C3%A4ge/1", "/de", "http://a.test/de/beitr%C3%A4ge/neu"]);
    expect(routes.pathFor({ controller: "posts", action: "new", locale: "de" })).toBe("/de/beitr%C3%A4ge/neu");
  });

  test("views keep the locale", () => {
    for (const view of [routes.with({ locale: "de" }), at(routes, "/de/beiträge/2")]) {
      expect([
        view.helpers.postPath(1),
        view.path("root"),
        view.pathFor({ controller: "posts", action: "new" }),
        view.helpers.postPath(1, { locale: null }),
      ]).toEqual(["/de/beitr%C3%A4ge/1", "/de", "/de/beitr%C3%A4ge/neu", "/posts/1"]);
    }
    expect([at(routes, "/de").helpers.upPath(), at(routes, "/fr/books").helpers.postPath(1)]).toEqual([
      "/up",
      "/posts/1",
    ]);
  });

  test("an unknown locale is an error that lists the known ones", () => {
    for (const call of [
      () => postPath(1, { locale: "fr" }),
      () => at(routes, "/").pathInLocale("fr"),
      () => at(routes, "/up").pathInLocale("fr"),
    ]) {
      expect(refusalOf(call)).toMatchObject({ code: "unknown_locale", message: expect.stringContaining("en, de") });
    }
    expect(refusalOf(() => at(routes, "/books").pathInLocale("xx")).code).toBe("unknown_locale");
  });

  test.each([
    ["/", "de", "/de"],
    ["/de?b=2&a=1", "en", "/?b=2&a=1"],
    ["/posts/1.json?q=a%20b", "de", "/de/beitr%C3%A4ge/1.json?q=a%20b"],
    ["/de/books/1", "fr", "/fr/books/1"],
    ["/up?a=1", "de", "/up?a=1"],
    ["/nothing", "de", "/nothing"],
  ])("the page %s in %s is %s", (page, locale, path) => {
    expect([at(routes, page).pathInLocale(locale), at(routes, page).urlInLocale(locale)]).toEqual([
      path,
      `http://example.com${path}`,
    ]);
  });

  test("the page in another locale keeps a scriptName, whether or not a proxy took it off", () => {
    const view = routes.with({ scriptName: "/base" });
    expect(["/base/posts/new", "/posts/new", "/up"].map((page) => at(view, page).pathInLocale("de"))).toEqual([
      "/base/de/beitr%C3%A4ge/neu",
      "/base/de/beitr%C3%A4ge/neu",
      "/base/up",
    ]);
  });

  test("a path that only starts like the end of the scriptName has lost all of it", () => {
    expect(at(routes.with({ scriptName: "/a/up" }), "/up").pathInLocale("de")).toBe("/a/up/up");
  });

  test("a localized set is translated inside a mount that is not, from either side", () => {
    const site = drawRoutes((r) => r.mount(routes, { at: "/:team/blog", as: "blog" }));
    const page = at(site, "/red/blog/de/beiträge/neu?a=1");
    expect([
      page.pathInLocale("en"),
      page.mounted("blog").pathInLocale("en"),
      at(site, "/red/blog").pathInLocale("de"),
      at(site, "/red/blog/de").pathInLocale("en"),
    ]).toEqual(["/red/blog/posts/new?a=1", "/red/blog/posts/new?a=1", "/red/blog/de", "/red/blog"]);
  });

  test("there is no current page without a request", () => {
    expect(refusalOf(() => routes.pathInLocale("de")).code).toBe("missing_request");
  });
});

describe.each([{ subdomain: ":tenant" }, { host: ":tenant.example.com" }])("tenants, by %o", (constraint) => {
  const routes = drawRoutes((r) => r.constraints(constraint, () => r.localized(LOCALES, () => r.resources("posts"))));
  const page = at(routes, "https://acme.example.com:8443/posts");

  test("a full URL takes the tenant or recalls it, and a path leaves it out", () => {
    expect([
      page.helpers.postUrl(1),
      page.helpers.postUrl(1, { tenant: "other" }),
      page.with({ tenant: "b" }).url("posts"),
      page.helpers.postPath(1, { tenant: "other" }),
      page.urlFor({ action: "new" }),
      page.urlInLocale("de"),
    ]).toEqual([
      "https://acme.example.com:8443/posts/1",
      "https://other.example.com:8443/posts/1",
      "https://b.example.com:8443/posts",
      "/posts/1",
      "https://acme.example.com:8443/posts/new",
      "https://acme.example.com:8443/de/beitr%C3%A4ge",
    ]);
  });

  test("a number or a record is a tenant too", () => {
    const { postsUrl } = routes.with({ host: "example.com" }).helpers;
    expect([postsUrl({ tenant: 7 }), postsUrl({ tenant: { toParam: () => "Acme" } })]).toEqual([
      "http://7.example.com/posts",
      "http://acme.example.com/posts",
    ]);
  });

  test.each(["a.b", "evil.example/", "a b", "a@b", "ü", "a".repeat(64)])("%j is no tenant", (tenant) => {
    expect(
      [() => page.url("posts", { tenant }), () => page.path("posts", { tenant })].map((call) => refusalOf(call).code),
    ).toEqual(["invalid_value", "invalid_value"]);
  });

  test("a full URL needs one", () => {
    expect(refusalOf(() => routes.url("posts", { host: "example.com" })).details.missing).toEqual(["tenant"]);
    expect(routes.url("posts", { onlyPath: true })).toBe("/posts");
  });
});

describe("mounted sets", () => {
  const polls = drawRoutes((r) => r.resources("polls"));
  const forum = drawRoutes((r) => {
    r.root("topics#index");
    r.resources("topics");
    r.mount(polls, { at: "/votes", as: "polls" });
  });
  const routes = drawRoutes({ defaultUrlOptions: { host: "example.org", scriptName: "/app" } }, (r) => {
    r.resources("posts");
    r.mount(forum, { at: "/help", as: "help" });
    r.localized(LOCALES, () => r.mount(forum, { at: "/forum", as: "talk" }));
    r.mount(forum, { at: "/:team/forum", as: "forum" });
  });

  test("their helpers have the mount's path, and the app's host and prefix", () => {
    const help = routes.mounted("help");
    expect([
      help.helpers.topicUrl(1, { page: 2 }),
      help.path("root"),
      help.pathFor({ controller: "topics", action: "new" }),
      help.mounted("polls").helpers.pollPath(3),
    ]).toEqual([
      "http://example.org/app/help/topics/1?page=2",
      "/app/help/",
      "/app/help/topics/new",
      "/app/help/votes/polls/3",
    ]);
    expect([
      help.parent.helpers.postPath(1),
      help.mounted("polls").parent.path("topics"),
      routes.parent,
      forum.path("topics"),
    ]).toEqual(["/app/posts/1", "/app/help/topics", undefined, "/topics"]);
  });

  test("a mount's params come from the call, a view on either side, or the request", () => {
    const request = new Request("http://example.com/app/red/forum/topics/5");
    expect(
      new Set([
        routes.mounted("forum").helpers.topicPath(1, { team: "red" }),
        routes.with({ team: "red" }).mounted("forum").helpers.topicPath(1),
        routes.mounted("forum").with({ team: "red" }).helpers.topicPath(1),
        routes.forRequest(request).mounted("forum").helpers.topicPath(1),
        routes.mounted("forum").forRequest(request).helpers.topicPath(1),
      ]),
    ).toEqual(new Set(["/app/red/forum/topics/1"]));
    expect(routes.forRequest(request).mounted("forum").mounted("polls").path("polls")).toBe(
      "/app/red/forum/votes/polls",
    );
    expect(refusalOf(() => routes.mounted("forum").path("topics")).details.missing).toEqual(["team"]);
  });

  test("a page's id is recalled only inside the mount that it is in", () => {
    const editTopicPath = (page) => at(routes, page).mounted("help").helpers.editTopicPath();
    expect(editTopicPath("/app/help/topics/5")).toBe("/app/help/topics/5/edit");
    expect(refusalOf(() => editTopicPath("/app/posts/5")).code).toBe("missing_keys");
  });

  test("a localized mount is in the locale of the call, the view or the page", () => {
    const page = at(routes, "/app/de/treff/topics/5?a=1");
    expect([
      routes.mounted("talk").path("topics", { locale: "de" }),
      routes.with({ locale: "de" }).mounted("talk").path("topics"),
      page.mounted("talk").path("topics"),
    ]).toEqual(Array(3).fill("/app/de/treff/topics"));
    expect([page.pathInLocale("en"), page.mounted("talk").pathInLocale("en")]).toEqual(
      Array(2).fill("/app/forum/topics/5?a=1"),
    );
  });

  test("a name that mounts no route set is an error", () => {
    expect(refusalOf(() => routes.mounted("frum")).message).toContain('Did you mean "forum"');
    expect(refusalOf(() => routes.mounted("posts")).code).toBe("unknown_route");
  });

  test("a mount and its route cannot share an id", () => {
    const clashing = drawRoutes((r) => r.mount(forum, { at: "/orgs/:id", as: "forum" }));
    expect(refusalOf(() => clashing.mounted("forum").helpers.topicPath(1)).code).toBe("invalid_route");
  });
});
