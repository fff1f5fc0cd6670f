import { expect, test } from "vitest";
import * as z from "zod/mini";
import { drawRoutes, type Mapper, type MatchOptions } from "../../index.ts";
import { findUnreachable } from "./unreachable.ts";

type Drawn = string | [pattern: string, options: MatchOptions];

/** For each unreachable route, its index and those of the routes that hide it. */
function hidden(block: (r: Mapper) => void): number[][] {
  const { list } = drawRoutes(block);
  return findUnreachable(list).map(({ route, shadowedBy }) => [route, ...shadowedBy].map((one) => list.indexOf(one)));
}

const inOrder = (routes: Drawn[]) => (r: Mapper) => {
  for (const [pattern, options] of routes.map(
    (route) => (typeof route === "string" ? [route, {}] : route) as Exclude<Drawn, string>,
  )) {
    r.match(pattern, { to: "a#b", as: null, via: "get", ...options });
  }
};

const uuid = z.uuid();
const always = () => true;

test.each<[string, Drawn, Drawn]>([
  ["a param takes a word", "c/:id", "c/all"],
  ["the patterns differ only in names", "c/:id", "c/:slug"],
  ["the constraint accepts the word", ["c/:id", { id: /[a-z]+/ }], "c/all"],
  ["only the later one is constrained", "c/:id", ["c/:id", { id: /\d+/ }]],
  ["both have the same constraint", ["c/:id", { id: /\d+/ }], ["c/:n", { n: /\d+/ }]],
  ["both have the same schema", ["c/:id", { id: uuid }], ["c/:id", { id: uuid }]],
  ["every listed word is accepted", ["c/:id", { id: /\d+/ }], ["c/:id", { constraints: { id: ["1", "2"] } }]],
  ["a glob takes the rest", "*path", "c/:id/edit"],
  ["a group covers both lengths", "c(/:a(/:b))", "c(/:x)"],
  ["an unanchored route takes what is below it", ["c", { anchor: false, format: false }], "c/:id"],
  ["the earlier takes every verb", ["c", { via: "all" }], ["c", { via: "post" }]],
  [
    "the later asks more of the request",
    ["c", { constraints: { subdomain: "a" } }],
    ["c", { constraints: { subdomain: "a", port: 81 } }],
  ],
  ["only the later has a function", "c", ["c", { constraints: always }]],
  ["the word is not ASCII", "c/:id", "c/été"],
])("a route is unreachable where %s", (_, first, second) => {
  expect(hidden(inOrder([first, second]))).toEqual([[1, 0]]);
});

test.each<[string, Drawn, Drawn]>([
  ["it comes first", "c/all", "c/:id"],
  ["the constraint refuses the word", ["c/:id", { id: /\d+/ }], "c/all"],
  ["the schema refuses the word", ["c/:id", { id: uuid }], "c/all"],
  ["the constraint looks ahead", ["c/:id", { id: /[a-z]+(?!\.json)/ }], "c/all"],
  ["the constraints differ", ["c/:id", { id: /\d+/ }], ["c/:id", { id: /\w+/ }]],
  ["its param may hold a dot", "c/:id", ["c/:id", { id: /[^/]+/ }]],
  ["only it takes a format", ["c/:id", { format: false }], "c/all"],
  ["it has another verb too", "c", ["c", { via: ["get", "post"] }]],
  ["it takes every verb", ["c", { via: ["get", "post"] }], ["c", { via: "all" }]],
  ["it names HEAD", ["c", { via: "all" }], ["c", { via: "head" }]],
  ["the earlier wants a subdomain", ["c", { constraints: { subdomain: "a" } }], "c"],
  ["the earlier has a function, even the same", ["c", { constraints: always }], ["c", { constraints: always }]],
  ["it goes on below the earlier", ["c", { format: false }], ["c", { anchor: false, format: false }]],
  ["the earlier may name no controller", [":controller/:action", { to: undefined }], "c/all"],
])("a route is not reported where %s", (_, first, second) => {
  expect(hidden(inOrder([first, second]))).toEqual([]);
});

test("several routes may hide one between them", () => {
  expect(hidden(inOrder(["c", "other", ["c", { via: "post" }], ["c", { via: ["get", "post"] }]]))).toEqual([[3, 0, 2]]);
});

test("a mounted function hides what is below it, but a mounted route set passes requests on", () => {
  const below = (app: Parameters<Mapper["mount"]>[0]) =>
    hidden((r) => {
      r.mount(app, { at: "/admin" });
      r.get("admin/users", { to: "users#index" });
      r.get("administrators", { to: "users#index" });
    });
  expect(below(() => new Response())).toEqual([[1, 0]]);
  expect(below(drawRoutes(() => {}))).toEqual([]);
});

test("an unanchored pattern that can be empty still takes the root", () => {
  const routes = drawRoutes((r) => {
    r.get("*path", { to: "a#b" });
    r.get("(/a)(/b)", { to: "a#c", anchor: false });
  });
  expect([findUnreachable(routes.list), routes.recognize("GET", "/").params.action]).toEqual([[], "c"]);
});
