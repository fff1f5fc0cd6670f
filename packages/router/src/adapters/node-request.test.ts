import { once } from "node:events";
import { request as httpRequest, type ServerResponse } from "node:http";
import { connect, createServer as createHttp2Server } from "node:http2";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { expressVersions, hosts, listen } from "../../test/hosts.ts";
import { toExpressMiddleware, toExpressRouter } from "../express.ts";
import { type ActionContext, createHandler, drawRoutes } from "../index.ts";
import { toNodeListener } from "../node.ts";
import { createSigner } from "../signed.ts";

const handlerFor = (to, options = {}) =>
  createHandler(
    drawRoutes((r) => r.match("(*path)", { via: "all", to })),
    options,
  );

async function send(origin, options, body = undefined) {
  const [response] = await once(httpRequest(origin, options).end(body), "response");
  return `${response.statusCode} ${await text(response)}`;
}

const onNode = Object.entries(hosts).filter(([name]) => !name.startsWith("Hono"));

describe.each(onNode)("on %s, an action's request", (_, host) => {
  test("may be given to new Request", async () => {
    const copyOf = async (request) => {
      const copy = new Request(request, { headers: request.headers });
      return new Response(`${copy.method} ${copy.headers.get("x-a")} ${await copy.text()}`);
    };
    const origin = await host(handlerFor(copyOf));
    expect(await send(origin, { method: "PUT", headers: { "x-a": "1" } }, "sent")).toBe("200 PUT 1 sent");
  });

  test("may be given to fetch, which stops when the client hangs up", async () => {
    let upstream: ServerResponse;
    const port = new URL(await listen((_, response) => (upstream = response))).port;
    const origin = await host(handlerFor((request) => fetch(request)));
    const client = httpRequest(origin, { headers: { host: `127.0.0.1:${port}` } }).on("error", () => {});
    client.end();
    await vi.waitFor(() => expect(upstream).toBeDefined(), 60_000);
    client.destroy();
    await once(upstream, "close");
    expect(upstream.writableEnded).toBe(false);
  });

  test.each([
    ["a host with a path", { headers: { host: "a.test/admin" } }],
    ["a host that is no name", { headers: { host: "a b" } }],
    ["a dot segment", { path: "/a/../b", method: "POST" }],
  ])("is not made for %s, and onClientError answers, behind a function of the app's too", async (_, options) => {
    const action = vi.fn();
    const onClientError = ({ code, statusCode }) => new Response(code, { status: statusCode });
    const handler = handlerFor(action, { onClientError });
    for (const given of [handler, (request) => handler(request)]) {
      expect(await send(await host(given), options)).toBe("400 invalid_value");
    }
    const copying = await host((request) => handler(new Request(request)));
    expect(await send(copying, options)).toBe("400 The request's host or path is not valid in a URL.");
    expect(action).not.toHaveBeenCalled();
  });
});

test("toNodeListener leaves the globals alone, and makes a Request only for code that asks", async () => {
  const Native = Request;
  const made = vi.fn();
  const routes = drawRoutes((r) => r.resources("posts"));
  const posts = {
    show: ({ routes, records }) => new Response(routes.helpers.editPostUrl(records.post)),
    edit: ({ request }) => new Response(request.method),
  };
  const load = { post: ({ value }) => ({ id: value }) };
  const origin = await listen(toNodeListener(createHandler(routes, { controllers: { posts }, load })));
  expect(Request).toBe(Native);
  vi.stubGlobal("Request", new Proxy(Native, { construct: (_, args) => made() ?? new Native(...args) }));
  onTestFinished(() => void vi.unstubAllGlobals());

  expect(await send(origin, { path: "/posts/1" })).toBe(`200 ${origin}/posts/1/edit`);
  expect(made).toHaveBeenCalledTimes(0);
  expect(await send(origin, { path: "/posts/1/edit" })).toBe("200 GET");
  expect(made).toHaveBeenCalledTimes(1);
});

test("a request that is first asked for after its client has hung up is aborted", async () => {
  let context: ActionContext;
  const routes = drawRoutes((r) => r.root("pages#home"));
  const home = (given) => new Promise(() => (context = given));
  const listener = toNodeListener(createHandler(routes, { controllers: { pages: { home } } }));
  let closed: Promise<unknown>;
  const origin = await listen((request, response) => {
    closed = once(response, "close");
    listener(request, response);
  });
  const client = httpRequest(origin).on("error", () => {});
  client.end();
  await vi.waitFor(() => expect(context).toBeDefined(), 60_000);
  client.destroy();
  await closed;
  expect(context.request.signal.aborted).toBe(true);
});

test("HTTP/2 gives its authority as the host, and no header of its own", async () => {
  const describeRequest = async (request) =>
    Response.json([request.url, [...request.headers.keys()], await request.text()]);
  const server = createHttp2Server(toNodeListener(handlerFor(describeRequest))).listen(0, "127.0.0.1");
  await once(server, "listening");
  const session = connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => new Promise((done) => session.close(() => server.close(done))));
  const post = (headers) => text(session.request({ ":method": "POST", ":path": "/a", ...headers }).end("sent"));

  expect(JSON.parse(await post({ ":authority": "a.test", "x-a": "1" }))).toEqual(["http://a.test/a", ["x-a"], "sent"]);
  expect(await post({ ":authority": "a.test", host: "b.test" })).toContain("not valid");
});

describe.each(Object.entries(expressVersions))("toExpressRouter in %s", (_, express) => {
  test("gives a bad host to onClientError", async () => {
    const onClientError = (error, _req, res) => res.send(error.code);
    const router = toExpressRouter(
      drawRoutes(() => {}),
      { onClientError },
    );
    expect(await send(await listen(express().use(router)), { headers: { host: "a b" } })).toBe("400 invalid_value");
  });

  const echo = (_, { query }) => Response.json(query);
  const inner = drawRoutes((r) => r.post("x", { to: echo }));
  const innerHandler = createHandler(inner);
  test.each([
    ["a handler", innerHandler],
    ["a function around a handler", (request) => innerHandler(request)],
    ["another router", toExpressRouter(inner)],
    ["an adapter", toExpressMiddleware(innerHandler)],
  ])("hides unsigned keys from %s that is mounted behind a signature", async (_, app) => {
    const routes = drawRoutes((r) => r.use("signed", () => r.mount(app, { at: "/app", as: "app" })));
    const signer = createSigner(routes, { secrets: ["s".repeat(32)] });
    const origin = await listen(express().use(toExpressRouter(routes, { middleware: { signed: signer.verify } })));
    const path = `${await signer.sign("/app/x?v=1", { methods: ["POST"] })}&admin=1`;
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    expect(await send(origin, { method: "POST", path, headers }, "a=1")).toBe('200 {"v":"1"}');
  });
});

test("a function around a mounted handler does not bring back unsigned keys", async () => {
  const inner = createHandler(drawRoutes((r) => r.get("x", { to: (_, { query }) => Response.json(query) })));
  const routes = drawRoutes((r) =>
    r.use("signed", () => r.mount((request) => inner(request), { at: "/app", as: "app" })),
  );
  const signer = createSigner(routes, { secrets: ["s".repeat(32)] });
  const handler = createHandler(routes, { middleware: { signed: signer.verify } });
  const response = await handler(new Request(`http://localhost${await signer.sign("/app/x?v=1")}&admin=1`));
  expect(await response.json()).toEqual({ v: "1" });
});
