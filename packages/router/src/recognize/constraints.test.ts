import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const constrained = (constraints, config = {}) =>
  drawRoutes(config, (r) => r.get("posts/:id", { to: "posts#show", as: "post", constraints }));
const UUID = "123e4567-e89b-42d3-a456-426614174000";

describe("on a segment", () => {
  test.each([
    ["a RegExp", /\d+/, "12", "12a"],
    ["a RegExp with flags", /[a-c]+/gi, "aB", "ad"],
    ["a RegExp that takes dots", /[\d.]+/, "1.2.3", "a"],
    ["a string", "a.b", "a.b", "axb"],
    ["an array", ["en", "en-GB", "é"], "en-GB", "de"],
    ["a schema", z.uuid(), UUID, "1"],
    ["a schema that takes dots", z.email(), "ann@example.com", "ann"],
  ])("%s holds in both directions", (_, id, good, bad) => {
    const routes = constrained({ id });
    for (const suffix of ["", ".json", ""])
      expect(routes.recognize("GET", `/posts/${good}${suffix}`).params.id).toBe(good);
    expect(routes.recognize("GET", `/posts/${bad}`)).toBeUndefined();
    expect(routes.helpers.postPath(good)).toBe(`/posts/${good}`);
    expect(refusalOf(() => routes.helpers.postPath(bad)).details.broken).toEqual(["id"]);
  });

  test("a schema gets the decoded value", () => {
    expect(constrained({ id: z.literal("a b") }).recognize("GET", "/posts/a%20b").params.id).toBe("a b");
  });

  test("a request that breaks one goes on to the next route", () => {
    const routes = drawRoutes((r) => {
      r.get(":id", { to: "posts#show", id: /\d+/ });
      r.get(":slug", { to: "pages#show" });
    });
    expect(["/1", "/a", "/1a"].map((path) => routes.recognize("GET", path).params.controller)).toEqual([
      "posts",
      "pages",
      "pages",
    ]);
  });
});

describe("on the request", () => {
  test.each([
    [{ host: "example.com" }, "http://example.com", "http://example.org"],
    [{ subdomain: /^api\d$/ }, "http://api1.example.com", "http://example.com"],
    [{ subdomain: ["www", ""] }, "http://example.com", "http://api.example.com"],
    [{ domain: "example.com" }, "http://a.b.example.com", "http://example.org"],
    [{ protocol: "https" }, "https://example.com", "http://example.com"],
    [{ port: 8080 }, "http://example.com:8080", "http://example.com"],
  ])("%o tells origins apart", (constraints, good, bad) => {
    const routes = constrained(constraints);
    expect([good, bad].map((origin) => Boolean(routes.recognize("GET", `${origin}/posts/1`)))).toEqual([true, false]);
    expect([good, bad].map((origin) => Boolean(routes.recognize(new Request(`${origin}/posts/1`))))).toEqual([
      true,
      false,
    ]);
  });

  test("a bare path is on the configured host", () => {
    expect(constrained({ subdomain: "api" }).recognize("GET", "/posts/1")).toBeUndefined();
    expect(
      constrained({ subdomain: "api" }, { defaultUrlOptions: { host: "api.example.com" } }).recognize(
        "GET",
        "/posts/1",
      ),
    ).toBeDefined();
  });

  test("a function gets the request and the params", () => {
    const routes = constrained((request, { id }) => request.headers.get("x-id") === id);
    const ask = (id) => routes.recognize(new Request("http://example.com/posts/1", { headers: { "x-id": id } }));
    expect([Boolean(ask("1")), Boolean(ask("2"))]).toEqual([true, false]);
  });

  test("an object's matches() keeps its this", () => {
    const allowed = {
      ids: ["1"],
      matches(_, { id }) {
        return this.ids.includes(id);
      },
    };
    expect(["/posts/1", "/posts/2"].map((path) => Boolean(constrained(allowed).recognize("GET", path)))).toEqual([
      true,
      false,
    ]);
  });

  test("a scope's function and a route's must both agree", () => {
    const routes = drawRoutes((r) =>
      r.constraints(
        () => false,
        () => r.get("a", { to: "a#b", constraints: () => true }),
      ),
    );
    expect(routes.recognize("GET", "/a")).toBeUndefined();
  });
});

test.each([
  ["a function", async () => true],
  ["a schema", { id: z.string().check(z.refine(async () => true)) }],
])("%s that answers with a promise is an error, never a pass", (_, constraints) => {
  expect(refusalOf(() => constrained(constraints).recognize("GET", "/posts/1")).code).toBe("async_constraint");
});

describe("a RegExp sees the whole value, and nothing around it", () => {
  test.each([
    [/(?!admin$)[a-z]+/, ["admins", "kim"], ["admin"]],
    [/(?!admin$)[^/.]+/, ["admin2"], ["admin"]],
    [/(?!.*posts)[a-z]+/, ["kim"], ["myposts"]],
    [/[a-z]+(?!\/)/, ["kim"], ["1"]],
    [/[a-z]+(?=\/)/, [], ["kim"]],
    [/(?<![/x])[a-z]+(?<!s)/, ["kim"], ["kims"]],
    [/\b[a-z]+\b/, ["kim"], ["1"]],
    [/1|^a$|b/, ["1", "a"], ["c"]],
    [/(?<first>[a-z])\k<first>/, ["aa"], ["ab"]],
  ])("%o takes %j and not %j, as helpers do", (user, taken, refused) => {
    for (const pattern of [":user/posts", "posts/:user", "x:user(:none)1/posts", "*all/:user-posts"]) {
      const constraints = { user, none: /_/ };
      const routes = drawRoutes((r) => r.get(pattern, { to: "a#b", as: "it", constraints }));
      const pathWith = (value) => `/${pattern.replace(":user", value).replace("(:none)", "").replace("*all", "z")}`;
      const params = (value) => ({ user: value, ...(pattern.includes("*all") && { all: "z" }) });
      for (const value of taken) {
        expect(routes.helpers.itPath(params(value))).toBe(pathWith(value));
        for (const suffix of ["", ".json"]) {
          expect(routes.recognize("GET", pathWith(value) + suffix)?.params.user, pattern).toBe(value);
        }
      }
      for (const value of refused) {
        expect(refusalOf(() => routes.helpers.itPath(params(value))).details.broken).toEqual(["user"]);
        expect(routes.recognize("GET", pathWith(value)), pattern).toBeUndefined();
      }
    }
  });

  test.each([
    [/(?!admin$)[a-z]+/, "/posts/admin.json"],
    [/(?!admin$)[^/.]+/, "/posts/%61dmin"],
    [/(?!@admin$)[^/.]+/, "/posts/%40admin"],
  ])("%o does not let %s through", (id, path) => {
    expect(constrained({ id }).recognize("GET", path)).toBeUndefined();
  });

  test("a lazy one still takes the least", () => {
    for (const a of [/.*?/, /(?!x).+?/]) {
      const routes = drawRoutes((r) => r.get(":a-:b", { to: "a#b", a }));
      expect(routes.recognize("GET", "/1-2-3").params).toMatchObject({ a: "1", b: "2-3" });
    }
  });
});
