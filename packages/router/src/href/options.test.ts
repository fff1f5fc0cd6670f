import { describe, expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const routes = drawRoutes({ paramCase: "camel" }, (r) => {
  r.resources("posts");
  r.scope(":team", () => r.resources("notes"));
  r.get("list(/:per_page)", { to: "lists#show", as: "list" });
  r.get("tags/:id", { to: "tags#show", as: "tag", id: /\p{L}+/u });
  r.get("codes/:id", { to: "codes#show", as: "code", id: /[\w%]+/ });
});
const { postsPath, postUrl, notePath, listPath, tagPath, codePath } = routes.helpers;

describe("hosts are written as URL spells them", () => {
  test.each([
    [{ host: "www.example.com.", subdomain: "api" }, "http://api.example.com"],
    [{ host: "www.example.com.", subdomain: false }, "http://example.com"],
    [{ host: "www.example.com.", domain: "example.org" }, "http://www.example.org"],
    [{ host: "WWW.Example.COM" }, "http://www.example.com"],
    [{ host: "bücher.example", subdomain: "Shop" }, "http://shop.xn--bcher-kva.example"],
    [{ host: "[0:0:0:0:0:0:0:1]:3000", subdomain: "api" }, "http://[::1]:3000"],
    [{ host: "example.com", protocol: "datagrip" }, "datagrip://example.com"],
    [{ host: "https://example.com", protocol: null, domain: null, port: null }, "https://example.com"],
  ])("%o", (options, origin) => expect(postUrl(1, options)).toBe(`${origin}/posts/1`));

  test("the request's host too", () => {
    const { helpers } = routes.forRequest(new Request("http://www.example.com./"));
    expect(helpers.postUrl(1, { subdomain: "api" })).toBe("http://api.example.com/posts/1");
  });

  test.each(["data", "DATA:", "javascript://", "vbscript"])("the protocol %s is refused", (protocol) => {
    expect(refusalOf(() => postUrl(1, { host: "example.com", protocol })).code).toBe("invalid_url_option");
  });
});

test("one call's origin says nothing of the next one's", () => {
  const account = { id: 1, toParam: () => account.name, name: "a" };
  const first = postUrl(1, { host: "example.com", subdomain: account });
  account.name = "b";
  const at = (origin) => routes.forRequest(new Request(origin)).helpers.postUrl(1);
  expect([
    first,
    postUrl(1, { host: "example.com", subdomain: account }),
    at("http://a.test"),
    at("https://a.test"),
    at("https://b.test"),
  ]).toEqual([
    "http://a.example.com/posts/1",
    "http://b.example.com/posts/1",
    "http://a.test/posts/1",
    "https://a.test/posts/1",
    "https://b.test/posts/1",
  ]);
});

test("`params` may be URLSearchParams, whose repeated keys keep their order", () => {
  const params = new URLSearchParams("tag=b&tag=a&q=x y&page=3");
  expect(postsPath({ params, page: 2, a: 1 })).toBe("/posts?a=1&page=3&q=x+y&tag=b&tag=a");
});

test("a call's query replaces the defaults' key by key", () => {
  const { helpers } = routes.with({ ref: "mail", tags: ["a"] });
  expect([helpers.postsPath({ tags: ["b"] }), helpers.postsPath({ ref: null }), helpers.postsPath()]).toEqual([
    "/posts?ref=mail&tags%5B%5D=b",
    "/posts?tags%5B%5D=a",
    "/posts?ref=mail&tags%5B%5D=a",
  ]);
});

test("`pathParams` fill segments, and never reach the query", () => {
  const { helpers } = routes.with({ pathParams: { team: "red" } });
  expect([helpers.notePath(1), helpers.postsPath(), notePath(1, { team: "a", pathParams: { team: "b" } })]).toEqual([
    "/red/notes/1",
    "/posts",
    "/a/notes/1",
  ]);
});

test("a trailing slash depends on the format that counts, from whichever source", () => {
  const set = drawRoutes((r) => {
    r.get("feed", { to: "feeds#show", as: "feed", defaults: { format: "xml" } });
    r.get("start", { to: "pages#start", as: "start", format: true });
  }).with({ trailingSlash: true });
  const page = set.forRequest(new Request("http://example.com/start.json"));
  expect([set.path("feed"), set.with({ format: null }).path("feed"), page.path("start")]).toEqual([
    "/feed",
    "/feed/",
    "/start.json",
  ]);
});

test("an option that is undefined leaves its segment open for an argument", () => {
  const { helpers } = routes.with({ per_page: 10 });
  expect([helpers.listPath(5, { per_page: undefined }), helpers.listPath({ per_page: undefined })]).toEqual([
    "/list/5",
    "/list/10",
  ]);
});

test("under camel case, a segment in snake case goes by either spelling", () => {
  expect([listPath({ perPage: 5 }), listPath({ per_page: 5 })]).toEqual(["/list/5", "/list/5"]);
});

test("a RegExp holds if the value matches it as it is, or as it is escaped", () => {
  expect([tagPath("grün"), codePath("a b")]).toEqual(["/tags/gr%C3%BCn", "/codes/a%20b"]);
  expect([tagPath("grün"), codePath("a b")].map((path) => routes.recognize("GET", path).params.id)).toEqual([
    "grün",
    "a b",
  ]);
  expect(refusalOf(() => tagPath("a1")).code).toBe("broken_constraint");
});

test("a missing segment's error names the key that spells it otherwise", () => {
  const nested = drawRoutes((r) => r.resources("posts", () => r.resources("comments")));
  expect(() => nested.path("postComment", { postId: 1, id: 2 })).toThrow('needs "post_id" (not "postId")');
});

test("an argument fills its required segment, though the options or the defaults name that too", () => {
  const users = drawRoutes((r) => r.get("users/:id(/:tab)", { to: "users#show", as: "user" }));
  expect([users.helpers.userPath(1, { id: 1, page: 2 }), users.with({ id: 4 }).helpers.userPath(1)]).toEqual([
    "/users/1?page=2",
    "/users/1",
  ]);
});

test("dropping a format that is only a default keeps none of the page's optional segments", () => {
  const lists = drawRoutes((r) =>
    r.get("list(/:page)", { to: "lists#show", as: "list", defaults: { format: "html" } }),
  );
  expect(lists.forRequest(new Request("http://example.com/list/3")).helpers.listPath({ format: null })).toBe("/list");
});

test("a host or a tenant that would not be recognized is refused", () => {
  const { projectUrl } = drawRoutes((r) =>
    r.constraints({ subdomain: ":tenant", tenant: /(?!www$).+/ }, () => r.resources("projects")),
  ).helpers;
  expect([
    refusalOf(() => projectUrl(1, { tenant: "WWW", host: "example.com" })).code,
    refusalOf(() => projectUrl(1, { tenant: "acme", host: "acme.example.com.." })).code,
    projectUrl(1, { tenant: "Acme", host: "example.com" }),
  ]).toEqual(["broken_constraint", "invalid_url_option", "http://acme.example.com/projects/1"]);
});

test("an argument goes past a segment that `with` has chosen before one that the route has a default for", () => {
  const tags = drawRoutes((r) => r.get("tags/:id/page/:page", { to: "tags#show", as: "tag", defaults: { id: 1 } }));
  expect(tags.with({ page: 3 }).helpers.tagPath(2)).toBe("/tags/2/page/3");
});
