import { once } from "node:events";
import { Agent, get, request } from "node:http";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hosts, listen, listenFastify, listenHono } from "../../test/hosts.ts";
import { echo, jsonOf, statusOf, textOf } from "../../test/serve.ts";
import { toExpressMiddleware } from "../express.ts";
import { toFastifyPlugin } from "../fastify.ts";
import { toHonoMiddleware } from "../hono.ts";
import { createHandler, drawRoutes } from "../index.ts";
import { toNodeListener } from "../node.ts";

const handlerOf = (to) => createHandler(drawRoutes((r) => r.match("x", { via: "all", to })));
const handler = handlerOf((_, context) => echo(context));
const FORM = "application/x-www-form-urlencoded";
const forwarded = { headers: { "x-forwarded-proto": "https", "x-forwarded-host": "blog.test" } };

// Hono's server reads its sockets itself.
describe.each(["node:http", "Express", "Fastify"])("the socket under %s", (name) => {
  test.each(["/a/../x", "/a/%2e%2E/x", "/a\\..\\x"])("refuses %s, which URL would resolve", async (path) => {
    const [response] = await once(get(await hosts[name](handler), { path }), "response");
    expect(response.statusCode).toBe(400);
  });

  test("takes another request after an upload that was left half read", async () => {
    const origin = await hosts[name](handlerOf(() => new Response("enough")));
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    for (const _ of [1, 2]) {
      const client = request(`${origin}/x`, { method: "POST", headers: { "content-type": FORM }, agent });
      const [response] = await once(client.end("a".repeat(1_000_000)), "response");
      expect(await text(response)).toBe("enough");
    }
  });
});

describe("node:http", () => {
  test("survives a function that throws", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    expect(await statusOf(fetch(await listen(toNodeListener(() => JSON.parse("{")))))).toBe(500);
    expect(log).toHaveBeenCalledWith(expect.any(SyntaxError));
  });

  test("opens a stream of events before its first event", async () => {
    const events = () => new Response(new ReadableStream(), { headers: { "content-type": "text/event-stream" } });
    expect(await statusOf(fetch(await listen(toNodeListener(events))))).toBe(200);
  });
});

describe("Express", () => {
  const keepBytes = (request, _, rawBody) => Object.assign(request, { rawBody });
  const after = async (parser, init) =>
    jsonOf(
      fetch(`${await listen(express().use(parser, toExpressMiddleware(handler)))}/x`, { method: "POST", ...init }),
    );

  test.each([
    ["json", express.json(), "application/json", '{"a":[1,"é"]}', "POST"],
    ["json that keeps the bytes", express.json({ verify: keepBytes }), "application/json", '{ "a": 1.0 }', "POST"],
    ["text", express.text(), "text/plain", "é", "POST"],
    ["raw", express.raw(), "application/octet-stream", "é", "POST"],
    ["a flat form", express.urlencoded(), FORM, "_method=put&a=1&a=2&b%5Bc%5D=+&d%5B%5D=1&d%5B%5D=2", "PUT"],
    [
      "a nested form",
      express.urlencoded({ extended: true }),
      FORM,
      "_method=put&a%5Bb%5D=1&c%5B%5D=1&c%5B%5D=2",
      "PUT",
    ],
    ["a parser of another type", express.json(), FORM, "_method=put&a=%7e", "PUT"],
  ])("the body survives %s", async (_, parser, type, body, method) => {
    expect(await after(parser, { body, headers: { "content-type": type } })).toMatchObject({ method, body });
  });

  test("a body that a parser has unzipped no longer says that it is zipped", async () => {
    const to = async (request) => Response.json([request.headers.get("content-encoding"), await request.json()]);
    const origin = await listen(express().use(express.json(), toExpressMiddleware(handlerOf(to))));
    const headers = { "content-type": "application/json", "content-encoding": "gzip" };
    expect(await jsonOf(fetch(`${origin}/x`, { method: "POST", headers, body: gzipSync("[1]") }))).toEqual([null, [1]]);
  });

  test("its own setting for proxies counts", async () => {
    const origin = await listen(express().set("trust proxy", true).use(toExpressMiddleware(handler)));
    expect(await jsonOf(fetch(`${origin}/x`, forwarded))).toMatchObject({ url: "https://blog.test/x" });
  });
});

describe("Fastify", () => {
  test("its own routes and parsers go on working", async () => {
    const app = fastify();
    app.options("*", async () => "preflight");
    app.register(toFastifyPlugin(handler));
    app.post("/own", async ({ body }) => body.name);
    const origin = await listenFastify(app);
    const init = { method: "POST", body: '{"name":"parsed"}', headers: { "content-type": "application/json" } };
    expect(await textOf(fetch(`${origin}/own`, init))).toBe("parsed");
    expect(await textOf(fetch(`${origin}/x`, { method: "OPTIONS" }))).toBe("preflight");
  });

  test("inject() reaches the routes", async () => {
    const app = fastify().register(toFastifyPlugin(handler), { prefix: "/blog/" });
    const response = await app.inject({ method: "POST", url: "/blog/x", payload: { a: 1 } });
    expect(response.json()).toMatchObject({ body: '{"a":1}' });
  });

  test("its own setting for proxies counts", async () => {
    const origin = await listenFastify(fastify({ trustProxy: true }).register(toFastifyPlugin(handler)));
    expect(await jsonOf(fetch(`${origin}/x`, forwarded))).toMatchObject({ url: "https://blog.test/x" });
  });
});

describe("Hono", () => {
  test.each([new FormData(), new URLSearchParams()])("a form survives middleware that has read it", async (body) => {
    const to = async (request) => Response.json([request.method, (await request.formData()).get("a")]);
    const app = new Hono().use((context, next) => context.req.formData().then(next), toHonoMiddleware(handlerOf(to)));
    body.set("_method", "put");
    body.set("a", "é");
    expect(await jsonOf(fetch(`${await listenHono(app)}/x`, { method: "POST", body }))).toEqual(["PUT", "é"]);
  });

  test("the paths of the apps around it make the prefix", async () => {
    const app = new Hono().basePath("/a").route("/b", new Hono().use(toHonoMiddleware(handler)));
    expect(await statusOf(app.request("/a/b/x"))).toBe(200);
  });
});
