import * as version2 from "@hono/node-server";
import * as version1 from "hono-node-server-1";
import { describe, expect, onTestFinished, test } from "vitest";
import { listen } from "../../../test/hosts.ts";
import { createHandler, drawRoutes } from "../../index.ts";

describe.each([
  [1, version1],
  [2, version2],
])("on @hono/node-server %i, which replaces Response", (_, { getRequestListener }) => {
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
    const constant = await makeConstant();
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

  test("the read-only headers of a fetched response are copied", async () => {
    const get = await start(() => fetch("data:text/plain,fetched"));
    expect(await get("guarded", "a")).toEqual([200, null, ["user=a"], "fetched"]);
  });

  test("a stream is passed on as it is", async () => {
    const get = await start(() => new Response(ReadableStream.from([new TextEncoder().encode("streamed")])));
    expect(await get("guarded", "a")).toEqual([200, null, ["user=a"], "streamed"]);
  });
});
