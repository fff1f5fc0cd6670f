import { Hono } from "hono";
import { afterEach, describe, expect, test, vi } from "vitest";
import { honoVersions } from "../../../test/hosts.ts";
import { handlerOf, jsonOf } from "../../../test/serve.ts";
import { toHonoMiddleware } from "../../hono.ts";
import { createHandler, drawRoutes } from "../../index.ts";

afterEach(() => vi.unstubAllGlobals());

/** Has getters over hidden state, as Next's request does, and workerd's `cf` and `redirect`. */
class HostRequest extends Request {
  #nextUrl = new URL(this.url);
  cf = { country: "NZ" };

  constructor(url, init) {
    super(`http://example.com${url}`, { redirect: "manual", ...init });
  }

  get nextUrl() {
    return this.#nextUrl;
  }

  path() {
    return this.#nextUrl.pathname;
  }
}

const mounting = (app) => createHandler(drawRoutes((r) => r.mount(app, { at: "/a" })));
const wrapped = (handler) => (request) => handler(request);
const underHono = (App, pattern, handler) => new App().use(pattern, toHonoMiddleware(handler)).fetch;
const form = (text) => ({ method: "POST", body: new URLSearchParams(text) });

/** Each serves an endpoint at `/a/x`. The first ones have no need of another request. */
const DIRECT = [
  ["a route", (to) => createHandler(drawRoutes((r) => r.match("a/x", { via: "all", to })))],
  ["a mounted set", (to) => mounting(drawRoutes((r) => r.match("x", { via: "all", to })))],
  ["a mounted handler", (to) => mounting(handlerOf(to))],
  ["a mount at the root", (to) => createHandler(drawRoutes((r) => r.mount(to, { at: "/" })))],
  ...Object.entries(honoVersions).flatMap(([name, App]) => [
    [`${name}, under a prefix`, (to) => underHono(App, "/a/*", handlerOf(to))],
    [`${name}, through a function`, (to) => underHono(App, "*", wrapped(mounting(handlerOf(to))))],
  ]),
];
const READDRESSED = [
  ["a mounted function", mounting],
  ["a mounted app", (to) => mounting(new Hono().all("/x", (context) => to(context.req.raw)))],
  ["a mounted function around a handler", (to) => mounting(wrapped(handlerOf(to)))],
  ["Hono, under a prefix and through a function", (to) => underHono(Hono, "/a/*", wrapped(handlerOf(to)))],
];

test.each(DIRECT)("%s gets the host's own request, with its form whole", async (_, toApp) => {
  for (const given of [new HostRequest("/a/x"), new HostRequest("/a/x", form("a=1"))]) {
    const app = toApp(async (request) => Response.json([request === given, await request.text()]));
    expect(await jsonOf(app(given))).toEqual([true, given.method === "POST" ? "a=1" : ""]);
  }
});

describe.each([...DIRECT, ...READDRESSED])("%s", (_, toApp) => {
  test("keeps what the host attached, where the verb or the URL must change", async () => {
    const to = (request) =>
      Response.json([request.method, request.cf, request.redirect, request.nextUrl, request.path()]);
    expect(await jsonOf(toApp(to)(new HostRequest("/a/x", form("_method=put"))))).toEqual([
      "PUT",
      { country: "NZ" },
      "manual",
      "http://example.com/a/x",
      "/a/x",
    ]);
  });

  // Deno upgrades only the object that it made.
  test("gets a WebSocket handshake itself, which is left as it was", async () => {
    const given = new Request("http://example.com/a/x", { headers: { upgrade: "websocket" } });
    const keys = Reflect.ownKeys(given);
    expect(await jsonOf(toApp((request) => Response.json(request === given))(given))).toBe(true);
    expect([given.url, Reflect.ownKeys(given)]).toEqual(["http://example.com/a/x", keys]);
  });
});

test("behind a proxy, a handshake is the host's own, with the client's URL", async () => {
  const given = new Request("http://inner/x", { headers: { upgrade: "websocket", "x-forwarded-host": "blog.test" } });
  const handler = handlerOf((request) => Response.json([request === given, request.url]), { trustProxy: true });
  expect(await jsonOf(handler(given))).toEqual([true, "http://blog.test/x"]);
});

test("on workerd, a mounted app can pass a handshake on to fetch(), without the prefix", async () => {
  vi.stubGlobal("WebSocketPair", class {});
  const app = mounting((request) => Response.json(new Request(request).url));
  const given = new Request("http://example.com/a/x", { headers: { upgrade: "websocket" } });
  expect(await jsonOf(app(given))).toBe("http://example.com/x");
});

test("a function that has a handler's properties is still called", async () => {
  const handler = handlerOf(() => new Response());
  const guarded = new Proxy(handler, { apply: () => new Response(null, { status: 401 }) });
  expect((await mounting(guarded)(new Request("http://example.com/a/x"))).status).toBe(401);
});
