import { expect, test } from "vitest";
import { v, z } from "../../test/query-schemas.ts";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes, type Mapper, redirect } from "../index.ts";

const schema = z.object({ page: z.int() });
const covered = (block: (r: Mapper) => void) =>
  drawRoutes(block)
    .list.filter(({ actionRules }) => actionRules?.query)
    .map(({ verbs, pattern }) => `${verbs} ${pattern.replace("(.:format)", "")}`);

test("covers every route to the action, wherever it is drawn, and nothing nested in the resource", () => {
  const draw = (r: Mapper) => {
    r.root("issues#index");
    r.resources("issues", () => {
      r.queryParams("index", schema);
      r.queryParams("update", schema);
      r.resources("notes");
    });
    r.namespace("admin", () => r.resources("issues"));
    r.localized({ en: {}, de: { all: "alle" } }, () => r.get("all", { to: "issues#index" }));
  };
  expect(covered(draw)).toEqual([
    "GET /",
    "GET /issues",
    "PATCH /issues/:id",
    "PUT /issues/:id",
    "GET /all",
    "GET /de/alle",
  ]);
});

test.each(["reports#mark_read", "reports#markRead", "read", "admin_read", "adminRead"])(
  "%s names a route in a namespace",
  (name) => {
    const draw = (r: Mapper) => {
      r.get("other", { to: "reports#mark_read" });
      r.namespace("admin", () => {
        r.queryParams(name, schema);
        r.get("read", { to: "reports#mark_read" });
      });
    };
    expect(covered(draw)).toEqual(["GET /admin/read"]);
  },
);

test("a page, a function and a redirect go by name", () => {
  const draw = (r: Mapper) => {
    r.localized({ en: {}, de: {} }, () => r.page("inbox"));
    r.get("up", { to: () => new Response() });
    r.get("old", { to: redirect("/up") });
    for (const name of ["inbox", "up", "old"]) r.queryParams(name, schema);
  };
  expect(covered(draw)).toEqual(["GET /inbox", "GET /de/inbox", "GET /up", "GET /old"]);
});

test("a concern may make its schema once for each resource", () => {
  const draw = (r: Mapper) => {
    r.concern("noted", () => r.resources("notes", () => r.queryParams("index", z.object({ page: z.int() }))));
    r.resources(["posts", "photos"], { concerns: "noted" });
  };
  expect(covered(draw)).toEqual(["GET /posts/:post_id/notes", "GET /photos/:photo_id/notes"]);
});

test.each<[string, (r: Mapper) => void]>([
  ['Did you mean "index"', (r) => r.resources("posts", () => r.queryParams("indx", schema))],
  ["That controller has show", (r) => r.resources("posts", { only: "show" }, () => r.queryParams("index", schema))],
  ["no route leads to posts#search", (r) => r.resources("posts", () => r.queryParams("search", schema))],
  ['Did you mean "search"', (r) => r.queryParams("serch#run", schema)],
  ['no route. Did you mean "search"', (r) => r.queryParams("serch", schema)],
  ["is a mount", (r) => r.queryParams("jobs", schema)],
  ["toStandardJsonSchema", (r) => r.queryParams("search", v.object({}))],
  ["needs another argument", (r) => r.queryParams("search")],
  [
    "already has a query schema",
    (r) => {
      r.queryParams("search", schema);
      r.queryParams("search#run", z.object({ page: z.int().min(5) }));
    },
  ],
])("is refused at its line with: %s", (text, block) => {
  const { message } = refusalOf(() =>
    drawRoutes((r) => {
      r.get("search", { to: "search#run" });
      r.mount(() => new Response(), { at: "/jobs", as: "jobs" });
      block(r);
    }),
  );
  expect(message).toContain(text);
  expect(message).toMatch(/^\S+draw-query.test.ts:\d+: /);
});
