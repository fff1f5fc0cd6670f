import { describe, expect, test } from "vitest";
import { drawRoutes, redirect } from "../index.ts";

const rows = (routes) =>
  routes.list.map(({ name = "", verbs, pattern, defaults }) =>
    `${name} ${verbs} ${pattern} ${defaults.controller}#${defaults.action}`.trim(),
  );

describe("blocks", () => {
  test("get the mapper, whose methods may be destructured", () => {
    const routes = drawRoutes(({ resources }) =>
      resources("posts", { only: [] }, ({ member }) => member(({ get }) => get("preview"))),
    );
    expect(rows(routes)).toEqual(["preview_post GET /posts/:id/preview(.:format) posts#preview"]);
  });

  test("from another file are drawn in the current scope", () => {
    const adminRoutes = (r) => r.resources("users", { only: "index" });
    expect(rows(drawRoutes((r) => r.namespace("admin", () => r.draw(adminRoutes))))).toEqual([
      "admin_users GET /admin/users(.:format) admin/users#index",
    ]);
  });

  test("may nest 64 deep", () => {
    const nest = (r, depth) => (depth === 0 ? r.get("x", { to: "a#b" }) : r.scope("s", () => nest(r, depth - 1)));
    expect(drawRoutes((r) => nest(r, 64)).recognize("GET", `${"/s".repeat(64)}/x`)).toBeDefined();
  });

  test("of a concern get its options", () => {
    const routes = drawRoutes((r) => {
      r.concern("taggable", (r, options) => r.resources("tags", options));
      r.resources("posts", { only: [] }, () => r.concerns("taggable", { only: "index" }));
    });
    expect(rows(routes)).toEqual(["post_tags GET /posts/:post_id/tags(.:format) tags#index"]);
  });
});

describe("resources", () => {
  test("take several names, in camel case too", () => {
    expect(rows(drawRoutes((r) => r.resources(["blogPosts", "tags"], { only: "index" })))).toEqual([
      "blog_posts GET /blog_posts(.:format) blog_posts#index",
      "tags GET /tags(.:format) tags#index",
    ]);
  });

  test("inherit only and except from a scope, unless they have their own", () => {
    const routes = drawRoutes((r) =>
      r.scope({ only: ["index"] }, () => {
        r.resources("cows");
        r.resources("pigs", { only: "show" });
      }),
    );
    expect(routes.list.map(({ name }) => name)).toEqual(["cows", "pig"]);
  });

  test("keep their own controller under another name", () => {
    expect(rows(drawRoutes((r) => r.resource("basket", { as: "cart", only: "show" })))).toEqual([
      "cart GET /basket(.:format) baskets#show",
    ]);
  });

  test("take a verb without a path as Ruby's symbol form", () => {
    const routes = drawRoutes((r) =>
      r.resources("posts", { only: [] }, () => r.delete({ action: "destroy", on: "collection" })),
    );
    expect(rows(routes)).toEqual(["posts DELETE /posts(.:format) posts#destroy"]);
  });
});

describe("config", () => {
  test("apiOnly leaves out new and edit", () => {
    const actions = drawRoutes({ apiOnly: true }, (r) => r.resources("posts")).list.map(
      ({ defaults }) => defaults.action,
    );
    expect(actions).toEqual(["index", "create", "show", "update", "update", "destroy"]);
  });

  test("paramCase names parents' segments in camel case", () => {
    const routes = drawRoutes({ paramCase: "camel" }, (r) => r.resources("blog_posts", () => r.resources("tags")));
    expect(routes.recognize("GET", "/blog_posts/1/tags").params.blogPostId).toBe("1");
  });

  test("inflections name the routes", () => {
    const inflections = { irregular: { cow: "kine" }, uncountable: ["staff"], acronyms: ["OAuth"] };
    const routes = drawRoutes({ inflections }, (r) =>
      r.resources(["kine", "staff", "OAuthTokens"], { only: ["index", "show"] }),
    );
    expect(routes.list.map(({ name }) => name)).toEqual([
      "kine",
      "cow",
      "staff_index",
      "staff",
      "oauth_tokens",
      "oauth_token",
    ]);
  });
});

describe("a route", () => {
  const routes = drawRoutes((r) => {
    r.namespace("blog", () => r.resources("posts", { shallow: true, param: "slug" }, () => r.resources("comments")));
    r.get("faq{/:topic}", { to: "pages#faq", as: "faq", section: "help", topic: /\w+/, defaults: { tags: ["a"] } });
    r.get("old", { to: redirect("/new") });
    r.mount(() => new Response(), { at: "/jobs" });
  });
  const named = (name) => routes.list.find((route) => route.name === name);

  test("reads Express's groups, and writes its own pattern in both spellings", () => {
    expect(named("faq")).toMatchObject({ pattern: "/faq(/:topic)(.:format)", expressPath: "/faq{/:topic}{.:format}" });
  });

  test("takes an unknown option as a default, or as a constraint if it is a RegExp", () => {
    expect(named("faq")).toMatchObject({ defaults: { section: "help" }, constraints: { topic: /\w+/ } });
  });

  test("has a kind, and no verbs if it takes all", () => {
    expect(routes.list.slice(-3).map(({ kind, verbs }) => [kind, verbs])).toEqual([
      ["action", ["GET"]],
      ["redirect", ["GET"]],
      ["app", []],
    ]);
  });

  test("remembers where it came from", () => {
    expect(named("edit_blog_comment").origin).toMatchObject({
      resources: [
        { model: "post", param: "slug", segment: undefined },
        { model: "comment", segment: "id" },
      ],
      level: "member",
      word: "edit",
      shallow: true,
      scopes: ["blog"],
      source: { file: expect.stringMatching(/drawing\.test\.ts$/) },
    });
    expect(named("new_blog_post_comment").origin).toMatchObject({ level: "new", shallow: false });
    expect(named("old").origin.source.line).toBe(named("faq").origin.source.line + 1);
  });

  test("is frozen throughout", () => {
    const thawed = (value) =>
      typeof value !== "object" || value === null || value instanceof RegExp
        ? []
        : [...(Object.isFrozen(value) ? [] : [value]), ...Object.values(value).flatMap(thawed)];
    expect(thawed(routes.list)).toEqual([]);
    expect(Object.isFrozen(routes)).toBe(true);
  });

  test("survives a copy as data", () => {
    expect(structuredClone(named("faq"))).toEqual(named("faq"));
  });
});

test("a page has a name and a path, and nothing that answers it", () => {
  const routes = drawRoutes((r) => {
    r.page("/");
    r.scope("(:locale)", () => r.page("about"));
    r.page("posts/:id", { as: "post", id: /\d+/ });
  });
  expect(routes.list.map(({ name, verbs, to }) => [name, verbs, to])).toEqual([
    ["root", ["GET"], undefined],
    ["about", ["GET"], undefined],
    ["post", ["GET"], undefined],
  ]);
  expect(routes.helpers.postPath(1)).toBe("/posts/1");
  expect(routes.recognize("GET", "/posts/1").params).toEqual({ id: "1" });
});

test("null for an option means that it is not given, as Rails' nil does", () => {
  const routes = drawRoutes((r) => r.resource("basket", { only: "show", except: null, controller: null, param: null }));
  expect(rows(routes)).toEqual(["basket GET /basket(.:format) baskets#show"]);
});
