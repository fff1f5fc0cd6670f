import { expect, test } from "vitest";
import { drawRoutes } from "../index.ts";
import { findNotes } from "./notes.ts";

const to = "a#b";

test.each([
  ["a constraint on no segment", (r) => r.get("a/:slug", { to, constraints: { slgu: /x/ } }), 'Did you mean "slug"?'],
  ["one from a scope", (r) => r.scope({ id: /\d+/ }, () => r.resource("basket")), '"id" applies to no route'],
  ["an ignored via", (r) => r.get("a", { to, via: "all" }), 'get() ignores "via"'],
  ["a segment named twice", (r) => r.scope(":id", () => r.resources("posts")), 'Two segments are named "id"'],
  ["a default named middleware", (r) => r.resources("posts", { middleware: "auth" }), "guards nothing"],
  ["a default named use", (r) => r.get("a", { to, use: ["auth"] }), "guards nothing"],
  ["a tenant outside constraints", (r) => r.get("a", { to, subdomain: ":tenant" }), "matches nothing"],
  [
    "a second way to a guarded action",
    (r) => [r.use("auth", () => r.resources("users")), r.get(":controller/:action")],
    "also leads to users#index",
  ],
  [
    "a mistake in a mounted set",
    (r) =>
      r.mount(
        drawRoutes((inner) => inner.post("a", { to, via: "put" })),
        { at: "/a" },
      ),
    'post() ignores "via"',
  ],
])("%s gets one note", (_, block, words) => {
  expect(findNotes(drawRoutes(block))).toEqual([
    { message: expect.stringContaining(words), source: expect.objectContaining({ file: import.meta.filename }) },
  ]);
});

test("a sound table gets none", () => {
  const routes = drawRoutes((r) => {
    r.get("a", { to, via: "GET", format: /json/ });
    r.resources("posts", { only: [], id: /\d+/ }, () => r.resources("tags", { only: "index" }));
    r.constraints({ subdomain: ":tenant", tenant: /\w+/ }, () => r.use("auth", () => r.resources("users")));
    r.get(":controller/:action", { controller: /pages/ });
    r.use("auth", () => r.get("x/:controller/:action"));
  });
  expect(findNotes(routes)).toEqual([]);
});
