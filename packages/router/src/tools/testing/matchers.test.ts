import { describe, expect, test } from "vitest";
import { drawRoutes, redirect } from "../../index.ts";
import { formatRoutes } from "../../testing.ts";
import "../../vitest.ts";

const routes = drawRoutes((r) => {
  r.resources("posts", { only: "show" });
  r.get("old/:id", { to: redirect("/posts/%{id}") });
});

test("toRoute compares what it is given", () => {
  expect(routes).toRoute("/posts/1");
  expect(routes).toRoute("GET /posts/1", "posts#show");
  expect(routes).toRoute("GET /posts/1", "posts#show", { id: "1" });
  expect(routes).toRoute("GET /posts/1", { controller: "posts", action: "show", id: "1" });
  expect(routes).toRoute("GET /old/1", "redirect(301, /posts/%{id})", { id: "1" });
  expect(routes).not.toRoute("DELETE /posts/1");
  expect(routes).not.toRoute("GET /posts/1", "posts#edit");
  expect(routes).not.toRoute("GET /posts/1.json", "posts#show", { id: "1" });
});

test("a failed toRoute has a diff, or the nearest routes", () => {
  expect(() => expect(routes).toRoute("GET /posts/1", "posts#edit", { id: "2" })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(
        'endpoint: expected "posts#edit", got "posts#show"\n  id: expected "2", got "1"',
      ),
      actual: { endpoint: "posts#show", params: { id: "1" } },
      expected: { endpoint: "posts#edit", params: { id: "2" } },
    }),
  );
  expect(() => expect(routes).toRoute("PUT /posts/1")).toThrow(
    /Nearest routes:\n.*posts#show.*\n +it takes GET, not PUT/,
  );
  expect(() => expect(routes).not.toRoute("/posts/1")).toThrow(
    /Did not expect GET \/posts\/1 .*\nIt reaches .*posts#show/,
  );
});

test("toGenerate takes an endpoint or params", () => {
  expect(routes).toGenerate("/posts/1?page=2", "posts#show", { id: 1, page: 2 });
  expect(routes).toGenerate("/posts/1", { controller: "posts", action: "show", id: 1 });
  expect(routes).not.toGenerate("/posts", "posts#index");
  expect(() => expect(routes).toGenerate("/posts/2", "posts#show", { id: 1 })).toThrow(
    expect.objectContaining({ actual: "/posts/1", expected: "/posts/2" }),
  );
  expect(() => expect(routes).not.toGenerate("/posts/1", "posts#show", { id: 1 })).toThrow("Did not expect");
});

test("toHaveNoUnreachableRoutes names both routes", () => {
  const shadowed = drawRoutes((r) => {
    r.resources("posts", { only: "show" });
    r.get("posts/all", { to: "posts#all" });
  });
  expect(routes).toHaveNoUnreachableRoutes();
  expect(shadowed).not.toHaveNoUnreachableRoutes();
  expect(() => expect(shadowed).toHaveNoUnreachableRoutes()).toThrow(/posts#all \(.*:\d+\)\n +hidden by: .*posts#show/);
  expect(() => expect(routes).not.toHaveNoUnreachableRoutes()).toThrow("found none");
});

test("a mistake in the test fails it under .not too", () => {
  expect(() => expect({}).not.toRoute("/posts/1")).toThrow("Expected the route set");
  expect(() => expect(routes).not.toRoute("posts")).toThrow("Expected a request");
  expect(() => expect(routes).not.toGenerate("/posts", "posts" as never)).toThrow("Expected an endpoint");
});

describe("with a mounted route set", () => {
  const forum = drawRoutes((r) => r.resources("topics", { only: ["show", "create"] }));
  const site = drawRoutes((r) => {
    r.mount(forum, { at: "/:team/forum", as: "forum" });
    r.get(":team/forum/rules", { to: "pages#rules" });
  });

  test("toRoute goes where the server goes", () => {
    expect(site).toRoute("GET /red/forum/topics/1", "topics#show", { team: "red", id: "1" });
    expect(site).toRoute("GET /red/forum/topics/1", "app(routes)");
    expect(site).toRoute("GET /red/forum/rules", "pages#rules");
    expect(site).not.toRoute("GET /red/forum/nothing");
  });

  test("toGenerate takes the mount's params too", () => {
    expect(site).toGenerate("/red/forum/topics/1?page=2", "topics#show", { team: "red", id: 1, page: 2 });
    expect(site).toGenerate("http://a.test/red/forum/topics", "topics#create", { team: "red" });
    expect(site).not.toGenerate("/red/forum/topics/1", "topics#show", { team: "blue", id: 1 });
    expect(site).not.toGenerate("/red/forum/topics/1", "topics#show", { team: "red", id: 2 });
    expect(site).not.toGenerate("/red/forum/topics/1", "topics#show", { id: 1 });
  });

  test("toHaveNoUnreachableRoutes looks inside", () => {
    const shadowed = drawRoutes((r) => {
      r.get(":id", { to: "a#show" });
      r.get("all", { to: "a#all" });
    });
    expect(drawRoutes((r) => r.mount(shadowed, { at: "/a" }))).not.toHaveNoUnreachableRoutes();
  });

  test("formatRoutes lists its routes", () => {
    expect(formatRoutes(site)).toMatch(/forum\.topic +GET +\/:team\/forum\/topics\/:id/);
  });
});
