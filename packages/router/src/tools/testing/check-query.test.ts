import "../../vitest.ts";
import { expect, test } from "vitest";
import { z } from "../../../test/query-schemas.ts";
import { refusalOf } from "../../../test/refusal.ts";
import { drawRoutes } from "../../index.ts";
import { assertQuery } from "../../testing.ts";

const schema = z.object({ page: z.int().min(1).default(1), since: z.coerce.date().optional() });
const inner = drawRoutes((r) => r.resources("issues", () => r.queryParams("index", schema)));
const routes = drawRoutes((r) => r.mount(inner, { at: "/app" }));

test("asserts the query that an action would get, with a schema or without", () => {
  assertQuery(routes, "/app/issues?since=2030-01-02#top", { page: 1, since: new Date("2030-01-02") });
  assertQuery(routes, new Request("http://example.com/app/issues/1?page=2"), { page: "2" });
  expect(routes).toAcceptQuery("/app/issues?page=2");
  expect(routes).not.toAcceptQuery("/app/issues?page=0");
  expect(routes).not.toAcceptQuery("/app/issues?since=2030-01-02", { page: 1, since: new Date("2030-01-03") });
});

test.each([
  ["/app/issues?page=2", 'page: expected "2", got 2'],
  ["/app/issues?page=0", "it gets a 400.\nThe query is not valid.\npage: "],
  ["/app/isues?page=2", "Nearest routes"],
])("a failure for %s says why", (path, reason) => {
  const error = refusalOf(() => assertQuery(routes, path, { page: "2" }));
  expect(error).toMatchObject({ code: "assertion_failed", message: expect.stringContaining(reason) });
});

test("a misspelt path does not pass for a refused query", () => {
  expect(() => expect(routes).not.toAcceptQuery("/app/isues?page=0")).toThrow("No route matches");
});
