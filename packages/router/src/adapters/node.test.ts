import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { getRaw, hosts, listen } from "../../test/hosts.ts";
import { FORM, echoHandler as handler, handlerOf, statusOf } from "../../test/serve.ts";
import { toNodeListener } from "../node.ts";

// Hono's server reads its sockets itself.
describe.each(["node:http", "Express 4", "Express 5", "Fastify"])("the socket under %s", (name) => {
  test.each(["/a/../x", "/a/%2e%2E/x", "/a\\..\\x", "/\\x"])("refuses %s, which URL would resolve", async (path) => {
    expect((await getRaw(await hosts[name](handler), path)).statusCode).toBe(400);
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

  test("refuses a `locals` that returns no object", async () => {
    const onError = vi.fn();
    const origin = await listen(toNodeListener(handlerOf(vi.fn(), { onError }), { locals: () => {} }));
    expect(await statusOf(fetch(`${origin}/x`))).toBe(500);
    expect(onError.mock.calls[0][0].message).toMatch(/must return an object, not undefined/);
  });

  test("opens a stream of events before its first event", async () => {
    const events = () => new Response(new ReadableStream(), { headers: { "content-type": "text/event-stream" } });
    expect(await statusOf(fetch(await listen(toNodeListener(events))))).toBe(200);
  });
});
