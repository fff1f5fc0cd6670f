import { cors } from "hono/cors";
import { describe, expect, test, vi } from "vitest";
import { honoVersions, listenHono } from "../../test/hosts.ts";
import { echoHandler as handler, handlerOf, jsonOf, statusOf, textOf } from "../../test/serve.ts";
import { toHonoMiddleware } from "../hono.ts";
import { createHandler, drawRoutes } from "../index.ts";

describe.each(Object.entries(honoVersions))("%s", (_, Hono) => {
  test.each([new FormData(), new URLSearchParams()])("a form survives middleware that has read it", async (body) => {
    const to = async (request) => Response.json([request.method, (await request.formData()).get("a")]);
    const app = new Hono().use((context, next) => context.req.formData().then(next), toHonoMiddleware(handlerOf(to)));
    body.set("_method", "put");
    body.set("a", "é");
    expect(await jsonOf(fetch(`${await listenHono(app)}/x`, { method: "POST", body }))).toEqual(["PUT", "é"]);
  });

  test.each(["json", "text", "arrayBuffer", "blob"])("a body survives c.req.%s()", async (read) => {
    const app = new Hono().use((context, next) => context.req[read]().then(next), toHonoMiddleware(handler));
    const init = { method: "PUT", body: '{"a":"é"}', headers: { "content-type": "application/json" } };
    expect(await jsonOf(app.request("/x", init))).toMatchObject({ body: '{"a":"é"}' });
  });

  test("a body that Hono has not kept gives an error that says so", async () => {
    const onError = vi.fn();
    const reading = toHonoMiddleware(handlerOf((request) => request.text(), { onError }));
    const app = new Hono().use((context, next) => context.req.raw.text().then(next), reading);
    expect(await statusOf(app.request("/x", { method: "PUT", body: "a" }))).toBe(500);
    expect(onError.mock.calls[0][0].code).toBe("body_consumed");
  });

  test("middleware around it never sets a cookie on a Response that every user gets", async () => {
    const shared = new Response(null, { status: 204 });
    const app = new Hono().use(
      async (context, next) => {
        await next();
        context.res.headers.append("set-cookie", `user=${context.req.query("user")}`);
      },
      toHonoMiddleware(handlerOf(() => shared)),
    );
    for (const user of ["kim", "lee"]) {
      expect((await app.request(`/x?user=${user}`)).headers.getSetCookie()).toEqual([`user=${user}`]);
    }
  });

  test("an upgrade keeps its socket behind cors() and a route's middleware", async () => {
    // As on workerd, no response with this status can be made without its socket.
    const upgrade = Object.defineProperties(new Response(), { status: { value: 101 }, webSocket: { value: "socket" } });
    const routes = drawRoutes((r) =>
      r.use(
        (_, next) => next(),
        () => r.get("x", { to: () => upgrade }),
      ),
    );
    const app = new Hono().use(cors(), toHonoMiddleware(createHandler(routes)));
    const { status, webSocket, headers } = await app.request("/x");
    expect([status, webSocket, headers.get("access-control-allow-origin")]).toEqual([101, "socket", "*"]);
  });

  test("an app mounted in the routes gets the env", async () => {
    const inner = new Hono().get("/", (context) => context.text(context.env.NAME));
    const app = new Hono().use(toHonoMiddleware(createHandler(drawRoutes((r) => r.mount(inner, { at: "/api" })))));
    expect(await textOf(app.fetch(new Request("http://example.com/api"), { NAME: "kim" }))).toBe("kim");
  });

  test("the paths of the apps around it make the prefix", async () => {
    const app = new Hono().basePath("/a").route("/b", new Hono().use(toHonoMiddleware(handler)));
    expect(await statusOf(app.request("/a/b/x"))).toBe(200);
  });
});

// Hono 4.0's own router matches none of these.
test.each([
  ["/:l{[^/]+}/*", "/de"],
  ["/:l{[^/]+}/*", "/a%2Fb"],
  ["/:l{[a-z]{2}}/blog/*", "/de/blog"],
  ["/:date{\\d+/\\d+}/*", "/2024/05"],
])("at %s, the prefix may be %s", async (pattern, prefix) => {
  const to = (_, { routes }) => new Response(routes.helpers.xPath());
  const app = new honoVersions.Hono().use(pattern, toHonoMiddleware(handlerOf(to)));
  expect(await textOf(app.request(`${prefix}/x`))).toBe(`${prefix}/x`);
});
