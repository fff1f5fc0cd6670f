// A record's URL is right or refused: under `strict`, and for the faults that are corrected in both modes.
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { createHandler, drawRoutes, RoutingError } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { generatedModule } from "../../../router/test/evaluate-module.ts";
import { refusalOf } from "../../../router/test/refusal.ts";
import { createLinks } from "../index.ts";

const at = (url) => new Request(new URL(url, "http://example.com"));

/** A call's URL, or the code of its refusal. */
function answer(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof RoutingError) return error.code;
    throw error;
  }
}

/** A table's helpers and records, from the route set and from its generated module. */
function sources(config, draw) {
  const routes = drawRoutes(config, draw);
  const { helpers, table, setUrlDefaults } = generatedModule(routes);
  const generated = (defaults) => {
    setUrlDefaults(defaults);
    return { ...helpers, ...createPolymorphic(table), ...createLinks(table), table };
  };
  const drawn = (defaults = {}) => {
    const set = routes.with(defaults);
    return { ...set.helpers, ...createPolymorphic(set), ...createLinks(set), table: set };
  };
  return { drawn, generated };
}

const [post, user, project] = ["Post", "User", "Project"].map((name, index) => model(name, { id: index + 1 }));
const issue = model("Issue", { id: 7, number: 70, projectId: 3 });
const ticket = model("Ticket", { id: 8 });

function tracker(r) {
  r.resources(["posts", "users"]);
  r.resources("projects", () => r.resources("issues", { param: "number" }));
  r.namespace("api", () => r.namespace("v1", () => r.resources(["tickets", "posts"])));
  r.get("avatars/:token", { to: "avatars#show", as: "avatar" });
  r.scope("(:locale)", () => r.resources("books"));
  r.constraints({ subdomain: ":tenant" }, () => r.resources("boards"));
}

describe.each(["drawn", "generated"])("%s", (source) => {
  const [loose, strict] = [false, true].map((flag) => sources({ strict: flag }, tracker)[source]);

  test.each([
    [(app) => app.polymorphicPath(ticket), "/api/v1/tickets/8", "no_route"],
    [(app) => app.link("edit", ticket).href, "/api/v1/tickets/8/edit", "no_route"],
    [(app) => app.formTarget(model("Ticket", {})).action, "/api/v1/tickets", "no_route"],
    [(app) => app.polymorphicPath(["api", ticket]), "/api/v1/tickets/8", "no_route"],
    [(app) => app.projectIssuePath(3, { id: 7 }), "/projects/3/issues/7", "missing_keys"],
    [(app) => app.polymorphicPath(model("Issue", { id: 7, projectId: 3 })), "/projects/3/issues/7", "missing_keys"],
    [(app) => app.postPath(user), "/posts/2", "invalid_value"],
    [(app) => app.polymorphicPath(["edit_post", user]), "no_route", "no_route"],
    [(app) => app.projectIssuePath(issue, project), "/projects/3/issues/3", "invalid_value"],
    [
      (app) => app.projectIssuePath(issue, model("Project", { id: 3, issueNumber: 1 })),
      "/projects/3/issues/1",
      "invalid_value",
    ],
    [(app) => app.postPath({ id: ["a_b", "c"] }), "/posts/a_b_c", "invalid_value"],
    [(app) => app.postsPath({ o: [{ a: 1 }, { b: 2 }] }), "/posts?o%5B%5D%5Ba%5D=1&o%5B%5D%5Bb%5D=2", "invalid_value"],
    [(app) => app.postsPath({ o: [[1, 2]] }), "/posts?o%5B%5D%5B%5D=1&o%5B%5D%5B%5D=2", "invalid_value"],
    [(app) => app.postsPath({ o: { "a]": 1 } }), "/posts?o%5Ba%5D%5D=1", "invalid_value"],
    [
      (app) =>
        app.postsUrl({ host: "a.test", user: "u", password: "p", domain: "b.test", controller: "c", action: "d" }),
      "http://u:p@b.test/posts",
      "http://a.test/posts?action=d&controller=c&domain=b.test&password=p&user=u",
    ],
  ])("%s is %s, and under strict %s", (call, guessed, refused) => {
    expect([answer(() => call(loose())), answer(() => call(strict()))]).toEqual([guessed, refused]);
  });

  test.each([
    [(app) => app.polymorphicPath(["api", "v1", ticket]), "/api/v1/tickets/8"],
    [(app) => app.avatarPath(user), "/avatars/2"],
    [(app) => app.projectIssuesPath(issue), "/projects/3/issues"],
    [(app) => app.projectIssuePath(issue), "/projects/3/issues/70"],
    [
      (app) =>
        app.postPath(
          new (class ObjectId {
            toString = () => "65a1";
          })(),
        ),
      "/posts/65a1",
    ],
    [(app) => app.postPath({ toModel: () => post, id: 9 }), "/posts/1"],
    [(app) => app.postPath({ id: [7, 9] }), "/posts/7_9"],
    [
      (app) => app.postsPath({ o: [{ a: 1 }, { a: 2, b: 3 }] }),
      "/posts?o%5B%5D%5Ba%5D=1&o%5B%5D%5Ba%5D=2&o%5B%5D%5Bb%5D=3",
    ],
    [(app) => app.polymorphicPath(post, { action: "edit" }), "/posts/1/edit"],
    [(app) => app.urlFor({ controller: "posts", action: "edit", id: 1 }), "/posts/1/edit"],
  ])("%s is %s in both modes", (call, url) => expect([call(loose()), call(strict())]).toEqual([url, url]));

  test("a refusal names the call that would work", () => {
    expect(refusalOf(() => strict().polymorphicPath(ticket)).message).toContain('["api", "v1", ticket]');
    expect(refusalOf(() => strict().postPath(user)).message).toContain("Pass the post");
    const orphan = model("Note", { id: 1, pageId: 2 });
    const pages = sources({}, (r) => r.resources("pages", { param: "slug" }, () => r.resources("notes")))[source]();
    expect(refusalOf(() => pages.polymorphicPath(orphan)).message).toContain('load the record with its "page"');
  });

  test("under strict, a default locale or tenant stays out of the query, and defaults still set credentials", () => {
    const defaults = { locale: "de", tenant: "acme", ref: "mail", host: "a.test", user: "u", password: "p" };
    const urls = ({ postsUrl, booksPath, polymorphicPath }) => [postsUrl(), booksPath(), polymorphicPath(post)];
    expect(urls(strict(defaults))).toEqual([
      "http://u:p@a.test/posts?ref=mail",
      "/de/books?ref=mail",
      "/posts/1?ref=mail",
    ]);
    expect(urls(loose(defaults))[2]).toBe("/posts/1?locale=de&ref=mail&tenant=acme");
    const configured = sources({ strict: true, defaultUrlOptions: { locale: "de" } }, tracker)[source]();
    expect([configured.postsPath(), configured.booksPath()]).toEqual(["/posts", "/de/books"]);
  });

  test("a record's own parent beats a default one", () => {
    for (const app of [loose({ project_id: 9 }), strict({ project_id: 9 })]) {
      expect([app.projectIssuePath(issue), app.polymorphicPath(issue)]).toEqual(Array(2).fill("/projects/3/issues/70"));
    }
  });

  test("under strict, a view's resource takes no parent from the page", () => {
    const view = { request: at("/projects/9/issues/1"), resource: issue };
    expect([loose, strict].map((app) => app().forView(view).link("edit").href)).toEqual([
      "/projects/9/issues/70/edit",
      "/projects/3/issues/70/edit",
    ]);
  });

  test.each([loose, strict])("`within` tries a namespace first", (app) => {
    const { table } = app();
    const { polymorphicPath } = createPolymorphic(table, { within: "api/v1" });
    const links = createLinks(table, { within: ["api", "v1"] });
    expect([
      [post, ticket, user, ["api", "v1", post]].map((target) => polymorphicPath(target)),
      [links.link("edit", post).href, links.link("posts").href, links.forView({ within: [] }).link(post).href],
      createLinks(table).forView({ within: "api/v1" }).forView({}).link(post).href,
    ]).toEqual([
      ["/api/v1/posts/1", "/api/v1/tickets/8", "/users/2", "/api/v1/posts/1"],
      ["/api/v1/posts/1/edit", "/api/v1/posts", "/posts/1"],
      "/api/v1/posts/1",
    ]);
    expect(refusalOf(() => createPolymorphic(table, { within: "apo/v1" })).message).toContain('Did you mean "api/v1"');
  });

  describe.each([false, true])("with strict: %s", (flag) => {
    const app = sources({ strict: flag }, (r) => {
      r.resources(["books", "categories", "people"]);
      r.namespace("admin", () => r.resources("news"));
    })[source]();

    test("a row that is named after its table is of its own model", () => {
      const rows = [model("categories", { id: 1, categoryId: 99 }), model("people", { id: 1, personId: 99 })];
      expect([
        app.categoryPath(rows[0]),
        app.personPath(rows[1]),
        ...rows.map((row) => app.polymorphicPath(row)),
      ]).toEqual(["/categories/1", "/people/1", "/categories/1", "/people/1"]);
    });

    test("a record with no whole key never changes its collection", () => {
      const book = (b) => model("Book", { a: "x", b }, { primaryKey: ["a", "b"] });
      const calls = [
        () => app.buttonTo("Delete", book(""), { method: "delete" }),
        () => app.button("delete", book("")),
        () => app.formTarget(book("")),
        () => app.buttonTo("Delete", book(null), { method: "delete" }),
        () => app.linkTo("Delete", model("Book", {}), { method: "delete" }),
      ];
      expect(calls.map(answer)).toEqual([...Array(3).fill("invalid_value"), "invalid_target", "invalid_target"]);
      expect(app.formTarget(book(null))).toEqual({ action: "/books", method: "post" });
    });

    test("an uncountable word in an array is the collection, unless the call gives an id", () => {
      const onPage = app.forView({ request: at("/books/5") });
      expect([
        app.polymorphicPath(["admin", "news"]),
        onPage.linkTo("News", ["admin", "news"]).href,
        app.polymorphicPath(["admin", "news"], { id: 2 }),
      ]).toEqual(["/admin/news", "/admin/news", "/admin/news/2"]);
    });

    test("a query that was not run is no record", () => {
      class SelectQueryBuilder {
        execute() {}
        toOperationNode() {}
        toString = () => "select 1";
      }
      const query = new SelectQueryBuilder();
      const calls = [
        () => app.bookPath(query),
        () => app.booksPath({ query }),
        () => app.formTarget(query),
        () => model("Book", query),
        () => app.forView({ resource: query }),
      ];
      expect(calls.map(answer)).toEqual([
        "invalid_value",
        "invalid_value",
        "invalid_target",
        "invalid_argument",
        "invalid_option",
      ]);
    });
  });

  describe("locales that each have a host", () => {
    const draw = (r) => {
      for (const [host, words] of [
        ["example.com", { en: {} }],
        ["example.de", { de: { books: "buecher" } }],
      ]) {
        r.constraints({ host }, () =>
          r.localized(words, () => {
            r.root("books#index");
            r.resources("books");
          }),
        );
      }
      r.get("up", { to: "health#show" });
    };
    const app = sources({}, draw)[source];
    const book = model("Book", { id: 1 });

    test("a locale brings its host, and a host its locale", () => {
      expect([app().booksUrl(), app().booksUrl({ locale: "de" }), app().rootUrl({ locale: "de" })]).toEqual([
        "http://example.com/books",
        "http://example.de/buecher",
        "http://example.de/",
      ]);
      expect(app({ host: "example.de" }).booksPath()).toBe("/buecher");
    });

    test.each(["/buecher", "/up"])("on the German page %s, only a link to the other locale is a full URL", (path) => {
      const { link, button } = app().forView({ request: at(`http://example.de${path}`) });
      expect([link(book).href, link(book, { locale: "en" }, {}).href]).toEqual([
        "/buecher/1",
        "http://example.com/books/1",
      ]);
      expect(`${button("delete", book)}`).toContain('action="/buecher/1"');
    });

    test("the route set follows the request, and its language switcher leaves the host", () => {
      const page = drawRoutes(draw).forRequest(at("http://example.de/buecher/1?a=1"));
      expect([
        page.helpers.booksPath(),
        page.pathInLocale("de"),
        page.pathInLocale("en"),
        page.urlInLocale("en"),
      ]).toEqual(["/buecher", "/buecher/1?a=1", "http://example.com/books/1?a=1", "http://example.com/books/1?a=1"]);
    });
  });
});

test("under strict, a record's parent never comes from the request", () => {
  const orphan = model("Issue", { number: 70 });
  const answers = [false, true].map((strict) => {
    const page = drawRoutes({ strict }, tracker).forRequest(at("/projects/9/issues/1"));
    const { projectIssuePath } = page.helpers;
    return [
      () => projectIssuePath(issue),
      () => projectIssuePath(70),
      () => projectIssuePath(orphan),
      () => projectIssuePath({ number: 70 }),
      () => createPolymorphic(page).polymorphicPath(["project", orphan]),
    ].map(answer);
  });
  const [own, ofPage] = ["/projects/3/issues/70", "/projects/9/issues/70"];
  expect(answers).toEqual([
    [own, ofPage, ofPage, ofPage, ofPage],
    [own, ofPage, "missing_keys", "missing_keys", "no_route"],
  ]);
});

test("under strict, the page's id fills only a segment of its own model", async () => {
  const calls = ({ helpers, path, pathFor }) =>
    [
      () => helpers.postCommentPath(7),
      () => helpers.userPath(),
      () => path("user"),
      () => pathFor({ controller: "users", action: "show" }),
      () => helpers.editPostPath(),
      () => helpers.adminPostPath(),
    ].map(answer);
  const draw = (r) => {
    r.resources("users");
    r.resources("posts", () => r.resources("comments"));
    r.namespace("admin", () => r.resources("posts"));
  };
  const [loose, strict] = [false, true].map((flag) => drawRoutes({ strict: flag }, draw));
  const ofPost = ["/posts/1/edit", "/admin/posts/1"];
  const refused = ["missing_keys", "missing_keys", "missing_keys", "missing_keys", ...ofPost];
  expect(calls(loose.forRequest(at("/posts/1")))).toEqual([
    "/posts/7/comments/1",
    "/users/1",
    "/users/1",
    "/users/1",
    ...ofPost,
  ]);
  expect(calls(strict.forRequest(at("/posts/1")))).toEqual(refused);

  const controllers = { posts: { show: ({ routes }) => Response.json(calls(routes)) } };
  const response = await createHandler(strict, { controllers })(at("/posts/1"));
  expect(await response.json()).toEqual(refused);
});

describe("in a strict app with one resource under / and /api/v1", () => {
  const withApi = (draw) =>
    drawRoutes({ strict: true, defaultUrlOptions: { host: "example.com" } }, (r) => {
      draw(r);
      r.namespace("api", () => r.namespace("v1", () => r.resources("projects", () => r.resources("issues"))));
    });
  const [Issue, fresh] = [model("Issue"), model("Issue", { projectId: 3 })];
  const LINKS = [
    ["show", (app) => app.polymorphicUrl(issue)],
    ["show", (app) => app.link([project, issue]).href],
    ["show", (app) => app.projectIssuePath?.(issue) ?? "no helper"],
    ["show", (app) => app.formTarget(issue).action],
    ["show", (app) => app.link("delete", issue).href],
    ["edit", (app) => app.link("edit", issue).href],
    ["edit", (app) => app.forView({ resource: issue }).link("edit").href],
    ["index", (app) => app.formTarget(fresh).action],
    ["index", (app) => app.link("index", issue).href],
    ["index", (app) => app.polymorphicPath([project, "issues"])],
    ["new", (app) => app.link("new", [project, Issue]).href],
  ];

  test.each([
    ["as drawn", (r) => r.resources("projects", () => r.resources("issues")), 11],
    ["made shallow", (r) => r.resources("projects", { shallow: true }, () => r.resources("issues")), 10],
    ["renamed", (r) => r.resources("projects", () => r.resources("tickets")), 0],
    [
      "moved into a namespace",
      (r) => r.namespace("admin", () => r.resources("projects", () => r.resources("issues"))),
      0,
    ],
  ])("%s, each link leads to the public resource or is refused", (_, draw, working) => {
    const routes = withApi(draw);
    const { helpers, table } = generatedModule(routes);
    for (const [set, named] of [
      [routes, routes.helpers],
      [table, helpers],
    ]) {
      const app = { ...named, ...createPolymorphic(set), ...createLinks(set) };
      const written = LINKS.map(([action, call]) => [action, answer(() => call(app))]).filter(([, url]) =>
        url.includes("/"),
      );
      expect(written).toHaveLength(working);
      for (const [action, url] of written) {
        expect(routes.recognize("GET", url).params).toMatchObject({ controller: "issues", action });
      }
    }
  });
});

describe("a mounted set", () => {
  const forum = drawRoutes((r) => r.resources("topics"));
  const site = drawRoutes({ defaultUrlOptions: { host: "example.com" } }, (r) => {
    r.mount(forum, { at: "/:team/forum", as: "forum" });
    r.mount(forum, { at: "/orgs/:id/talk" });
    r.scope("(:locale)", () => r.resources("books"));
  });
  const served = async (path, read) => {
    const show = ({ routes, request }) => Response.json(read(routes, request));
    return (await createHandler(site, { controllers: { topics: { show } } })(at(path))).json();
  };

  test("takes its mount's params by name while it is served", async () => {
    const read = (routes, request) => [
      routes.helpers.topicsPath(),
      routes.helpers.topicsPath({ team: "blue" }),
      routes.with({ team: "blue" }).path("topics"),
      forum.forRequest(request).path("topics", { team: "blue" }),
      createLinks(routes).link(model("Topic", { id: 2 }), { team: "blue" }, {}).href,
      createLinks(routes).link("home").href,
      createLinks(routes).isCurrentPage("/red/forum/topics/1"),
    ];
    expect(await served("/red/forum/topics/1", read)).toEqual([
      "/red/forum/topics",
      ...Array(3).fill("/blue/forum/topics"),
      "/blue/forum/topics/2",
      "/red/forum",
      true,
    ]);
  });

  test("keeps the request's prefix where the mount's param has the name of one of its own", async () => {
    expect(await served("/orgs/9/talk/topics/1", ({ helpers }) => helpers.topicPath(2))).toBe("/orgs/9/talk/topics/2");
  });

  test("keeps what `with` has chosen, as generated helpers do, but puts no outer segment in its queries", () => {
    const chosen = { team: "red", subdomain: "acme", trailingSlash: true, ref: "a", locale: "de" };
    const { helpers, setUrlDefaults } = generatedModule(
      drawRoutes({ defaultUrlOptions: { host: "example.com" } }, (r) =>
        r.mount(forum, { at: "/:team/forum", as: "forum" }),
      ),
    );
    setUrlDefaults(chosen);
    expect([site.with(chosen).mounted("forum").url("topics"), helpers.forumTopicsUrl()]).toEqual(
      Array(2).fill("http://acme.example.com/red/forum/topics/?ref=a"),
    );
  });
});

test("under strict, a refusal says what a row lacks", () => {
  const { projectIssuePath } = drawRoutes({ strict: true }, tracker).helpers;
  expect(refusalOf(() => projectIssuePath({ id: 7, number: 70 })).message).toContain(
    'needs "project_id". Pass the project first',
  );
  expect(refusalOf(() => projectIssuePath(3, { id: 7 })).message).toContain('needs "number", which the record lacks');
});
