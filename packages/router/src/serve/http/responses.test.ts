import { getRequestListener } from "@hono/node-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { listen } from "../../../test/hosts.ts";
import { createHandler, drawRoutes } from "../../index.ts";

describe("on @hono/node-server, which replaces Response", () => {
  async function start(makeConstant) {
    const natives = ["Request", "Response"].map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]);
    const nativeResponse = Response;
    onTestFinished(() => void Object.defineProperties(globalThis, Object.fromEntries(natives)));
    const signIn = async ({ request }, next) => {
      const response = await next();
      response.headers.append("set-cookie", `user=${request.headers.get("x-user")}`);
      return response;
    };
    const routes = drawRoutes((r) => {
      r.use(signIn, () => r.get("guarded", { to: () => constant }));
      r.get("open", { to: () => constant });
    });
    const origin = await listen(getRequestListener(createHandler(routes)));
    expect(Response).not.toBe(nativeResponse);
    const constant = makeConstant();
    return async (path, user) => {
      const response = await fetch(`${origin}/${path}`, { headers: { "x-user": user } });
      return [response.status, response.headers.get("x-own"), response.headers.getSetCookie(), await response.text()];
    };
  }

  test.each([
    [200, "text"],
    [204, null],
  ])("a constant %i never carries one user's headers to another", async (status, body) => {
    const get = await start(() => {
      const constant = new Response(body, { status, headers: new Headers() });
      constant.headers.set("x-own", "1");
      return constant;
    });
    expect(await get("guarded", "a")).toEqual([status, "1", ["user=a"], body ?? ""]);
    expect(await get("guarded", "b")).toEqual([status, "1", ["user=b"], body ?? ""]);
    expect(await get("open", "c")).toEqual([status, "1", [], body ?? ""]);
  });

  test("a stream is passed on as it is", async () => {
    const get = await start(() => new Response(ReadableStream.from([new TextEncoder().encode("streamed")])));
    expect(await get("guarded", "a")).toEqual([200, null, ["user=a"], "streamed"]);
  });
});
