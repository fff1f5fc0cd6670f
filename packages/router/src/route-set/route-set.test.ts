import { describe, expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const draw = (r) => {
  r.resources("posts", () => r.resources("comments"));
  r.scope("(:locale)", { locale: /en|de/ }, () => r.resources("books"));
  r.scope(":region", { defaults: { region: "eu" } }, () => r.resources("shops"));
  r.constraints({ subdomain: "api" }, () => r.resources("keys"));
  r.namespace("admin", () => r.resources(["users", "posts"]));
};
const routes = drawRoutes(draw);
const at = (url, set = routes) => set.forRequest(new Request(new URL(url, "https://example.com:8443")));

describe("with", () => {
  test("gives other defaults, and leaves the set as it was", () => {
    const view = routes.with({ locale: "de", host: "example.com" }).with({ protocol: "https", host: undefined });
    expect([view.helpers.bookUrl(1), view.path("books"), view.helpers.bookPath(1, { locale: null })]).toEqual([
      "https://example.com/de/books/1",
      "/de/books",
      "/books/1",
    ]);
    expect(routes.helpers.bookPath(1)).toBe("/books/1");
    expect(refusalOf(() => routes.helpers.bookUrl(1)).code).toBe("missing_host");
  });

  test("chooses a segment over the route's default, but not the subdomain that it is tied to", () => {
    expect(routes.with({ region: "us" }).helpers.shopPath(1)).toBe("/us/shops/1");
    expect(routes.with({ host: "example.com", subdomain: "www" }).helpers.keysUrl()).toBe(
      "http://api.example.com/keys",
    );
  });

  test("has the same members", () => {
    const view = routes.with({});
    expect(Object.keys(view)).toEqual(Object.keys(routes));
    expect(Object.keys({ ...view.helpers })).toEqual(Object.keys(routes.helpers));
    expect(view.list).toBe(routes.list);
  });

  test("keeps a copy of its options", () => {
    const options = { locale: "de" };
    const view = routes.with(options);
    options.locale = "en";
    expect(view.helpers.booksPath()).toBe("/de/books");
  });
});

describe("forRequest", () => {
  test("adds the request's origin", () => expect(at("/").helpers.postUrl(1)).toBe("https://example.com:8443/posts/1"));

  test("prefers a configured host, which does not take the request's port", () => {
    const configured = drawRoutes({ defaultUrlOptions: { host: "example.org" } }, draw);
    expect(at("/", configured).helpers.postUrl(1)).toBe("https://example.org/posts/1");
  });

  test("recalls required segments, and the parents of a lone value", () => {
    const { helpers } = at("/posts/1/comments/2.json");
    expect([helpers.editPostCommentPath(), helpers.postCommentPath(3), helpers.postsPath()]).toEqual([
      "/posts/1/comments/2/edit",
      "/posts/1/comments/3",
      "/posts",
    ]);
  });

  test("does not recall for a value that was given as undefined", () => {
    expect(refusalOf(() => at("/posts/1").helpers.postPath(undefined)).code).toBe("missing_keys");
  });

  test("keeps one request's locale from the next", () => {
    expect(["/de/books/1", "/books", "/en/books"].map((path) => at(path).helpers.booksPath())).toEqual([
      "/de/books",
      "/books",
      "/en/books",
    ]);
  });

  test("recalls under a scriptName", () => {
    expect(at("/app/posts/1", routes.with({ scriptName: "/app" })).helpers.editPostPath()).toBe("/app/posts/1/edit");
  });

  test("still writes URLs for a request with a bad path", () => expect(at("/%FF").helpers.booksPath()).toBe("/books"));

  test("refuses what is not a Request", () =>
    expect(refusalOf(() => routes.forRequest("/posts")).code).toBe("invalid_argument"));
});

describe("pathFor", () => {
  test("goes by controller and action, which is index unless given", () => {
    expect(routes.pathFor({ controller: "posts", page: 2 })).toBe("/posts?page=2");
    expect(routes.urlFor({ controller: "posts", action: "edit", id: 1, host: "example.com" })).toBe(
      "http://example.com/posts/1/edit",
    );
  });

  test("completes from the request, and reads a controller relative to its own", () => {
    const view = at("/admin/users/7");
    expect([{ action: "edit" }, { controller: "posts" }, { controller: "/posts" }].map(view.pathFor)).toEqual([
      "/admin/users/7/edit",
      "/admin/posts",
      "/posts",
    ]);
  });

  test("keeps to the host that a route is tied to", () => {
    expect(at("/").urlFor({ controller: "keys" })).toBe("https://api.example.com:8443/keys");
  });

  test("says what is near, or what is missing", () => {
    expect(refusalOf(() => routes.pathFor({ controller: "post", action: "show" })).message).toContain(
      'Did you mean "posts#show"',
    );
    expect(refusalOf(() => routes.pathFor({ controller: "posts", action: "show" })).details.missing).toEqual(["id"]);
    expect(refusalOf(() => routes.pathFor({ controller: "constructor", action: "__proto__" })).code).toBe("no_route");
  });
});

test("a record is refused where the hash form belongs", () => {
  expect(
    refusalOf(() =>
      routes.path(
        "post",
        new (class Post {
          id = 1;
        })(),
      ),
    ).code,
  ).toBe("invalid_argument");
});
