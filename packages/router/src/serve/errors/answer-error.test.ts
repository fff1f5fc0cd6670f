import { afterEach, describe, expect, test, vi } from "vitest";
import { serve } from "../../../test/serve.ts";
import { parseQuery } from "../../index.ts";

const secret = new Error("the password is swordfish");
const fail = () => Promise.reject(secret);
const answer = (to, options, init) => serve((r) => r.get("x", { to }), options)("GET /x", init);

const log = vi.spyOn(console, "error").mockImplementation(() => {});
afterEach(() => log.mockClear());

test("an error is logged, and the 500 shows nothing of it", async () => {
  const response = await answer(fail);
  expect([response.status, await response.text()]).toEqual([500, "Internal Server Error"]);
  expect(log.mock.calls).toEqual([[secret]]);
});

test("onError answers in place of both", async () => {
  const onError = vi.fn(() => new Response("sorry", { status: 503 }));
  expect((await answer(fail, { onError })).status).toBe(503);
  expect(onError).toHaveBeenCalledExactlyOnceWith(secret, expect.any(Request));
  expect(log).not.toHaveBeenCalled();
});

test("an onError that only reports leaves the 500", async () => {
  expect((await answer(fail, { onError: () => {} })).status).toBe(500);
});

test("an onError that throws loses neither error", async () => {
  const second = new Error("second");
  expect((await answer(fail, { onError: () => Promise.reject(second) })).status).toBe(500);
  expect(log.mock.calls[0][0].errors).toEqual([secret, second]);
});

test.each([
  ["a RoutingError of the action's own", () => parseQuery("%FF"), "bad_escape"],
  ["an answer that is no Response", () => ({ status: 200 }), "invalid_response"],
])("%s is the app's fault", async (_, to, code) => {
  expect((await answer(to)).status).toBe(500);
  expect(log.mock.calls[0][0].code).toBe(code);
});

test("a constraint's error and notFound's go to onError too", async () => {
  const onError = vi.fn();
  const draw = (r) => r.get("x", { to: "a#b", constraints: async () => true });
  const send = serve(draw, { onError, notFound: fail });
  await send("GET /x");
  await send("GET /y");
  expect(onError.mock.calls.map(([error]) => error.code ?? error)).toEqual(["async_constraint", secret]);
});

test("a client's hanging up is no error, though what else fails meanwhile is", async () => {
  const signal = AbortSignal.abort();
  await answer((request) => request.signal.throwIfAborted(), {}, { signal });
  await answer(fail, {}, { signal });
  expect(log.mock.calls).toEqual([[secret]]);
});

describe("under rethrow", () => {
  const sendWith = (options, line = "GET /x") =>
    serve((r) => r.get("x", { to: fail }), { rethrow: true, ...options })(line);

  test("an error goes to the caller as it is", async () => {
    await expect(sendWith({})).rejects.toBe(secret);
  });

  test("onError sees it first, and may answer or throw another", async () => {
    const [seen, other] = [vi.fn(), new Error("other")];
    await expect(sendWith({ onError: seen })).rejects.toBe(secret);
    expect(seen).toHaveBeenCalledOnce();
    expect((await sendWith({ onError: () => new Response(null, { status: 418 }) })).status).toBe(418);
    await expect(sendWith({ onError: () => Promise.reject(other) })).rejects.toBe(other);
  });

  test("the client's faults are still answered", async () => {
    expect((await sendWith({}, "GET /x?a=%FF")).status).toBe(400);
  });
});
