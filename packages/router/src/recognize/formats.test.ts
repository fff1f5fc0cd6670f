import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";
import { RouteMatcher } from "./route-matcher.ts";
import { Search } from "./search.ts";

const to = "a#b";
const routes = drawRoutes({ formats: ["json", "js2"] }, (r) => {
  r.resources("tags", () => r.resources("posts"));
  r.get("users/:id", { to, id: /[^/]+/ });
  r.get("words/:id", { to, id: /(?!x)[^/]+/ });
  r.get("keys/:id", { to, id: z.string() });
  r.get("files/*path", { to });
  r.get("range/:from-:until", { to });
  r.get("images/:name.:ext", { to, format: false });
  r.get("lists/:id", { to, constraints: { id: ["a.json", "a/b"] } });
  r.get("feed", { to, format: "rss" });
  r.get("news", { to, format: /rss|atom/ });
  r.get("export", { to, format: true });
});

function paramsOf(path, set = routes) {
  const match = set.recognize("GET", path);
  if (!match) return undefined;
  const { controller, action, ...params } = match.params;
  return params;
}

test.each([
  ["/tags/node.js", { id: "node.js" }],
  ["/tags/v1.2.3", { id: "v1.2.3" }],
  ["/tags/v1.2.3.json", { id: "v1.2.3", format: "json" }],
  ["/tags/a.json.json", { id: "a.json", format: "json" }],
  ["/tags/package%2Ejson", { id: "package.json" }],
  ["/tags/.json", { id: ".json" }],
  ["/tags/a.json.", { id: "a.json." }],
  ["/tags/a.JSON", { id: "a.JSON" }],
  ["/tags/gr%C3%BCn.js/", { id: "grün.js" }],
  ["/tags/node.js/edit.json", { id: "node.js", format: "json" }],
  ["/tags/a.json/posts/1.0", { tag_id: "a.json", id: "1.0" }],
  ["/tags.json", { format: "json" }],
  ["/tags.xml", undefined],
  ["/users/j.doe.json", { id: "j.doe", format: "json" }],
  ["/words/j.doe.json", { id: "j.doe", format: "json" }],
  ["/keys/j.doe.json", { id: "j.doe", format: "json" }],
  ["/files/a/b.tar.gz", { path: "a/b.tar.gz" }],
  ["/files/a/b.json", { path: "a/b", format: "json" }],
  ["/range/1.5-2.5.json", { from: "1.5", until: "2.5", format: "json" }],
  ["/images/logo.min.png", { name: "logo.min", ext: "png" }],
  ["/lists/a%2Ejson", { id: "a.json" }],
  ["/lists/a%2Fb", { id: "a/b" }],
  ["/feed.rss", { format: "rss" }],
  ["/feed.json", undefined],
  ["/news.atom", { format: "atom" }],
  ["/export.json", { format: "json" }],
  ["/export.xml", undefined],
])("under a list of formats, %s gives %j", (path, params) => {
  expect(paramsOf(path)).toEqual(params);
});

test("an empty list means no suffix", () => {
  const bare = drawRoutes({ formats: [] }, (r) => r.resources("tags", { only: ["index", "show"] }));
  expect(bare.list.map(({ pattern }) => pattern)).toEqual(["/tags", "/tags/:id"]);
  expect([paramsOf("/tags/a.json", bare), paramsOf("/tags.json", bare)]).toEqual([{ id: "a.json" }, undefined]);
});

test("a format with a dot, and a route that no format could reach, are refused", () => {
  expect(refusalOf(() => drawRoutes({ formats: [".json"] }, () => {})).message).toContain("no dots");
  const draw = () => drawRoutes({ formats: [] }, (r) => r.get("a", { to, format: true }));
  expect(refusalOf(draw).message).toContain("needs a format");
});

test("the automaton gives what backtracking gives", () => {
  const joined = (pieces, maxLength) =>
    fc.array(fc.constantFrom(...pieces.split(" ")), { minLength: 1, maxLength }).map((all) => all.join(""));
  const route = fc.record({
    path: joined("/a /:p /:p /:q (/:r) (.:s) -:t /*g /v:w", 3),
    format: fc.constantFrom(undefined, undefined, true, false),
    constraints: fc.dictionary(fc.constantFrom("p", "r"), fc.constantFrom(/\d+/, /[^/]+/, /[a1.]+/, ["a", "a.a"])),
  });
  const paths = fc.array(joined("/a /a /1 /v1 -1 .a . .json %2E", 5), { maxLength: 20 });
  const property = fc.property(fc.array(route, { maxLength: 5 }), paths, (drawn, given) => {
    const set = drawRoutes({ formats: ["json"] }, (r) => {
      for (const { path, ...options } of drawn) r.get(path, { to, as: null, ...options });
    });
    for (const path of given.map((text) => text.replace(/^\/?/, "/"))) {
      const expected = set.list.map((one) => new RouteMatcher(one).matchPath(path, new Search())).find(Boolean);
      expect(set.recognize("GET", path), path).toEqual(expected);
    }
  });
  fc.assert(property);
});
