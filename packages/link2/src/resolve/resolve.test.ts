import { model } from "@switchyard/polymorphic";
import { drawRoutes } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { Basket, Comment, comment, Draft, errorOf, Post, post, requestTo, routes } from "../../test/app.ts";
import { createLinks } from "../index.ts";

const links = createLinks(routes);
const summary = ({ method, href, label, attributes }) => `${method} ${href} | ${label} | ${attributes.class}`;

describe("records", () => {
  test.each([
    [[new Post()], "get /posts | Index of posts | index post"],
    [["new", new Post()], "get /posts/new | New post | new post"],
    [["new", post, { id: null }, {}], "get /posts/new | New post | new post id_1"],
    [["index", post], "get /posts | Index of posts | index post"],
    [["search", post], "get /posts/search | Search | search post"],
    [["update", post], "patch /posts/1 | Update | update post id_1"],
    [["index", new Draft(3)], "get /posts | Index of drafts | index draft"],
    [["index", [post, comment]], "get /posts/1/comments | Index of comments | index comment"],
    [["index", model("Comment", { id: 2, postId: 5 })], "get /posts/5/comments | Index of comments | index comment"],
    [[["edit", post]], "get /posts/1/edit | Edit post | edit post id_1"],
    [[[post, "comments"]], "get /posts/1/comments | Index of comments | index comment"],
    [["delete", ["admin", post]], "delete /admin/posts/1 | Delete post | delete post id_1"],
    [[Basket], "get /basket | Show basket | show basket"],
    [["new", new Basket(4)], "get /basket/new | New basket | new basket id_4"],
    [["edit", new Post("a b")], "get /posts/a%20b/edit | Edit post | edit post id_a%20b"],
  ])("%j", (args, expected) => {
    expect(summary(links.link(...args))).toBe(expected);
  });

  test("a record alone is a GET, even where only destroy is drawn", () => {
    const { link } = createLinks(drawRoutes((r) => r.resources("posts", { only: ["destroy"] })));
    expect(link(post).method).toBe("get");
  });

  test("a route drawn as delete comes before the alias", () => {
    const { link } = createLinks(
      drawRoutes((r) => {
        r.resources("posts", () => r.member(() => r.get("delete")));
        r.resources("comments");
      }),
    );
    expect(link("delete", post)).toMatchObject({ method: "get", href: "/posts/1/delete" });
    expect(link("destroy", post)).toMatchObject({ method: "delete", href: "/posts/1" });
    expect(link("delete", comment)).toMatchObject({ method: "delete", href: "/comments/2" });
  });

  test("cloning goes by the resource's param", () => {
    const { link } = createLinks(drawRoutes((r) => r.resources("posts", { param: "slug" })));
    expect(link("new", model("Post", { id: 1, slug: "a" })).href).toBe("/posts/new?slug=a");
  });

  test("resolve() is followed, but never to delete another record", () => {
    const { link } = createLinks(
      drawRoutes((r) => {
        r.resources(["posts", "comments"]);
        r.resource("basket");
        r.resolve("Cart", () => ["basket"]);
        r.resolve("Comment", () => [post, { anchor: "comments" }]);
      }),
    );
    expect(link(comment).href).toBe("/posts/1#comments");
    expect(link("delete", comment)).toMatchObject({ method: "delete", href: "/comments/2" });
    expect(link("delete", model("Cart", { id: 1 }))).toMatchObject({ method: "delete", href: "/basket" });
  });

  test("only a translated action with no route, on a class, means new", () => {
    const { link } = createLinks(routes, { translations: { en: { links: { write: "Write", kick: "Kick" } } } });
    expect(link("write", Post).href).toBe("/posts/new");
    expect(errorOf(() => link("write", post))).toMatchObject({ code: "unknown_action" });
    expect(errorOf(() => link("compose", Post))).toMatchObject({ code: "unknown_action" });
    expect(errorOf(() => link("kick", Post))).toMatchObject({ code: "no_route" });
    expect(errorOf(() => link("edit", Post))).toMatchObject({ code: "no_route" });
  });
});

describe("bare actions", () => {
  test.each([
    ["/posts/7/comments/2", { resource: comment }, "edit", "/posts/7/comments/2/edit"],
    ["/posts/7/comments/2", { resource: comment }, "index", "/posts/7/comments"],
    ["/posts/7/comments/2", { resource: comment }, "new", "/posts/7/comments/new?id=2"],
    ["/posts/7/comments/2", { resource: comment }, "delete", "/posts/7/comments/2"],
    ["/posts/7/comments/2", { resource: post }, "edit", "/posts/1/edit"],
    ["/posts/7/comments", { collection: [comment] }, "new", "/posts/7/comments/new"],
    ["/posts/7/comments", { collection: [] }, "new", "/posts/7/comments/new"],
    ["/posts/7", { collection: new Set([comment]) }, "new", "/posts/7/comments/new"],
    ["/posts/1", { resource: post, collection: Comment }, "index", "/posts/1/comments"],
    ["/posts/1", { resource: post, collection: Comment }, "edit", "/posts/1/edit"],
    ["/admin/posts/1", { resource: post }, "edit", "/admin/posts/1/edit"],
    ["/admin/posts/1", { resource: post }, "trash", "/posts/1/trash"],
    ["/admin/posts/7/comments/2", { resource: comment }, "index", "/admin/posts/7/comments"],
    ["/terms", { resource: [post, comment] }, "edit", "/posts/1/comments/2/edit"],
    ["/nowhere", { resource: post }, "edit", "/posts/1/edit"],
  ])("on %s with %j, %s", (path, view, action, href) => {
    expect(links.forView({ request: requestTo(path), ...view }).link(action).href).toBe(href);
  });

  test("parents are read from the route's facts, whatever their names", () => {
    const table = drawRoutes({ paramCase: "camel" }, (r) => {
      r.resource("account", () => {
        r.resources("posts", { as: "articles", param: "slug", path: "p" }, () => r.resources("comments"));
      });
      r.resources("boards", { shallow: true }, () => r.resources("cards"));
    });
    const on = (path, resource) => createLinks(table).forView({ request: requestTo(path), resource }).link;
    expect(on("/account/p/a%20b/comments/2", comment)("edit").href).toBe("/account/p/a%20b/comments/2/edit");
    expect(on("/boards/3/cards", model("Card", { id: 4 }))("edit").href).toBe("/cards/4/edit");
    expect(on("/cards/4", model("Card", { id: 4, boardId: 3 }))("index").href).toBe("/boards/3/cards");
  });

  test.each(["edit", "index", "trash", "delete"])("%s needs a resource", (action) => {
    for (const { link } of [links, links.forView({ request: requestTo("/terms"), resource: null, collection: [] })]) {
      expect(errorOf(() => link(action, { class: "x" }))).toMatchObject({ code: "missing_resource" });
    }
  });

  test("the resource's action comes before a named route, which serves where it has none", () => {
    const table = drawRoutes((r) => {
      r.get("search", { to: "search#index" });
      r.resources("posts", () => r.collection(() => r.get("search")));
      r.resources("comments");
    });
    const hrefs = [post, comment, null].map((resource) => createLinks(table).forView({ resource }).link("search").href);
    expect(hrefs).toEqual(["/posts/search", "/search", "/search"]);
  });
});

describe("mappings", () => {
  test("are URLs, or functions of the view and the helpers", () => {
    const { link } = createLinks(routes, {
      mappings: {
        home: "/start",
        helpDesk: new URL("https://help.example.org"),
        discuss: ({ resource }, helpers) => helpers.postCommentsUrl(resource),
        broken: () => undefined,
      },
    }).forView({ request: requestTo("/"), resource: post });
    expect(link("home").href).toBe("/start");
    expect(summary(link("help_desk"))).toBe("get https://help.example.org/ | Help desk | help_desk");
    expect(link("Talk", "discuss").href).toBe("http://example.com/posts/1/comments");
    expect(errorOf(() => link("broken"))).toMatchObject({ code: "invalid_target" });
  });

  test("home follows the script name, with a root route or without", () => {
    expect(createLinks(routes.with({ scriptName: "/blog" })).link("home").href).toBe("/blog/");
    expect(createLinks(drawRoutes((r) => r.resources("posts"))).link("home").href).toBe("/");
  });

  test.each(["", "javascript:alert(1)", "ftp://example.org", "//example.org", "http://"])(
    "back does not follow the referrer %j",
    (referer) => {
      const { link } = links.forView({ request: requestTo("/", { headers: { referer } }) });
      expect(link("back").href).toBe("javascript:history.back()");
    },
  );
});

describe("options last in a target", () => {
  test("go into the URL", () => {
    const { link, linkTo, buttonTo } = links;
    expect(linkTo("Next", ["posts", { page: 2 }]).href).toBe("/posts?page=2");
    expect(buttonTo("Add", [Post, { draft: 1 }])).toMatchObject({ href: "/posts?draft=1", method: "post" });
    expect(summary(link([post, "comments", { page: 2 }]))).toBe(
      "get /posts/1/comments?page=2 | Index of comments | index comment",
    );
    expect(link("edit", [post, { anchor: "top", tab: 1 }], { tab: 2 }, {}).href).toBe("/posts/1/edit?tab=2#top");
    expect(link("index", [post, comment, { page: 2 }]).href).toBe("/posts/1/comments?page=2");
  });

  test("are never a row, nor a way around a missing record", () => {
    const { link, linkTo, buttonTo } = links;
    const codes = [
      () => linkTo("Show", [post, { id: 2, body: "Hi" }]),
      () => link("delete", [post, { body: "Hi" }]),
      () => buttonTo("Delete", [post, { body: "Hi" }], { method: "delete" }),
      () => buttonTo("Delete", [post, undefined, { anchor: "top" }], { method: "delete" }),
    ].map((call) => errorOf(call).code);
    expect(codes).toEqual(["unknown_model", "unknown_model", "unknown_model", "invalid_target"]);
  });
});

test.each([
  ["a block", () => [post, { anchor: "comments" }]],
  ["a rule", { parent: "post", anchor: "comments" }],
])("where %s shows a comment on its post's page, only a GET leads there", (_, resolver) => {
  const { link, linkTo, button, buttonTo } = createLinks(
    drawRoutes((r) => {
      r.resources(["posts", "comments"]);
      r.resolve("Comment", resolver);
    }),
  );
  const record = model("Comment", { id: 2, postId: 1 });
  const method = "delete";
  const changes = [
    button("delete", record),
    buttonTo("Save", record),
    linkTo("Delete", record, { method }),
    link(record, { method }),
    link("show", record, { method }),
  ];
  expect(changes.map(({ href }) => href)).toEqual(changes.map(() => "/comments/2"));
  expect(linkTo("Show", record).href).toBe("/posts/1#comments");
});

test.each([
  ["index", [post, "comments"], '<a class="index comment" href="/posts/1/comments">Index of comments</a>'],
  ["new", [post, "comment"], '<a class="new comment" href="/posts/1/comments/new">New comment</a>'],
  ["index", ["admin", "posts"], '<a class="index post" href="/admin/posts">Index of posts</a>'],
])("%s on %j is about the resource that the last word names", (action, target, expected) => {
  expect(`${createLinks(routes).link(action, target)}`).toBe(expected);
});

test.each([
  ["http://example.com/posts?page=2", true],
  ["https://example.com/posts", true],
  ["https://other.example/", false],
  ["http://example.com.other.example/", false],
  ["http://example.com:8080/", false],
])("under strict, whether back follows the referrer %s is %s", (referer, follows) => {
  const request = requestTo("/", { headers: { referer } });
  const backOf = (strict) =>
    createLinks(drawRoutes({ strict }, () => {}))
      .forView({ request })
      .link("back").href;
  expect([backOf(true), backOf(false)]).toEqual([follows ? referer : "javascript:history.back()", referer]);
});
