import { describe, expect, test, vi } from "vitest";
import { echo, jsonOf, serve, statusOf, textOf } from "../../test/serve.ts";
import { createHandler, drawRoutes } from "../index.ts";

const posts = { index: echo, show: echo, create: echo, update: echo };
const drawPosts = (r) => r.resources("posts", { only: Object.keys(posts) });
const send = serve(drawPosts, { controllers: { posts } });

describe("the context", () => {
  test("keeps the query apart from the params", async () => {
    expect(await jsonOf(send("GET /posts/1.json?id=2&action=destroy&f[tags][]=a"))).toMatchObject({
      params: { controller: "posts", action: "show", id: "1", format: "json" },
      query: { id: "2", action: "destroy", f: { tags: ["a"] } },
    });
  });

  test("has routes that know the request's origin and params", async () => {
    const show = ({ routes, route }) => new Response(`${route.name} ${routes.helpers.postsUrl()}`);
    const send = serve((r) => r.scope(":locale", () => r.resources("posts")), { controllers: { posts: { show } } });
    expect(await textOf(send("GET https://a.test:8443/de/posts/1"))).toBe("post https://a.test:8443/de/posts");
  });

  test("may be copied with a spread", async () => {
    const to = (_, context) => {
      const { routes, query } = { ...context };
      return Response.json([routes.helpers.upPath(), query]);
    };
    expect(await jsonOf(serve((r) => r.get("up", { to }))("GET /up?a=1"))).toEqual(["/up", { a: "1" }]);
  });

  test("is the same for a function endpoint", async () => {
    const to = (request, context) => Response.json([request === context.request, Object.keys(context).sort()]);
    expect(await jsonOf(serve((r) => r.get("up", { to }))("GET /up"))).toEqual([
      true,
      ["locals", "params", "query", "request", "route", "routes"],
    ]);
  });
});

test("HEAD keeps the status and headers, and cancels the body", async () => {
  const cancel = vi.fn();
  const to = () => new Response(new ReadableStream({ cancel }), { status: 203, headers: { "content-length": "9" } });
  const response = await serve((r) => r.get("file", { to }))("HEAD /file");
  expect([response.status, response.headers.get("content-length"), response.body]).toEqual([203, "9", null]);
  expect(cancel).toHaveBeenCalledOnce();
  expect((await send("HEAD /nowhere")).body).toBeNull();
});

describe("with no route", () => {
  test("an unknown path is a 404, or goes to notFound", async () => {
    expect(await statusOf(send("GET /nowhere"))).toBe(404);
    const notFound = (request) => new Response(request.url, { status: 410 });
    const response = await serve(drawPosts, { notFound })("GET /nowhere");
    expect([response.status, await response.text()]).toEqual([410, "http://example.com/nowhere"]);
  });

  test.each([
    ["DELETE /posts", "GET, HEAD, POST"],
    ["POST /posts/1", "GET, HEAD, PUT, PATCH"],
    ["constructor /posts", "GET, HEAD, POST"],
  ])("%s is a 405 that allows %s", async (line, allow) => {
    const response = await send(line);
    expect([response.status, response.headers.get("allow")]).toEqual([405, allow]);
  });

  test("a route that a constraint rules out allows nothing", async () => {
    const send = serve((r) => r.match("dav", { via: "propfind", to: "dav#list", constraints: { subdomain: "files" } }));
    expect(await statusOf(send("GET /dav"))).toBe(404);
    expect((await send("GET http://files.example.com/dav")).headers.get("allow")).toBe("PROPFIND");
  });
});

test.each([
  ["a bad escape", "/posts/%FF", 400],
  ["a bad escape in the query", "/posts?q=%C3", 400],
  ["a query too deep", `/posts?a${"[b]".repeat(64)}=1`, 400],
  ["a query too long", `/posts?${"a=1&".repeat(5000)}`, 400],
  ["an overlong path", `/posts/${"1".repeat(16_384)}`, 414],
  ["a lone %", "/posts/100%", 200],
])("%s is no matter for onError", async (_, path, status) => {
  const onError = vi.fn();
  expect(await statusOf(serve(drawPosts, { controllers: { posts }, onError })(`GET ${path}`))).toBe(status);
  expect(onError).not.toHaveBeenCalled();
});

test("a path with dots that the runtime has left unresolved reaches no mounted app", async () => {
  const handler = createHandler(drawRoutes((r) => r.mount(() => new Response(), { at: "/files" })));
  const url = "http://example.com/files/.a/../../secret";
  expect(await statusOf(handler(Object.defineProperty(new Request(url), "url", { value: url })))).toBe(400);
});

describe("forwarded headers", () => {
  const headers = { "x-forwarded-proto": "https, http", "x-forwarded-host": "blog.test" };
  const trusting = serve(drawPosts, { controllers: { posts }, trustProxy: true });

  test("count only under trustProxy", async () => {
    const line = "GET http://10.0.0.1:3000/posts?a=1";
    expect(await jsonOf(send(line, { headers }))).toMatchObject({ url: "http://10.0.0.1:3000/posts?a=1" });
    expect(await jsonOf(trusting(line, { headers }))).toMatchObject({ url: "https://blog.test/posts?a=1" });
  });

  test.each([
    { "x-forwarded-host": "a.test/admin" },
    { "x-forwarded-host": "me@a.test" },
    { "x-forwarded-host": "a.test:port" },
    { "x-forwarded-proto": "javascript" },
  ])("%j is a 400", async (headers) => {
    expect(await statusOf(trusting("GET /posts", { headers }))).toBe(400);
  });
});

describe("misuse", () => {
  const routes = drawRoutes(drawPosts);

  test.each([
    [{ controler: {} }, /Did you mean "controllers"/],
    [{ controllers: new Map() }, /an object of controllers/],
    [{ controllers: { posts: undefined } }, /"posts".*an object or a class, not undefined/],
    [{ controllers: { posts: () => {} } }, /an object or a class, not a function/],
    [{ onError: true }, /must be a function/],
  ])("the options %o are refused", (options, message) => {
    expect(() => createHandler(routes, options)).toThrow(message);
  });

  test("a Node request is sent to its adapter", async () => {
    await expect(createHandler(routes)({ method: "GET", url: "/posts" })).rejects.toThrow(/toNodeListener/);
  });
});
