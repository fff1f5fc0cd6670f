import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { text } from "node:stream/consumers";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { hosts, sendHalfAForm } from "../../test/hosts.ts";
import { echo, INERTIA, jsonOf, statusOf } from "../../test/serve.ts";
import { createHandler, drawRoutes, redirect } from "../index.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");
const log = vi.spyOn(console, "error").mockImplementation(() => {});
afterEach(() => log.mockClear());

const FORM = { "content-type": "application/x-www-form-urlencoded" };
const encode = (text) => new TextEncoder().encode(text);

describe.each(Object.entries(hosts))("%s", (name, host) => {
  function start(to = () => new Response("x"), options = {}) {
    const routes = drawRoutes((r) => {
      r.resources("posts", { only: ["index", "show", "update"] });
      r.get("old/:id", { to: redirect("/posts/%{id}") });
      r.match("x", { via: "all", to });
    });
    return host(
      createHandler(routes, { controllers: { posts: { index: echo, show: echo, update: echo } }, ...options }),
    );
  }

  /** Unlike `fetch`, this sends a path and headers as they are given, and a body bit by bit. */
  async function open(origin, options) {
    const client = httpRequest(await origin, options).on("error", () => {});
    return { client, answered: new Promise((resolve) => client.once("response", resolve)) };
  }

  test("passes params, the query and a body", async () => {
    const url = `${await start()}/posts/a%20b.json?f[x][]=1`;
    const init = { method: "PUT", body: "{ not json", headers: { "content-type": "application/json" } };
    expect(await jsonOf(fetch(url, init))).toEqual({
      method: "PUT",
      url,
      params: { controller: "posts", action: "update", id: "a b", format: "json" },
      query: { f: { x: ["1"] } },
      body: "{ not json",
    });
  });

  test.each([
    ["HEAD", "/posts", 200],
    ["GET", "/old/1", 301],
    ["DELETE", "/posts/1", 405],
    ["GET", "/posts/%FF", 400],
    ["GET", "/posts?a=%FF", 400],
    ["GET", `/posts/${"1".repeat(17_000)}`, 414],
    ["GET", "//posts", 308],
    ["GET", "http://127.0.0.1/posts", 200],
  ])("answers request %#, a %s", async (method, path, status) => {
    const { client, answered } = await open(start(), { method, path });
    client.end();
    expect((await answered).statusCode).toBe(status);
  });

  // Hono 4.0's own router throws on TRACE.
  test.skipIf(name === "Hono 4.0")("answers a verb that Fetch has no requests for", async () => {
    const { client, answered } = await open(start(), { method: "TRACE", path: "/posts/1" });
    client.end();
    expect((await answered).statusCode).toBe(405);
  });

  test("refuses a Host that would change the path", async () => {
    const { client, answered } = await open(start(), { path: "/1", headers: { host: "127.0.0.1/posts" } });
    client.end();
    expect((await answered).statusCode).toBe(400);
  });

  test("overrides the method of an upload, and leaves all of it to the action", async () => {
    const origin = await start(async (request) =>
      Response.json([request.method, (await request.formData()).get("f").size]),
    );
    const body = new FormData();
    body.set("_method", "patch");
    body.set("f", new Blob([new Uint8Array(3_000_000)]));
    expect(await jsonOf(fetch(`${origin}/x`, { method: "POST", body }))).toEqual(["PATCH", 3_000_000]);
  });

  test("streams both ways at once", async () => {
    const { client, answered } = await open(
      start((request) => new Response(request.body)),
      { method: "POST", path: "/x" },
    );
    client.write("ping");
    const response = await answered;
    expect(String(await once(response, "data"))).toBe("ping");
    client.end("pong");
    expect(await text(response)).toBe("pong");
  });

  test("keeps several cookies apart", async () => {
    const cookies = ["a=1; Expires=Wed, 01 Jan 2031 00:00:00 GMT", "b=2"];
    const origin = await start(() => new Response(null, { headers: cookies.map((cookie) => ["set-cookie", cookie]) }));
    expect((await fetch(`${origin}/x`)).headers.getSetCookie().slice(-2)).toEqual(cookies);
  });

  test("a client that hangs up aborts the signal, even once the request is collected", async () => {
    const [reached, aborted] = [vi.fn(), vi.fn()];
    const to = ({ signal }) => {
      signal.addEventListener("abort", aborted);
      reached();
      return new Promise(() => {});
    };
    const { client } = await open(start(to), { method: "POST", path: "/x", headers: FORM });
    client.end("_method=put");
    await vi.waitFor(() => expect(reached).toHaveBeenCalled(), 10_000);
    collectGarbage();
    client.destroy();
    await vi.waitFor(() => expect(aborted).toHaveBeenCalled(), 10_000);
  });

  test("a client that hangs up during its upload fails the read, quietly", async () => {
    const reads = [];
    const origin = await start(async (request) => {
      reads.push(request.text());
      return new Response(await reads[0]);
    });
    const { client } = await open(origin, { method: "POST", path: "/x" });
    client.write("half");
    await vi.waitFor(() => expect(reads).toHaveLength(1), 10_000);
    client.destroy();
    await expect(reads[0]).rejects.toThrow();
    expect(await statusOf(fetch(`${origin}/posts`))).toBe(200);
    expect(log).not.toHaveBeenCalled();
  });

  test("a client that hangs up during the response cancels its body", async () => {
    const cancel = vi.fn();
    const to = () =>
      new Response(new ReadableStream({ start: (controller) => controller.enqueue(encode("a")), cancel }));
    const { client, answered } = await open(start(to), { path: "/x" });
    client.end();
    await answered;
    client.destroy();
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), 10_000);
  });

  test("a body that fails is never taken for a whole one", async () => {
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    writer.write(encode("a"));
    const response = await fetch(`${await start(() => new Response(readable))}/x`);
    writer.abort(new Error("disk"));
    await expect(response.text()).rejects.toThrow();
  });

  test("a body that fails at once shows nothing of its error, and is no success", async () => {
    const to = () =>
      new Response(new ReadableStream({ pull: (controller) => controller.error(new Error("secret")) }), {
        status: 201,
      });
    const { client, answered } = await open(start(to), { path: "/x" });
    const closed = new Promise((resolve) => client.end().once("close", resolve));
    let sent = "";
    client.on("socket", (socket) => socket.on("data", (chunk) => (sent += chunk)));
    const response = await Promise.race([answered, closed]);
    const isWhole = await text(response ?? []).then(
      () => response?.complete,
      () => false,
    );
    expect(sent).not.toContain("secret");
    expect(isWhole && response.statusCode < 500).toBeFalsy();
  });

  test("a form that is cut short runs nothing", async () => {
    const to = vi.fn(() => new Response());
    const origin = await start(to);
    await sendHalfAForm(`${origin}/x`);
    expect(await statusOf(fetch(`${origin}/posts`))).toBe(200);
    expect(to).not.toHaveBeenCalled();
    expect(log).not.toHaveBeenCalled();
  });

  test("a form is whole for the action, even once its clone is collected", async () => {
    const origin = await start(async (request) => {
      collectGarbage();
      await new Promise((resolve) => setTimeout(resolve, 10));
      return new Response(await request.text());
    });
    expect(await (await fetch(`${origin}/x`, { method: "POST", headers: FORM, body: "a=1" })).text()).toBe("a=1");
  });

  test("overrides the method of Inertia's form", async () => {
    const init = { method: "POST", body: '{"title":"a","_method":"patch"}', headers: INERTIA };
    expect(await jsonOf(fetch(`${await start()}/posts/1`, init))).toMatchObject({ method: "PATCH", body: init.body });
  });

  test("believes forwarded headers only when asked to", async () => {
    const headers = { "x-forwarded-proto": "https", "x-forwarded-host": "blog.test", forwarded: "host=other.test" };
    const [plain, trusting] = [await start(), await start(undefined, { trustProxy: true })];
    expect(await jsonOf(fetch(`${plain}/posts`, { headers }))).toMatchObject({ url: `${plain}/posts` });
    expect(await jsonOf(fetch(`${trusting}/posts`, { headers }))).toMatchObject({ url: "https://blog.test/posts" });
  });

  test("gives each request its locals, through a function around the handler too", async () => {
    const handler = createHandler(drawRoutes((r) => r.get("x", { to: (_, { locals }) => Response.json(locals) })));
    const origin = await host((request) => handler(request));
    expect(await jsonOf(fetch(`${origin}/x`, { headers: { "x-user": "kim" } }))).toEqual({ user: "kim" });
    expect(await jsonOf(fetch(`${origin}/x`))).toEqual({});
  });

  test("refuses the routes in place of a handler", async () => {
    await expect(async () => host(drawRoutes(() => {}))).rejects.toThrow(/Pass it createHandler/);
  });
});
