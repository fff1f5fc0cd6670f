import multer from "multer";
import { describe, expect, test, vi } from "vitest";
import { expressVersions, getRaw, listen } from "../../test/hosts.ts";
import { refusalOf } from "../../test/refusal.ts";
import { jsonOf, statusOf, textOf } from "../../test/serve.ts";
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
