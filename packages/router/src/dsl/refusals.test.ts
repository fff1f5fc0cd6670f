import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes, redirect } from "../index.ts";

const to = "pages#show";
const numbered = (count, piece) => Array.from({ length: count }, (_, index) => piece + index).join("");

test.each([
  ["a misspelt option", (r) => r.resources("posts", { onyl: ["index"] }), "invalid_option", 'Did you mean "only"?'],
  ["Ruby's spelling", (r) => r.resources("posts", { shallow_path: "x" }), "invalid_option", '"shallowPath"'],
  ["a missing letter", (r) => r.get("a", { to, constraint: {} }), "invalid_option", '"constraints"'],
  ["another method's option", (r) => r.get("a", { to, only: "index" }), "invalid_option", "is an option of"],
  ["an unknown action", (r) => r.resources("posts", { only: ["list"] }), "invalid_option", '["list"]'],
  ["match without verbs", (r) => r.match("a", { to }), "invalid_option", "via"],
  ["an anchored constraint", (r) => r.get(":id", { to, id: /^\d+$/ }), "invalid_option", "anchor"],
  [
    "a constraint that it cannot check",
    (r) => r.get("a", { to, constraints: { ip: "1" } }),
    "invalid_option",
    "Use a function",
  ],
  ["an open bracket", (r) => r.get("a(/:id", { to }), "invalid_pattern", "unbalanced"],
  ["a stray bracket", (r) => r.get("a/:id)", { to }), "invalid_pattern", "unbalanced"],
  ["too many groups", (r) => r.get("a(x)".repeat(40), { to }), "invalid_pattern", "optional groups"],
  ["too many segments", (r) => r.get(numbered(90, "/:a"), { to }), "invalid_pattern", "segments"],
  ["too many segments after a glob", (r) => r.get(`*a${numbered(30, "/:a")}`, { to }), "invalid_pattern", "only 20"],
  ["a list for a default", (r) => r.scope("(:locale)", { locale: ["en"] }, () => {}), "invalid_option", "constraints"],
  ["no # in an endpoint", (r) => r.get("a", { to: "pages.a" }), "invalid_route", '"pages.a"'],
  ["an endpoint as an argument", (r) => r.get("a", "pages#a"), "invalid_argument", '{ to: "pages#a" }'],
  ["a function as an argument", (r) => r.post("/a", () => new Response()), "invalid_argument", "{ to: … }"],
  ["a slash before a namespace", (r) => r.namespace("/admin", () => r.resources("a")), "invalid_route", "stray slash"],
  ["a slash after a module", (r) => r.resources("a", { module: "admin/" }), "invalid_route", "stray slash"],
  ["a dot in a namespace", (r) => r.namespace("v1.0", () => r.resources("a")), "invalid_route", '"path" option'],
  ["a class for a controller", (r) => r.get("a", { to: "Admin::Posts#a" }), "invalid_route", "lower case"],
  ["no controller", (r) => r.get("a/:id"), "invalid_route", "controller#action"],
  ["member outside a resource", (r) => r.member(() => {}), "invalid_route", "inside a resources()"],
  ["a page with an action", (r) => r.page("a", { to }), "invalid_option", "Use get()"],
  ["middleware as an option", (r) => r.get("a", { to, middleware: () => {} }), "invalid_option", "r.use("],
  ["an unknown concern", (r) => r.concerns("taggable"), "invalid_route", "taggable"],
  ["a redirect to a param that is not there", (r) => r.get("a", { to: redirect("/%{id}") }), "invalid_route", "%{id}"],
  ["direct in a scope", (r) => r.scope("a", () => r.direct("b", () => "/")), "invalid_route", "top level"],
  ["an async block", (r) => r.scope("a", async () => {}), "invalid_route", "async"],
  ["a missing block", (r) => r.namespace("admin"), "invalid_argument", "namespace(name, options?, block)"],
  [
    "a name taken twice",
    (r) => ["a", "b"].map((path) => r.get(path, { to, as: "x" })),
    "duplicate_name",
    "already taken at",
  ],
  ["names that share a helper", (r) => ["a_b", "aB"].map((as) => r.get(as, { to, as })), "duplicate_name", "aBPath"],
])("refuses %s, with the line", (_, block, code, words) => {
  const error = refusalOf(() => drawRoutes(block));
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  const { file, line } = error.details.source;
  expect(error.message).toContain(`refusals.test.ts:${line}: `);
  expect(readFileSync(file, "utf8").split("\n")[line - 1]).toMatch(/\br\.\w+\(/);
});

test("refuses a block that draws itself", () => {
  const forever = (r) => r.draw(forever);
  expect(refusalOf(() => drawRoutes(forever)).code).toBe("too_deep");
});

test("refuses a mapper once drawing has ended", () => {
  const mappers = [];
  drawRoutes((r) => mappers.push(r));
  expect(refusalOf(() => mappers[0].resources("posts")).message).toContain("after drawRoutes() had returned");
});

test("refuses a misspelt setting", () => {
  expect(refusalOf(() => drawRoutes({ apiOnli: true }, () => {})).message).toContain('Did you mean "apiOnly"?');
});

test("lets the route file's own errors through", () => {
  expect(() => drawRoutes((r) => r.scope("a", () => JSON.parse("{")))).toThrow(SyntaxError);
});
