import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes, redirect } from "../index.ts";
import { middlewareFor } from "../table/middleware.ts";

const guardedActions = (routes) =>
  routes.list.filter(({ middleware }) => middleware.length > 0).map(({ defaults }) => defaults.action);

test("middleware is listed outermost first, and ends with its block", () => {
  const limitRate = (_context, next) => next();
  const routes = drawRoutes((r) => {
    r.use("log", () => r.use(["auth", limitRate], () => r.get("a", { to: "a#a" })));
    r.get("b", { to: "b#b" });
  });
  expect(routes.list.map(({ middleware }) => middleware)).toEqual([["log", "auth", limitRate], []]);
});

test("it covers shallow resources, concerns, redirects, functions and mounts", () => {
  const routes = drawRoutes((r) => {
    r.concern("taggable", () => r.resources("tags"));
    r.use("auth", () => {
      r.resources("posts", { shallow: true, concerns: "taggable" }, () => r.resources("comments"));
      r.get("old", { to: redirect("/new") });
      r.get("up", { to: () => new Response() });
      r.mount(() => new Response(), { at: "/jobs" });
    });
  });
  expect(new Set(routes.list.map(({ middleware }) => middleware.join()))).toEqual(new Set(["auth"]));
});

test("inside a resource, it covers its own block alone", () => {
  const routes = drawRoutes((r) => r.resources("posts", () => r.use("auth", () => r.member(() => r.post("publish")))));
  expect(guardedActions(routes)).toEqual(["publish"]);
});

test.each([
  [{ only: "destroy" }, ["destroy"]],
  [{ only: ["markRead"] }, ["mark_read"]],
  [{ except: ["show", "markRead"] }, ["destroy"]],
  [{ only: ["show", "destroy"], except: "show" }, ["destroy"]],
])("%j chooses among actions", (options, actions) => {
  const routes = drawRoutes((r) =>
    r.use("auth", options, () =>
      r.resources("posts", { only: ["show", "destroy"] }, () => r.post("mark_read", { on: "member" })),
    ),
  );
  expect(guardedActions(routes)).toEqual(actions);
});

test.each([{ only: "destroy" }, { except: "index" }])("under %j, an endpoint with no action is covered", (options) => {
  const routes = drawRoutes((r) =>
    r.use("auth", options, () => {
      r.get("index", { to: () => new Response() });
      r.mount(() => new Response(), { at: "/jobs", defaults: { action: "index" } });
      r.resources("posts");
    }),
  );
  expect(routes.list.slice(0, 2).map((route) => middlewareFor(route, "index"))).toEqual([["auth"], ["auth"]]);
});

test("an action from the URL is checked for each request, in every spelling", () => {
  const [route] = drawRoutes((r) =>
    r.use("auth", { only: "mark_read" }, () =>
      r.use("csrf", { except: "index" }, () => r.get(":controller(/:action)")),
    ),
  ).list;
  expect(route.middleware).toEqual(["auth", "csrf"]);
  for (const action of ["mark_read", "markRead", "mark_Read", undefined]) {
    expect(middlewareFor(route, action)).toEqual(["auth", "csrf"]);
  }
  expect(middlewareFor(route, "index")).toEqual([]);
  expect(middlewareFor(route, "Index")).toEqual(["csrf"]);
});

test("only and except reach the actions of a mounted set", () => {
  const forum = drawRoutes((r) => r.resources("topics"));
  const [mount] = drawRoutes((r) => r.use("auth", { except: "index" }, () => r.mount(forum, { at: "/forum" }))).list;
  expect([middlewareFor(mount, "index"), middlewareFor(mount, "destroy")]).toEqual([[], ["auth"]]);
});

test.each([
  [{ only: "destory" }, 'Did you mean "destroy"?'],
  [{ except: ["index", "publish"] }, '"publish", which is no action in its block'],
  [{ only: [] }, "never run"],
  [{ onyl: "index" }, 'Did you mean "only"?'],
])("%j is refused", (options, words) => {
  const error = refusalOf(() => drawRoutes((r) => r.use("auth", options, () => r.resources("posts"))));
  expect(error).toMatchObject({ code: "invalid_option", message: expect.stringContaining(words) });
});

test.each([[undefined], [["auth", undefined]], [""]])("%j for middleware is refused", (middleware) => {
  expect(refusalOf(() => drawRoutes((r) => r.use(middleware, () => {}))).code).toBe("invalid_argument");
});

test("use() without a block is refused, since it would guard nothing", () => {
  expect(refusalOf(() => drawRoutes((r) => r.use("auth"))).message).toContain("needs another argument");
});
