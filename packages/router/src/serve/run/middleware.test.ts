import { describe, expect, test, vi } from "vitest";
import { refusalOf } from "../../../test/refusal.ts";
import { jsonOf, serve, statusOf, textOf } from "../../../test/serve.ts";
import { createHandler, drawRoutes, redirect } from "../../index.ts";

const showLocals = (_, { locals }) => Response.json(locals);
const around = (middleware, to, options) =>
  serve((r) => r.use(middleware, () => r.match("x", { via: "all", to })), options);

test("outer middleware runs first and finishes last", async () => {
  const log = [];
  const step = (name) => async (_, next) => {
    log.push(name);
    const response = await next();
    log.push(`/${name}`);
    return response;
  };
  const draw = (r) => r.use(["a", step("b")], () => r.use("c", () => r.get("x", { to: showLocals })));
  await serve(draw, { middleware: { a: step("a"), c: step("c") } })("GET /x");
  expect(log).toEqual(["a", "b", "c", "/c", "/b", "/a"]);
});

test("it gets the action's own context, and fresh locals for each request", async () => {
  const seen = [];
  const count = (context, next) => {
    seen.push(context);
    context.locals.visits = (context.locals.visits ?? 0) + 1;
    return next();
  };
  const send = around(count, (_, context) => Response.json([context === seen.at(-1), context.locals]));
  for (const _ of [1, 2]) expect(await jsonOf(send("GET /x"))).toEqual([true, { visits: 1 }]);
});

test("it may answer, and then no controller is made", async () => {
  const made = vi.fn();
  class Posts {
    field = made();
  }
  const draw = (r) =>
    r.use(
      () => new Response("no", { status: 401 }),
      () => r.resources("posts"),
    );
  expect(await statusOf(serve(draw, { controllers: { posts: Posts } })("GET /posts"))).toBe(401);
  expect(made).not.toHaveBeenCalled();
});

test.each([() => Response.redirect("http://example.com/", 303), redirect("/")])(
  "it may set headers on any response",
  async (to) => {
    const stamp = async (_, next) => {
      const response = await next();
      response.headers.set("x-stamp", "1");
      return response;
    };
    const { headers } = await around(stamp, to)("GET /x");
    expect([headers.get("x-stamp"), headers.get("location")]).toEqual(["1", "http://example.com/"]);
  },
);

describe("a Response that is given to every user", () => {
  const signIn = async ({ query }, next) => {
    const response = await next();
    response.headers.append("set-cookie", `user=${query.user}`);
    return response;
  };
  const shared = new Response(null, { status: 204 });
  let cached = null;
  const cache = async (_, next) => (cached ??= await next());

  test.each([
    ["by an action", [signIn]],
    ["by middleware further in", [signIn, () => shared]],
    ["by middleware that keeps what next() gave", [signIn, cache]],
  ])("%s never holds another user's cookie", async (_, middleware) => {
    const send = around(middleware, () => shared);
    for (const user of ["kim", "lee"]) {
      expect((await send(`GET /x?user=${user}`)).headers.getSetCookie()).toEqual([`user=${user}`]);
    }
    expect([...shared.headers]).toEqual([]);
  });

  test("is refused once its body is read", async () => {
    const withBody = new Response("once");
    const send = around(signIn, () => withBody, { rethrow: true });
    expect(await textOf(send("GET /x"))).toBe("once");
    await expect(send("GET /x")).rejects.toThrow(/new Response for each request/);
  });
});

test("what it does to params or the route reaches the action, and does not choose it", async () => {
  const merge = (context, next) => {
    Object.assign(context.params, context.query);
    context.route = { kind: "app" };
    return next();
  };
  const draw = (r) =>
    r.use(merge, () => {
      r.resources("posts");
      r.use("deny", () => r.namespace("admin", () => r.resources("users")));
    });
  const destroy = vi.fn();
  const controllers = { posts: { index: ({ params }) => new Response(params.page) }, "admin/users": { destroy } };
  const send = serve(draw, { controllers, middleware: { deny: () => new Response(null, { status: 401 }) } });
  expect(await textOf(send("GET /posts?controller=admin/users&action=destroy&page=2"))).toBe("2");
  expect(destroy).not.toHaveBeenCalled();
});

test("a constraint function cannot choose the action either", async () => {
  const choose = (_, params) => Boolean(Object.assign(params, { action: "destroy" }));
  const posts = { index: () => new Response("index"), destroy: () => new Response("destroy") };
  const send = serve((r) => r.constraints(choose, () => r.resources("posts")), { controllers: { posts } });
  expect(await textOf(send("GET /posts"))).toBe("index");
});

test("it may catch what the action throws", async () => {
  const rescue = (_, next) => next().catch((error) => new Response(error.name));
  expect(await textOf(around(rescue, () => JSON.parse("{"))("GET /x"))).toBe("SyntaxError");
});

test("it sees the verb that a form asks for, and may read a copy of the form", async () => {
  const peek = async ({ request, locals }, next) => {
    locals.seen = `${request.method} ${await request.clone().text()}`;
    return next();
  };
  const to = async (request, { locals }) => Response.json([locals.seen, await request.text()]);
  const send = serve((r) => r.use(peek, () => r.mount(to, { at: "/x" })));
  const body = new URLSearchParams("_method=put&a=1");
  expect(await jsonOf(send("POST /x", { body }))).toEqual(["PUT _method=put&a=1", "_method=put&a=1"]);
});

test("it does not run for a 404 or a 405", async () => {
  const guard = vi.fn();
  const send = serve((r) => r.use(guard, () => r.get("x", { to: showLocals })));
  expect([await statusOf(send("GET /y")), await statusOf(send("PUT /x"))]).toEqual([404, 405]);
  expect(guard).not.toHaveBeenCalled();
});

test("a route that takes its action from the URL runs the middleware of that action's own routes, once", async () => {
  const count = ({ locals }, next) => Object.assign(locals, { runs: (locals.runs ?? 0) + 1 }) && next();
  const tell = ({ locals }) => Response.json(locals);
  const draw = (r) => {
    r.use(count, () => r.namespace("admin", () => r.resources("blog_posts", { only: ["update"] })));
    r.get("any/:controller/:action");
  };
  const send = serve(draw, { controllers: { "admin/blogPosts": { update: tell, open: tell } } });
  expect(await jsonOf(send("GET /any/admin/blog_posts/update"))).toEqual({ runs: 1 });
  expect(await jsonOf(send("GET /any/admin/blogPosts/update"))).toEqual({ runs: 1 });
  expect(await jsonOf(send("GET /any/admin/blog_posts/open"))).toEqual({});
});

describe("around a mount", () => {
  const forum = drawRoutes((r) => r.get("topics/:id", { to: showLocals, as: "topic" }));

  test("it has the routes of the set that it is drawn in, and the params of the inner route", async () => {
    const auth = ({ routes, params }) => new Response(routes.path("login", { topic: params.id }));
    const send = serve((r) => {
      r.get("login", { to: showLocals });
      r.use(auth, () => r.mount(forum, { at: "/forum" }));
    });
    expect(await textOf(send("GET /forum/topics/1"))).toBe("/login?topic=1");
  });

  test.each([forum, createHandler(forum)])("its locals reach the mounted routes", async (app) => {
    const signIn = ({ locals }, next) => Object.assign(locals, { user: "kim" }) && next();
    const send = serve((r) => r.use(signIn, () => r.mount(app, { at: "/forum" })));
    expect(await jsonOf(send("GET /forum/topics/1"))).toEqual({ user: "kim" });
  });
});

describe("misuse", () => {
  const guarded = (name) => drawRoutes((r) => r.use(name, () => r.resources("posts")));

  test.each([
    [guarded("atuh"), /middleware.test.ts:\d+\) uses the middleware "atuh".*Did you mean "auth"/],
    [guarded("constructor"), /"constructor".*Add it to createHandler\(\)'s `middleware`/],
    [drawRoutes((r) => r.mount(guarded("inner"), { at: "/a" })), /"inner"/],
  ])("a name that was not given is refused at once", (routes, message) => {
    expect(refusalOf(() => createHandler(routes, { middleware: { auth: vi.fn() } }))).toMatchObject({
      code: "missing_middleware",
      message: expect.stringMatching(message),
    });
  });

  test("what is no function is refused", () => {
    expect(() => createHandler(guarded("auth"), { middleware: { auth: undefined } })).toThrow(/must be a function/);
  });

  test.each([
    [function forgets() {}, /"forgets" must return a Response, not undefined. Return next\(\)/, 0],
    [(_, next) => next().then(next), /called next\(\) twice/, 1],
  ])("a middleware that breaks the rules gives a 500", async (middleware, message, runs) => {
    const [onError, to] = [vi.fn(), vi.fn(showLocals)];
    expect(await statusOf(around(middleware, to, { onError })("GET /x"))).toBe(500);
    expect(onError.mock.calls[0][0].message).toMatch(message);
    expect(to).toHaveBeenCalledTimes(runs);
  });
});
