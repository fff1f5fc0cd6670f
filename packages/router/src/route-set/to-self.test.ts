import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { jsonOf, serve } from "../../test/serve.ts";
import { drawRoutes } from "../index.ts";

const to = (_, { routes }) => Response.json([routes.pathToSelf({ page: 2 }), routes.urlToSelf({ page: 2 })]);
const forum = drawRoutes((r) => r.get("topics", { to }));
function draw(r) {
  r.get("posts", { to });
  r.get("shop", { to, constraints: { subdomain: /^shop/ } });
  r.constraints({ subdomain: ":tenant" }, () => r.mount(forum, { at: "/forum" }));
}
const routes = drawRoutes(draw);

test.each([
  ["/posts?page=1&tag=a&tag=b", { page: 2 }, "/posts?page=2&tag=a&tag=b"],
  ["/posts?page=1&f[a]=1", { f: null, anchor: "top" }, "/posts?page=1#top"],
  ["/posts?tag=a", new URLSearchParams("tag=c&tag=b"), "/posts?tag=c&tag=b"],
  ["/posts.json?page=1", undefined, "/posts.json?page=1"],
  ["/nope", { host: "b.test" }, "/nope?host=b.test"],
  ["//other.test/", {}, "/other.test/"],
])("on %s, pathToSelf(%o) is %s", (page, changes, path) => {
  const { pathToSelf, urlToSelf } = routes.forRequest(new Request(`http://example.com:81${page}`));
  expect([pathToSelf(changes), urlToSelf(changes)]).toEqual([path, `http://example.com:81${path}`]);
});

test.each([
  ["http://inner:3000/posts", "https://example.com", "/app/posts?page=2"],
  ["http://shop1.example.com/shop", "https://shop1.example.com", "/app/shop?page=2"],
  ["http://acme.example.com/app/forum/topics", "https://acme.example.com", "/app/forum/topics?page=2"],
])("behind a proxy, %s is on %s", async (url, origin, path) => {
  const send = serve(draw, {}, { defaultUrlOptions: { host: "https://example.com", scriptName: "/app" } });
  expect(await jsonOf(send(`GET ${url}`))).toEqual([path, origin + path]);
});

test("it needs a request, and options", () => {
  expect(refusalOf(() => routes.pathToSelf()).code).toBe("missing_request");
  const page = routes.forRequest(new Request("http://example.com/posts"));
  expect(refusalOf(() => page.urlToSelf("page=2")).code).toBe("invalid_argument");
});
