import { once } from "node:events";
import { Agent, request as httpRequest } from "node:http";
import { text as readText } from "node:stream/consumers";
import multer from "multer";
import { describe, expect, test, vi } from "vitest";
import { expressVersions, getRaw, listen, sendHalfAForm } from "../../test/hosts.ts";
import { refusalOf } from "../../test/refusal.ts";
import { FORM, FORWARDED, INERTIA, jsonOf, statusOf, textOf } from "../../test/serve.ts";
import { toExpressRouter } from "../express.ts";
import { drawRoutes, redirect } from "../index.ts";

const tell = (req, res) =>
  res.json({ method: req.method, params: req.params, body: req.body, link: res.locals.routes.helpers.postPath(2) });
const posts = { index: tell, show: tell, create: tell, update: tell, destroy: tell };
const auth = (req, res, next) => (req.get("x-user") ? next() : res.redirect(res.locals.routes.helpers.postsPath()));
const manual = { redirect: "manual" };
const form = (text) => ({ method: "POST", body: new URLSearchParams(text), ...manual });

describe.each(Object.entries(expressVersions))("%s", (_, express) => {
  /** Serves the routes at `/:site`. What they pass on is a 418, and an error is a 503. */
  async function start(draw, options, before = []) {
    const routes = drawRoutes((r) => {
      draw(r);
      r.resources("posts", { only: "index" });
    });
    const app = express().use("/:site", ...before, toExpressRouter(routes, { controllers: { posts }, ...options }));
    app.use((req, res) => res.status(418).send(`${req.method} ${req.url}`));
    app.use((error, _req, res, _next) => res.status(503).send(error.message));
    return `${await listen(app)}/blog`;
  }
  const drawPosts = (r) => r.resources("posts", { except: "index" });
  const guardPosts = (r) => r.use("auth", () => drawPosts(r));

  test("fills req.params, and res.locals.routes with the prefix", async () => {
    expect(await jsonOf(fetch(`${await start(drawPosts)}/posts/a%20b.json`))).toEqual({
      method: "GET",
      params: { site: "blog", controller: "posts", action: "show", id: "a b", format: "json" },
      link: "/blog/posts/2",
    });
  });

  test.each([
    ["GET", "/nothing", 418],
    ["DELETE", "/posts", 405],
    ["HEAD", "/posts", 200],
    ["GET", `/posts/${"1".repeat(17_000)}`, 414],
    ["GET", "/posts/1/edit", 503],
  ])("answers request %#, a %s", async (method, path, status) => {
    expect(await statusOf(fetch((await start(drawPosts)) + path, { method }))).toBe(status);
  });

  test("redirects a path with an empty segment", async () => {
    const base = await start(drawPosts);
    const { statusCode, headers } = await getRaw(base, "/blog//posts?a=1");
    expect([statusCode, headers.location]).toEqual([308, `${base}/posts?a=1`]);
  });

  test("middleware guards a route, whatever the format or the verb override", async () => {
    const base = await start(guardPosts, { middleware: { auth } });
    expect(await statusOf(fetch(`${base}/posts/1.json`, manual))).toBe(302);
    expect(await statusOf(fetch(`${base}/posts/1`, form("_method=delete")))).toBe(302);
    expect(await statusOf(fetch(`${base}/posts/1`, { headers: { "x-user": "kim" } }))).toBe(200);
  });

  const urlencoded = express.urlencoded({ extended: true });

  test.each([
    ["before the router", [urlencoded], []],
    ["on the route", [], [urlencoded]],
  ])("_method counts, and the form is whole, with a parser %s", async (_, before, auth) => {
    const base = await start(guardPosts, { middleware: { auth } }, before);
    for (const text of ["a", "a".repeat(90_000)]) {
      const seen = await jsonOf(fetch(`${base}/posts/1`, form(`_method=patch&post[text]=${text}`)));
      expect(seen).toMatchObject({ method: "PATCH", body: { post: { text } } });
    }
  });

  test("an upload is whole for multer on the route", async () => {
    const update = (req, res) => res.json([req.method, req.file.size]);
    const options = { controllers: { posts: { update } }, middleware: { auth: multer().single("f") } };
    const body = new FormData();
    body.set("_method", "put");
    body.set("f", new Blob([new Uint8Array(1_000_000)]));
    const url = `${await start(guardPosts, options)}/posts/1`;
    expect(await jsonOf(fetch(url, { method: "POST", body }))).toEqual(["PUT", 1_000_000]);
  });

  test.each([
    ["before the router", [express.json()], []],
    ["on the route", [], [express.json()]],
  ])("Inertia's _method counts, with a parser %s", async (_, before, auth) => {
    const init = { method: "POST", headers: INERTIA, body: '{"a":1,"_method":"patch"}' };
    const base = await start(guardPosts, { middleware: { auth } }, before);
    expect(await jsonOf(fetch(`${base}/posts/1`, init))).toMatchObject({ method: "PATCH", body: { a: 1 } });
  });

  const slow = (_req, _res, next) => setTimeout(next, 20);

  test.each([
    ["while it is read", []],
    ["before the router is reached", [slow]],
  ])("a form that is cut short %s runs nothing", async (_, before) => {
    const auth = vi.fn();
    const base = await start(guardPosts, { middleware: { auth } }, before);
    await sendHalfAForm(`${base}/posts/1`);
    expect(await statusOf(fetch(`${base}/posts`))).toBe(200);
    expect(auth).not.toHaveBeenCalled();
  });

  test.each([
    ["with its headers", [], 0],
    ["later", [], 20],
    ["before the router is reached", [slow], 0],
  ])("an empty chunked form that ends %s is left for the route's parser", async (_, before, delay) => {
    const base = await start(guardPosts, { middleware: { auth: urlencoded } }, before);
    const client = httpRequest(`${base}/posts`, {
      method: "POST",
      headers: { "content-type": FORM, "transfer-encoding": "chunked" },
    });
    if (delay) client.flushHeaders();
    setTimeout(() => client.end(), delay);
    const [response] = await once(client, "response");
    expect(JSON.parse(await readText(response))).toMatchObject({ method: "POST", body: {} });
  });

  test("a form that a guard leaves unread does not block the connection", async () => {
    const base = await start(guardPosts, { middleware: { auth } });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const sockets = new Set();
    for (const body of [`a=${"a".repeat(1_000_000)}`, "a=1"]) {
      const client = httpRequest(`${base}/posts`, { method: "POST", headers: { "content-type": FORM }, agent }).end(
        body,
      );
      const [response] = await once(client, "response");
      sockets.add(response.resume().socket);
    }
    expect(sockets.size).toBe(1);
  });

  const step =
    (name, ...signal) =>
    (_req, res, next) => {
      res.append("x-ran", name);
      next(...signal);
    };
  const rescue = (error, _req, res, _next) => res.status(422).json(error);
  const resume = (_error, _req, _res, next) => next();
  const passError = (error, _req, _res, next) => next(`${error}!`);
  const answer = (_req, res) => res.append("x-ran", "action").json("done");
  const timeOut = (_req, _res, next) => {
    next();
    next("late");
  };
  const raise = (thrown) => () => {
    throw thrown;
  };

  test.each([
    ["an error handler, on a good request", [step("a"), rescue], answer, 200, "a, action"],
    ["an error handler, on a bad one", [step("a", "no"), step("b"), rescue], answer, 422, "a"],
    ["an error handler that resumes", [step("a", "no"), step("b"), resume, step("c")], answer, 200, "a, c, action"],
    ["an error handler that passes on", [step("a", "no"), passError], answer, 503, "a"],
    ["an error handler before the error", [rescue], raise("no"), 503, null],
    ["nested lists", [[step("a"), [step("b")]]], [[[step("c")], step("d")], answer], 200, "a, b, c, d, action"],
    ["an action's own error handler", [], [raise("no"), answer, rescue], 422, null],
    ["next() at the end of an action's list", [], [step("a"), step("b")], 404, "a, b"],
    ["next('route') in an action's list", [], [step("a", "route"), answer], 404, "a"],
    ["next() with a text", [step("a", "text")], answer, 503, "a"],
    ["next() with an object", [step("a", { code: 7 })], answer, 503, "a"],
    ["an error after next()", [timeOut, slow], answer, 503, null],
  ])("%s: the answer is that of Express's own route", async (_, auth, index, status, ran) => {
    const routes = drawRoutes((r) => r.use("auth", () => r.get("ours", { to: "posts#index" })));
    const app = express().get("/own", auth, index);
    app.use(toExpressRouter(routes, { controllers: { posts: { index } }, middleware: { auth } }));
    app.use((_req, res) => res.headersSent || res.sendStatus(404));
    const origin = await listen(app.use((error, _req, res, _next) => res.status(503).json(error)));
    const get = async (path) => {
      const response = await fetch(origin + path);
      return [response.status, response.headers.get("x-ran"), await response.text()];
    };
    const own = await get("/own");
    expect(own.slice(0, 2)).toEqual([status, ran]);
    expect(await get("/ours")).toEqual(own);
  });

  test.each([
    ["may answer", { b: step("b"), c: rescue }, 422],
    ["may resume if no middleware was skipped", { b: [], c: resume }, 200],
    ["cannot resume past other middleware", { b: step("b"), c: resume }, 503],
    ["cannot resume past its own guard", { b: [], c: [passError, step("c"), resume] }, 503],
  ])("an error handler under another name %s", async (_, middleware, status) => {
    const draw = (r) => r.use(["a", "b", "c"], () => drawPosts(r));
    const base = await start(draw, { middleware: { a: step("a", "no"), ...middleware } });
    expect(await statusOf(fetch(`${base}/posts/1`))).toBe(status);
  });

  test("a second next() neither runs the action again nor passes a guard that is still at work", async () => {
    const twice = (_req, _res, next) => [next(), next()];
    const show = vi.fn(answer);
    const base = await start(guardPosts, {
      controllers: { posts: { show } },
      middleware: { auth: [twice, slow, auth] },
    });
    expect(await statusOf(fetch(`${base}/posts/1`, manual))).toBe(302);
    expect(await statusOf(fetch(`${base}/posts/1`, { headers: { "x-user": "kim" } }))).toBe(200);
    expect(show).toHaveBeenCalledOnce();
  });

  test("req.route names the route, through a mounted set too", async () => {
    const show = ({ baseUrl, route }, res) => res.json([baseUrl + route.path, route.methods]);
    const draw = (r) => [drawPosts(r), r.mount(drawRoutes(drawPosts), { at: "/forum" })];
    const base = await start(draw, { controllers: { posts: { show } } });
    expect(await jsonOf(fetch(`${base}/posts/1`))).toEqual(["/blog/posts/:id{.:format}", { get: true }]);
    expect(await jsonOf(fetch(`${base}/forum/posts/1`))).toEqual(["/blog/forum/posts/:id{.:format}", { get: true }]);
  });

  test.each([
    ["app.use", (app, inner) => app.use("/in", inner)],
    ["r.mount", (app, inner) => app.use(toExpressRouter(drawRoutes((r) => r.mount(inner, { at: "/in" }))))],
  ])("under %s, an app inherits trust proxy, and gives req.app back", async (_, mount) => {
    const [app, inner] = [express().set("trust proxy", true), express()];
    inner.get("/a", (req, res) => res.json([req.protocol, req.app === inner, inner.mountpath]));
    inner.get("/fails", raise("no"));
    mount(app, inner);
    const tellApp = (req, res) => res.json([req.app === app, res.app === app]);
    const origin = await listen(app.use(tellApp, (_error, req, res, _next) => tellApp(req, res)));
    expect(await jsonOf(fetch(`${origin}/in/a`, FORWARDED))).toEqual(["https", true, "/in"]);
    for (const path of ["/in/b", "/in/fails"]) expect(await jsonOf(fetch(origin + path))).toEqual([true, true]);
  });

  test("_method is ignored when methodOverride is off", async () => {
    const base = await start(drawPosts, { methodOverride: false });
    expect(await statusOf(fetch(`${base}/posts/1`, form("_method=delete")))).toBe(405);
  });

  test.each([
    ["next(error)", (_req, _res, next) => next(new Error("no")), 503, "no"],
    ["a throw", () => JSON.parse(""), 503, "Unexpected end of JSON input"],
    ["a rejection with nothing", () => Promise.reject(), 503, "undefined"],
    ["a Fetch response", () => new Response(), 503, expect.stringContaining("toExpressMiddleware")],
    ['next("route")', (_req, _res, next) => next("route"), 418, "POST /blog/posts/1"],
  ])("after %s in middleware, the action does not run", async (_, auth, status, text) => {
    const response = await fetch(`${await start(guardPosts, { middleware: { auth } })}/posts/1`, form("_method=put"));
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test("a class gets an instance, and its action may pass the request on", async () => {
    class Posts {
      constructor(req) {
        this.id = req.params.id;
      }
      show(_req, res, next) {
        return this.id === "1" ? res.send("first") : next();
      }
    }
    const base = await start(drawPosts, { controllers: { posts: Posts } });
    expect([await textOf(fetch(`${base}/posts/1`)), await statusOf(fetch(`${base}/posts/2`))]).toEqual(["first", 418]);
  });

  test("redirects, functions, Express routers and mounted sets are served behind their middleware", async () => {
    const legacy = express.Router().get("/a", (req, res) => res.json([req.baseUrl, req.url]));
    const base = await start(
      (r) =>
        r.use("auth", () => {
          r.get("old", { to: redirect("posts") });
          r.post("up", { to: async (request) => new Response(await request.text()) });
          r.mount(legacy, { at: "/legacy" });
          r.mount(drawRoutes(drawPosts), { at: "/forum" });
        }),
      { middleware: { auth } },
    );
    const signedIn = { headers: { "x-user": "kim" }, ...manual };
    expect((await fetch(`${base}/old`, signedIn)).headers.get("location")).toBe(`${base}/posts`);
    expect(await textOf(fetch(`${base}/up`, { ...form("a=1"), ...signedIn }))).toBe("a=1");
    expect(await jsonOf(fetch(`${base}/legacy/a?b`, signedIn))).toEqual(["/blog/legacy", "/a?b"]);
    expect(await textOf(fetch(`${base}/legacy/b`, signedIn))).toBe("GET /blog/legacy/b");
    expect(await jsonOf(fetch(`${base}/forum/posts/1`, signedIn))).toMatchObject({ link: "/blog/forum/posts/2" });
    for (const path of ["/old", "/legacy/a", "/forum/posts/1"]) {
      expect((await fetch(base + path, manual)).headers.get("location")).toBe("/blog/posts");
    }
  });
});

test("a name that was not given is refused at once", () => {
  const routes = drawRoutes((r) => r.use("auth", () => r.resources("posts")));
  expect(refusalOf(() => toExpressRouter(routes, { middleware: { other: vi.fn() } })).code).toBe("missing_middleware");
  expect(() => toExpressRouter(routes, { middleware: { auth: [undefined] } })).toThrow(/a list of functions/);
});
