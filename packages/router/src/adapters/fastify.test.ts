import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import cors from "@fastify/cors";
import serveStatic from "@fastify/static";
import fastify from "fastify";
import { describe, expect, test } from "vitest";
import { listenFastify } from "../../test/hosts.ts";
import { FORM, FORWARDED, echoHandler as handler, handlerOf, jsonOf, statusOf, textOf } from "../../test/serve.ts";
import { toFastifyPlugin } from "../fastify.ts";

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

test("onSend hooks see and change the status and headers, as they do for a route of Fastify's own", async () => {
  const to = () => new Response("moved", { status: 303, headers: { location: "/a", "cache-control": "public" } });
  const app = fastify().addHook("onSend", async (_, reply) => {
    reply.header("x-seen", `${reply.statusCode} ${reply.getHeader("location")}`).header("cache-control", "no-store");
  });
  app.get("/own", (_, reply) => reply.code(303).headers({ location: "/a", "cache-control": "public" }).send("moved"));
  app.register(toFastifyPlugin(handlerOf(to)));
  for (const url of ["/own", "/x"]) {
    const { statusCode, headers, body } = await app.inject(url);
    expect([statusCode, headers["x-seen"], headers["cache-control"], body]).toEqual([
      303,
      "303 /a",
      "no-store",
      "moved",
    ]);
  }
});

test("@fastify/compress zips an action's response", async () => {
  const app = fastify()
    .register(compress)
    .register(toFastifyPlugin(handlerOf(() => Response.json("a".repeat(5000)))));
  const response = await fetch(`${await listenFastify(app)}/x`, { headers: { "accept-encoding": "gzip" } });
  expect([response.headers.get("content-encoding"), await response.json()]).toEqual(["gzip", "a".repeat(5000)]);
});

test("a stream that fails at once is a plain 500, and the app's hooks get its error as the cause", async () => {
  const error = new Error("secret");
  const body = new ReadableStream({ pull: (controller) => controller.error(error) });
  const causes = [];
  const app = fastify().addHook("onError", async (_request, _reply, { cause }) => causes.push(cause));
  app.register(toFastifyPlugin(handlerOf(() => new Response(body, { headers: { "cache-control": "immutable" } }))));
  const response = await app.inject("/x");
  expect([response.statusCode, response.json().message, response.headers["cache-control"], causes]).toEqual([
    500,
    "Internal Server Error",
    undefined,
    [error],
  ]);
});

test("its own setting for proxies counts", async () => {
  const origin = await listenFastify(fastify({ trustProxy: true }).register(toFastifyPlugin(handler)));
  expect(await jsonOf(fetch(`${origin}/x`, FORWARDED))).toMatchObject({ url: "https://blog.test:8443/x" });
});

describe.each([
  ["before", (app, plugin, ours) => ours(plugin(app))],
  ["after", (app, plugin, ours) => plugin(ours(app))],
])("with a plugin registered %s it", (_, inOrder) => {
  test.each(["", "/blog"])("@fastify/static and the routes both serve, at %j", async (prefix) => {
    const app = fastify({ rewriteUrl: ({ url }) => url.replace(/^\/v1/, "") });
    inOrder(
      app,
      (app) => app.register(serveStatic, { root: import.meta.dirname, prefix: `${prefix}/` }),
      (app) => app.register(toFastifyPlugin(handler), { prefix }),
    );
    app.setNotFoundHandler((_, reply) => reply.code(418).send());
    const base = `${await listenFastify(app)}/v1${prefix}`;
    expect(await jsonOf(fetch(`${base}/x`))).toMatchObject({ method: "GET" });
    expect(await textOf(fetch(`${base}/fastify.test.ts`))).toBe(readFileSync(import.meta.filename, "utf8"));
    expect(await statusOf(fetch(`${base}/fastify.test.ts`, { method: "HEAD" }))).toBe(200);
    expect(await statusOf(fetch(`${base}/nothing`))).toBe(418);
    expect(await statusOf(fetch(`${base}/nothing`, { method: "POST", body: "a" }))).toBe(418);
  });

  test("the Vary of @fastify/cors stays beside the action's", async () => {
    const ours = toFastifyPlugin(handlerOf(() => new Response("", { headers: { vary: "Accept" } })));
    const app = inOrder(
      fastify(),
      (app) => app.register(cors, { origin: true }),
      (app) => app.register(ours),
    );
    const { headers } = await app.inject({ url: "/x", headers: { origin: "http://a.test" } });
    expect(headers.vary).toBe("Origin, Accept");
  });
});

async function post(settings, body, headers, plugin = handler) {
  const app = fastify(settings).register(compress).register(toFastifyPlugin(plugin));
  return fetch(`${await listenFastify(app)}/x`, { method: "POST", body, headers, duplex: "half" });
}
const ZIPPED_FORM = { "content-type": FORM, "content-encoding": "gzip" };

describe("after @fastify/compress", () => {
  test("a gzipped body is unzipped, and no longer says that it is zipped", async () => {
    const to = async (request) =>
      Response.json([request.method, request.headers.get("content-encoding"), await request.text()]);
    const response = post({}, gzipSync("_method=put&a=1"), ZIPPED_FORM, handlerOf(to));
    expect(await jsonOf(response)).toEqual(["PUT", null, "_method=put&a=1"]);
  });

  test("a body that is not gzip is the client's fault", async () => {
    expect(await statusOf(post({}, "plain", ZIPPED_FORM))).toBe(400);
  });
});

describe("bodyLimit", () => {
  const large = "a".repeat(5000);
  const upload = new FormData();
  upload.set("file", new Blob([large]));

  test.each([
    ["a body at the limit", "a".repeat(100), {}, 200],
    ["a body over it", large, {}, 413],
    ["an upload", upload, {}, 413],
    ["a body of no stated length", new Blob([large]).stream(), {}, 413],
    ["a form of no stated length", new Blob([large]).stream(), { "content-type": FORM }, 413],
    ["a body that unzips to more", gzipSync(large), ZIPPED_FORM, 413],
  ])("%s", async (_, body, headers, status) => {
    expect(await statusOf(post({ bodyLimit: 100 }, body, headers))).toBe(status);
  });

  test("holds for an action that reads no body", async () => {
    expect(await statusOf(post({ bodyLimit: 100 }, large, {}, () => new Response()))).toBe(413);
  });
});
