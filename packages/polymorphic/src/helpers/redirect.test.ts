import { drawRoutes, parseQuery } from "@switchyard/router";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createPolymorphic, model } from "../index.ts";

const routes = drawRoutes({ strict: true }, (r) => {
  r.localized({ en: {}, de: { posts: "beiträge" } }, () => r.resources("posts", () => r.resources("comments")));
  r.constraints({ subdomain: ":tenant" }, () => r.resources("projects"));
});
const on = (url) => createPolymorphic(routes.forRequest(new Request(url))).redirectTo;
const redirectTo = on("https://example.com/posts");
const locationOf = (response) => response.headers.get("location");
const [Post, post] = [model("Post"), model("Post", { id: 1 })];
const codeOf = (code) => expect.objectContaining({ code });

test("it gives a 303 with no body, whose headers may be changed", () => {
  const response = redirectTo(post);
  response.headers.set("set-cookie", "flash=saved");
  expect([response.status, locationOf(response), response.body]).toEqual([303, "/posts/1", null]);
  expect(redirectTo(post, { status: 301 }).status).toBe(301);
});

test.each([
  [[post, "comments"], undefined, "/posts/1/comments"],
  [post, { action: "edit", anchor: "top", params: { status: "open" } }, "/posts/1/edit?status=open#top"],
  [{ controller: "posts", action: "index" }, { page: 2 }, "/posts?page=2"],
  [model("Project", { id: 4 }), { tenant: "acme" }, "https://acme.example.com/projects/4"],
  ["/posts?q=日本 語#é", undefined, "/posts?q=%E6%97%A5%E6%9C%AC%20%E8%AA%9E#%C3%A9"],
  ["/a%20b", undefined, "/a%20b"],
  ["?page=2", undefined, "?page=2"],
  ["https://EXAMPLE.com:443/x", undefined, "https://example.com/x"],
  [new URL("https://example.com/x"), undefined, "https://example.com/x"],
  [null, { fallback: Post }, "/posts"],
  [undefined, { fallback: "/home" }, "/home"],
])("%j with %j leads to %s", (target, options, location) => {
  expect(locationOf(redirectTo(target, options))).toBe(location);
});

test.each([
  "https://other.example/",
  "https://example.com.other.example/",
  "https://example.com@other.example/",
  "https://example.com:8443/",
  "http://example.com/",
  "//other.example",
  "/\\other.example",
  "/\t/other.example",
  " //other.example",
  "http:other.example",
  "javascript:void(0)",
  "/x\r\nset-cookie: a=b",
  "/\ud800",
  "",
])("%j gives the fallback, or throws", (url) => {
  expect(locationOf(redirectTo(url, { fallback: post }))).toBe("/posts/1");
  expect(() => redirectTo(url)).toThrow(codeOf("unsafe_redirect"));
  expect(() => redirectTo(null, { fallback: url })).toThrow(/no place on this site/);
});

test.each([
  "next[controller]=posts&next[action]=index&next[host]=other.example",
  "next[]=posts&next[][host]=other.example",
])("the query %s gives the fallback", (query) => {
  expect(locationOf(redirectTo(parseQuery(query).next, { fallback: post }))).toBe("/posts/1");
});

test("no text leads a browser off the site", () => {
  const piece = fc.constantFrom(
    ..."/\\.@:?# \t\u00a0",
    "//",
    "..",
    "https:",
    "http:",
    "example.com",
    "other.example",
    "%2f",
  );
  const property = fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
    const location = locationOf(redirectTo(pieces.join(""), { fallback: "/" }));
    expect(new URL(location, "https://example.com/posts").origin).toBe("https://example.com");
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("the site is the request's host or the configured one, also behind a proxy that ends TLS", () => {
  const url = "https://example.com/x";
  expect(locationOf(on("http://example.com/")(url))).toBe(url);
  expect(locationOf(createPolymorphic(routes.with({ host: "example.com" })).redirectTo(url))).toBe(url);
  expect(() => createPolymorphic(routes).redirectTo(url)).toThrow(codeOf("unsafe_redirect"));
});

test("it keeps the request's locale", () => {
  expect(locationOf(on("https://example.com/de/beitr%C3%A4ge")(post))).toBe("/de/beitr%C3%A4ge/1");
});

test("a wrong call is refused", () => {
  expect(() => redirectTo(undefined)).toThrow(codeOf("invalid_target"));
  expect(() => redirectTo(Post, { status: "open" })).toThrow(/A query goes in `params`/);
  expect(() => redirectTo(post, { status: 200 })).toThrow(codeOf("invalid_option"));
  expect(() => redirectTo("/x", { fallbak: post })).toThrow(/no option "fallbak"/);
});
