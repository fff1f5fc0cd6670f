import { describe, expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const routes = drawRoutes((r) => {
  r.get("posts/:id", { to: "posts#show" });
  r.get("posts/all", { to: "posts#all" });
  r.get("café", { to: "pages#cafe" });
  r.match("ping", { to: "pings#any", via: "all" });
  r.match("ping", { to: "pings#head", via: "head" });
  r.get("spans/:from-:to", { to: "spans#show" });
  r.get("odd/:__proto__/:constructor", { to: "odd#show" });
  r.mount(() => new Response(), { at: "/jobs" });
});
const paramsOf = (path, verb = "GET") => routes.recognize(verb, path)?.params;

test("the first route drawn wins", () => {
  expect(paramsOf("/posts/all")).toEqual({ controller: "posts", action: "show", id: "all" });
});

test("each match has params of its own", () => {
  paramsOf("/ping").action = "changed";
  expect(paramsOf("/ping").action).toBe("any");
});

test.each([
  "/posts/1/",
  "//posts///1",
  "posts/1",
  "/posts/1?id=2",
  "/posts/1#a/b",
  "https://example.com:3000/posts/1?a",
])("reads %s as people send it", (path) => expect(paramsOf(path).id).toBe("1"));

test.each(["/café", "/caf%C3%A9", "/caf%c3%a9"])("finds a literal in Unicode from %s", (path) => {
  expect(paramsOf(path).action).toBe("cafe");
});

test("an earlier param takes what a later literal spells with escapes", () => {
  const shadowed = drawRoutes((r) => [":slug", "café"].map((path) => r.get(path, { to: "pages#show" })));
  for (const path of ["/café", "/caf%C3%A9"]) expect(shadowed.recognize("GET", path).params.slug).toBe("café");
});

test.each([
  ["a%20b", "a b"],
  ["a+b", "a+b"],
  ["a%2Fb", "a/b"],
  ["100%", "100%"],
  ["%2525", "%25"],
  ["日本", "日本"],
  ["į", "į"],
])("decodes %s once", (text, value) => expect(paramsOf(`/posts/${text}`).id).toBe(value));

test("takes a Request", () => {
  expect(routes.recognize(new Request("http://example.com/posts/1.json?a=b")).params).toMatchObject({
    id: "1",
    format: "json",
  });
});

describe("verbs", () => {
  test("are read in any case", () => expect(paramsOf("/posts/1", "gEt").id).toBe("1"));
  test("must match", () => expect(paramsOf("/posts/1", "POST")).toBeUndefined());

  test("HEAD takes its own routes, and then those of GET", () => {
    expect([paramsOf("/ping", "HEAD").action, paramsOf("/posts/1", "HEAD").action]).toEqual(["head", "show"]);
  });

  test.each(["PURGE", "constructor", "__proto__", ""])("%j reaches only the routes for all verbs", (verb) => {
    expect([paramsOf("/ping", verb).action, paramsOf("/posts/1", verb)]).toEqual(["any", undefined]);
  });
});

describe("safety", () => {
  test("a mount matches whole segments only", () => {
    expect(
      ["/jobs", "/jobs/a%20b/c", "/jobsite", "/jobs.json"].map((path) => routes.recognize("POST", path)?.rest),
    ).toEqual(["/", "/a%20b/c", undefined, undefined]);
  });

  test("names of Object's members are just words", () => {
    expect(paramsOf("/constructor")).toBeUndefined();
    expect(Object.entries(paramsOf("/odd/a/b")).slice(2)).toEqual([
      ["__proto__", "a"],
      ["constructor", "b"],
    ]);
  });

  test.each(["/posts/%FF", "/posts/%C3", "/nowhere/%C0%AF", "/posts/\ud800"])("%j is not UTF-8", (path) => {
    expect(refusalOf(() => paramsOf(path)).code).toBe("bad_escape");
  });

  test("a path may be 16 KiB long, whatever its query", () => {
    const longest = "/posts/".padEnd(16_384, "a");
    expect(paramsOf(`${longest}?${"q".repeat(20_000)}`).id).toHaveLength(16_377);
    expect(refusalOf(() => paramsOf(`${longest}a`)).code).toBe("path_too_long");
  });

  test("a path with no first slash is read as if it had one", () => {
    const optional = drawRoutes((r) => r.get("(/a)(/b)", { to: "a#b" }));
    const found = ["", "/", ".json", "/.json", "a", "/a"].filter((path) => optional.recognize("GET", path));
    expect(found).toEqual(["a", "/a"]);
  });

  test("a value never ends inside a character", () => {
    const packed = drawRoutes((r) => r.get(":a(:b)A9", { to: "a#b" }));
    expect(packed.recognize("GET", "/caf%C3%A9")).toBeUndefined();
  });

  test.each([
    ["/:a-:b-:c-:d-:e/x", `/${"-".repeat(16_000)}/y`],
    ["/*a/x/*b/x/*c/x/*d/z", `/${"x/".repeat(8000)}y`],
    [`/${"(a)".repeat(17)}:b/z`, `/${"a".repeat(16_000)}/y`],
  ])("%s misses a long path, which backtracking would never get through", (pattern, path) => {
    expect(drawRoutes((r) => r.get(pattern, { to: "a#b" })).recognize("GET", path)).toBeUndefined();
  });

  test("a table with more states than it may keep still answers rightly", () => {
    const DEPTH = 12;
    const tangled = drawRoutes((r) => {
      for (let index = 0; index < DEPTH; index++) {
        r.get(Array.from({ length: DEPTH }, (_, at) => (at === index ? "a" : `:p${at}`)).join("/"), { to: "a#b" });
      }
    });
    for (let number = 0; number < 2 ** DEPTH; number++) {
      const letters = [...number.toString(2).padStart(DEPTH, "0")].map((bit) => (bit === "1" ? "a" : "b"));
      expect(tangled.recognize("GET", `/${letters.join("/")}`)?.route).toBe(tangled.list[letters.indexOf("a")]);
    }
  });

  test("refuses what is neither a verb and a path nor a Request", () => {
    for (const args of [["/posts/1"], ["GET", 1], [{ method: "GET", url: "/posts/1" }]]) {
      expect(refusalOf(() => routes.recognize(...args)).code).toBe("invalid_argument");
    }
  });
});
