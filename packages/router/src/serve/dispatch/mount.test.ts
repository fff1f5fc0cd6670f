import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { jsonOf, serve, statusOf, textOf } from "../../../test/serve.ts";
import { createHandler, drawRoutes } from "../../index.ts";

describe("a mounted function", () => {
  const to = async (request, context) => Response.json([request.url, context.request.url, await request.text()]);
  const send = serve((r) => r.mount(to, { at: "/jobs" }));

  test.each([
    ["/jobs", "/"],
    ["/jobs/a%2Fb/c?x=1&x[y]=%FF", "/a%2Fb/c?x=1&x[y]=%FF"],
    ["/jobs/folder/", "/folder/"],
  ])("sees %s as %s", async (path, rest) => {
    expect(await jsonOf(send(`POST ${path}`, { body: "data" }))).toEqual([
      `http://example.com${rest}`,
      `http://example.com${path}`,
      "data",
    ]);
  });

  test("takes whole segments only", async () => {
    expect(await statusOf(send("GET /jobsearch"))).toBe(404);
  });

  test("has a bad query refused if it asks for it", async () => {
    const send = serve((r) => r.mount((_, { query }) => Response.json(query), { at: "/jobs" }));
    expect(await statusOf(send("GET /jobs?a=%FF"))).toBe(400);
  });
});

test("a mounted Hono app gets the server's env and execution context, through a mounted handler too", async () => {
  const app = new Hono().get("/", (c) => c.json([c.env, c.executionCtx]));
  const inner = createHandler(drawRoutes((r) => r.mount(app, { at: "/api" })));
  const outer = createHandler(drawRoutes((r) => r.mount(inner, { at: "/v1" })));
  const given = [{ DB: "db" }, { props: 1 }];
  expect(await jsonOf(inner(new Request("http://example.com/api"), ...given))).toEqual(given);
  expect(await jsonOf(outer(new Request("http://example.com/v1/api"), ...given))).toEqual(given);
});

test("what a server passes after the request is never taken for params or locals", async () => {
  const to = (_, { params, locals }) => Response.json([params, locals]);
  const handler = createHandler(drawRoutes((r) => r.get("a", { to })));
  const second = { params: Promise.resolve({ path: ["a"] }), locals: { admin: true } };
  expect(await jsonOf(handler(new Request("http://example.com/a"), second))).toEqual([{}, {}]);
});

test("a fetch method keeps its object, and gets no context to take for an environment", async () => {
  const app = {
    name: "app",
    fetch(...args) {
      return Response.json([this.name, args.map(({ url }) => url)]);
    },
  };
  expect(await jsonOf(serve((r) => r.mount(app, { at: "/a" }))("GET /a/b"))).toEqual(["app", ["http://example.com/b"]]);
});

const show = ({ routes, request, params }) =>
  Response.json({ path: routes.helpers.postPath(2), link: routes.helpers.postUrl(2), url: request.url, params });
const controllers = { posts: { show } };
const engineUnder = (scriptName) =>
  drawRoutes({ defaultUrlOptions: { scriptName } }, (r) => r.resources("posts", { only: "show" }));
const engine = engineUnder(undefined);

describe.each([
  ["route set", (routes) => routes],
  ["handler", (routes) => createHandler(routes, { controllers })],
])("a mounted %s has its prefix once", (_, toApp) => {
  test.each([
    [undefined, "/blog", undefined, "/blog/posts/1", "/blog/posts/2"],
    [undefined, "/", undefined, "/posts/1", "/posts/2"],
    [undefined, "/blog", "/blog", "/blog/posts/1", "/blog/posts/2"],
    [undefined, "/posts", undefined, "/posts/posts/1", "/posts/posts/2"],
    [undefined, "/:tenant/blog", undefined, "/a%20[b]/blog/posts/1", "/a%20%5Bb%5D/blog/posts/2"],
    ["/app", "/blog", undefined, "/app/blog/posts/1", "/app/blog/posts/2"],
    ["/app/", "/blog", "/app", "/app/blog/posts/1", "/app/blog/posts/2"],
    ["/app", "/blog", "/blog", "/blog/posts/1", "/app/blog/posts/2"],
    ["/app", "/app", undefined, "/app/app/posts/1", "/app/app/posts/2"],
  ])("under %s, at %s, with its own %s: %s", async (scriptName, at, own, requested, path) => {
    const draw = (r) => r.mount(toApp(engineUnder(own)), { at });
    const send = serve(draw, { controllers }, { defaultUrlOptions: { scriptName } });
    expect(await jsonOf(send(`GET ${requested}`))).toMatchObject({ path, url: `http://example.com${requested}` });
  });

  test("two mounts deep", async () => {
    const middle = drawRoutes((r) => r.mount(toApp(engine), { at: "/b" }));
    const send = serve((r) => r.mount(toApp(middle), { at: "/a" }), { controllers });
    expect(await jsonOf(send("GET /a/b/posts/1"))).toMatchObject({ path: "/a/b/posts/2" });
  });
});

describe("a mounted route set", () => {
  const draw = (r) => {
    r.mount(engine, { at: "/:tenant" });
    r.get("acme/about", { to: () => new Response("about") });
    r.delete("acme/posts/1", { to: () => new Response("gone") });
  };
  const send = serve(draw, { controllers }, { defaultUrlOptions: { host: "https://blog.test" } });

  test("gets the mount's params and the outer host", async () => {
    expect(await jsonOf(send("GET /acme/posts/1"))).toMatchObject({
      params: { tenant: "acme", id: "1" },
      link: "https://blog.test/acme/posts/2",
    });
  });

  test("leaves what it has no route for to later routes", async () => {
    expect([await textOf(send("GET /acme/about")), await textOf(send("DELETE /acme/posts/1"))]).toEqual([
      "about",
      "gone",
    ]);
    expect(await statusOf(send("GET /acme/nothing"))).toBe(404);
  });

  test("counts towards Allow", async () => {
    expect((await send("PUT /acme/posts/1")).headers.get("allow")).toBe("GET, HEAD, DELETE");
  });
});
