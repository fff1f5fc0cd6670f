import { expect, test } from "vitest";
import { drawRoutes, RoutingError } from "../../index.ts";
import { assertGenerates, assertRecognizes, assertRouting, formatRoutes } from "../../testing.ts";

const routes = drawRoutes((r) => {
  r.resources("posts", { only: ["index", "show", "update"] });
  r.get("articles/:id", { to: "posts#show" });
  r.get("labs", { to: "labs#index", constraints: (request) => request.headers.has("x-beta") });
});
const show = { controller: "posts", action: "show", id: "1" };
const index = { controller: "posts", action: "index" };

test("assertRecognizes takes a request in each form", () => {
  assertRecognizes(routes, show, "/posts/1");
  assertRecognizes(routes, show, "https://example.com/posts/1?page=2");
  assertRecognizes(routes, { ...show, action: "update" }, "patch /posts/1");
  assertRecognizes(routes, { ...show, action: "update" }, { method: "PUT", path: "/posts/1" });
  const request = new Request("http://localhost/labs", { headers: { "x-beta": "1" } });
  assertRecognizes(routes, { controller: "labs", action: "index" }, request);
});

test("assertRecognizes names each param that differs, and hands both sides to the runner", () => {
  const assertion = () => assertRecognizes(routes, { ...show, id: 1 }, "/posts/1.json");
  expect(assertion).toThrow(RoutingError);
  expect(assertion).toThrow('  id: expected 1, got "1"\n  format: expected nothing, got "json"');
  expect(assertion).toThrow(
    expect.objectContaining({
      code: "assertion_failed",
      actual: { ...show, format: "json" },
      expected: { ...show, id: 1 },
    }),
  );
});

test("assertRecognizes lists the nearest routes on a miss", () => {
  expect(() => assertRecognizes(routes, show, "/post/1")).toThrow(
    /Nearest routes:\n.*posts#show.*assertions.test.ts:6/,
  );
});

test("assertGenerates compares paths and URLs, with a query in any order", () => {
  assertGenerates(routes, "/posts/1", { ...show, id: 1 });
  assertGenerates(routes, "/posts?tags[]=a&page=2", { ...index, page: 2, tags: ["a"] });
  assertGenerates(routes, "https://example.com/posts/1", show);
  expect(() => assertGenerates(routes, "/posts", { ...index, page: 2 })).toThrow("They generate /posts?page=2");
  expect(() => assertGenerates(routes.with({ host: "a.test" }), "http://b.test/posts", index)).toThrow(
    "http://a.test/posts",
  );
  expect(() => assertGenerates(routes, "/posts", { ...index, action: "indx" })).toThrow('Did you mean "posts#index"');
});

test("assertRouting needs both directions", () => {
  assertRouting(routes, "/posts/1", show);
  assertRouting(routes, "PATCH /posts/1", { ...show, action: "update" });
  assertRouting(routes, "/posts?page=2", { ...index, page: 2 });
  expect(() => assertRouting(routes, "/articles/1", show)).toThrow("They generate /posts/1");
  expect(() => assertRouting(routes, "PATCH /posts/1", show)).toThrow('action: expected "show", got "update"');
  expect(() => assertRouting(routes, "/posts?page=2", { ...index, page: 3 })).toThrow("They generate /posts?page=3");
});

test.each([
  () => assertRecognizes(routes, "/posts/1" as never, show as never),
  () => assertRecognizes(routes, show, "posts"),
  () => assertGenerates(routes, show as never, "/posts/1" as never),
  () => assertRouting({} as never, "/posts/1", show),
])("a misused assertion says so (%#)", (assertion) => {
  expect(assertion).toThrow(expect.objectContaining({ code: "invalid_argument" }));
});

test("formatRoutes gives the table and nothing of the file", () => {
  expect(formatRoutes(drawRoutes((r) => r.resource("cart", { only: ["show", "destroy"] }))).split("\n")).toEqual([
    "Prefix Verb   URI Pattern     Controller#Action",
    "  cart GET    /cart(.:format) carts#show",
    "       DELETE /cart(.:format) carts#destroy",
  ]);
});
