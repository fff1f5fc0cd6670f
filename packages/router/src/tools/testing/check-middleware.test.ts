import { expect, test } from "vitest";
import { refusalOf } from "../../../test/refusal.ts";
import { drawRoutes } from "../../index.ts";
import { assertMiddleware } from "../../testing.ts";
import "../../vitest.ts";

const limitRate = (_, next) => next();
const reports = drawRoutes((r) => r.resources("reports", { only: ["index", "destroy"] }));

/** A guarded admin namespace, and whatever else a test draws. */
const withAdmin = (drawMore = () => {}) =>
  drawRoutes((r) => {
    r.use(["auth", limitRate], () => {
      r.namespace("admin", () => r.resources("users"));
      r.mount(reports, { at: "/admin/stats" });
    });
    r.get("administrators", { to: "pages#team" });
    drawMore(r);
  });

test("passes for a guarded namespace and the set mounted in it", () => {
  assertMiddleware(withAdmin(), "/admin", "auth");
  expect(withAdmin()).toUseMiddleware("/admin/", ["auth", limitRate]);
  expect(withAdmin()).toUseMiddleware("/admin/stats/reports", "auth");
  expect(withAdmin()).not.toUseMiddleware("/", "auth");
  expect(withAdmin()).not.toUseMiddleware("/admin", ["auth", "other"]);
});

test.each([
  ["the path itself", (r) => r.get("admin", { to: "admin#index" })],
  ["a glob", (r) => r.get("admin(*rest)", { to: "admin#index" })],
  ["an optional locale", (r) => r.scope("(:locale)", () => r.get("admin/logs", { to: "logs#index" }))],
  ["a required locale", (r) => r.scope(":locale(/:region)", () => r.get("admin/logs", { to: "logs#index" }))],
  ["a mounted app", (r) => r.mount(() => new Response(), { at: "/admin/jobs" })],
  [
    "a set mounted further up",
    (r) =>
      r.mount(
        drawRoutes((r) => r.get("admin/a", { to: "a#b" })),
        { at: "/", as: "x" },
      ),
  ],
  ["`except`", (r) => r.use("auth", { except: "index" }, () => r.mount(reports, { at: "/admin/open", as: "x" }))],
  ["`only` on :action", (r) => r.use("auth", { only: "a" }, () => r.get("admin/x/:action", { controller: "x" }))],
])("finds a route that is left open through %s", (_, drawMore) => {
  expect(refusalOf(() => assertMiddleware(withAdmin(drawMore), "/admin", "auth"))).toMatchObject({
    code: "assertion_failed",
    message: expect.stringMatching(/^Expected every route under \/admin to use auth. These do not:\n {2}.*:\d+\)$/),
  });
});

test("`except` leaves paths out, with their translations", () => {
  const routes = withAdmin((r) =>
    r.localized({ en: {}, de: { admin: "verwaltung" } }, () => r.get("admin/login", { to: "sessions#new" })),
  );
  expect(() => assertMiddleware(routes, "/admin", "auth")).toThrow("/de/verwaltung/login");
  expect(routes).toUseMiddleware("/admin", "auth", { except: "/admin/login" });
});

test("finds an open route whose first locale translates the path, in a mounted set too", () => {
  const draw = (r) => r.localized({ de: { admin: "verwaltung" }, en: {} }, () => r.get("admin/b", { to: "a#b" }));
  for (const routes of [withAdmin(draw), withAdmin((r) => r.mount(drawRoutes(draw), { at: "/", as: "x" }))]) {
    expect(() => assertMiddleware(routes, "/admin", "auth")).toThrow(/\/verwaltung\/b.*\/en\/admin\/b/s);
  }
});

test("`except` does not leave out another route that the same line draws", () => {
  const draw = (r) => ["login", "open"].map((page) => r.get(`admin/${page}`, { to: "pages#show" }));
  const routes = withAdmin((r) => r.localized({ en: {}, de: {} }, () => draw(r)));
  expect(() => assertMiddleware(routes, "/admin", "auth", { except: "/admin/login" })).toThrow("/admin/open");
});

test("a mistake in the test fails it under .not too", () => {
  const negated = expect(withAdmin()).not;
  expect(() => negated.toUseMiddleware("/amdin", "auth")).toThrow('No route is under "/amdin"');
  expect(() => negated.toUseMiddleware("auth", "/admin")).toThrow("Expected a path");
  expect(() => negated.toUseMiddleware("/admin", [])).toThrow("Expected a middleware");
});
