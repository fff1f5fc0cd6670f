import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const { postPath, postUrl, postsPath, pagePath } = drawRoutes({ defaultUrlOptions: { host: "example.com" } }, (r) => {
  r.resources("posts");
  r.get("*path", { to: "pages#show", as: "page" });
}).helpers;

test.each([
  () => postPath("."),
  () => postPath(".."),
  () => pagePath("a/../b"),
  () => pagePath(["..", "a"]),
  () => postsPath({ scriptName: "/a/%2e%2E" }),
])("no path has a dot segment: %s", (call) => expect(refusalOf(call).message).toContain('".."'));

test.each(["/evil.example", "//evil.example", "\\evil.example", "\t/evil.example"])(
  "%j cannot lead off the host",
  (path) => {
    expect(new URL(pagePath(path), "http://example.com").host).toBe("example.com");
  },
);

test.each([
  { host: "evil.example/#" },
  { host: "example.com@evil.example" },
  { host: "example.com\\.evil.example" },
  { host: "a b" },
  { subdomain: "evil.example/" },
  { domain: "evil.example?" },
  { port: "80@evil.example" },
  { protocol: "javascript" },
  { protocol: "http://evil.example/" },
  { scriptName: "//evil.example" },
  { scriptName: "@evil.example" },
  { scriptName: "/a?b" },
])("%o is refused", (options) => expect(refusalOf(() => postUrl(1, options)).code).toBe("invalid_url_option"));

test("a query may nest 64 deep, which stops a cycle", () => {
  const nest = (depth) => (depth === 0 ? 1 : { a: nest(depth - 1) });
  expect(postsPath(nest(64))).toContain("=1");
  expect(refusalOf(() => postsPath(nest(65))).code).toBe("too_deep");
  const cycle = {};
  cycle.self = [cycle];
  expect(refusalOf(() => postsPath(cycle)).code).toBe("too_deep");
});

test("a key named __proto__ is just a word", () => {
  expect(postsPath(JSON.parse('{"__proto__":{"host":"evil.example"}}'))).toBe(
    "/posts?__proto__%5Bhost%5D=evil.example",
  );
});
