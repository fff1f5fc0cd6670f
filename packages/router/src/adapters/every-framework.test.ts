import { describe, expect, test } from "vitest";
import { frameworks } from "../../test/hosts.ts";
import { jsonOf, statusOf } from "../../test/serve.ts";
import { createHandler, drawRoutes } from "../index.ts";

function handlerUnder(scriptName, options) {
  const to = (request, { routes }) =>
    Response.json([request.url, routes.helpers.aboutPath()], { headers: { "set-cookie": "own=1" } });
  const routes = drawRoutes({ defaultUrlOptions: { scriptName } }, (r) => {
    r.root({ to });
    r.get("about", { to });
  });
  return createHandler(routes, options);
}

describe.each(Object.entries(frameworks))("%s", (_, host) => {
  test.each([
    [undefined, undefined, "/", "/about"],
    [undefined, "/blog", "/blog/about", "/blog/about"],
    ["/blog", undefined, "/blog?a=1", "/blog/about"],
    ["/blog", undefined, "/blog/", "/blog/about"],
    ["/blog", undefined, "/blog/about?a=1", "/blog/about"],
    ["/blog", "/blog", "/blog/about", "/blog/about"],
    ["/blog", "/site/blog", "/blog/about", "/site/blog/about"],
    ["/:tenant/blog", undefined, "/a%20b/blog/about", "/a%20b/blog/about"],
  ])("at %s with the scriptName %s, %s links to %s", async (prefix, scriptName, path, link) => {
    const url = (await host(handlerUnder(scriptName), prefix)) + path;
    expect(await jsonOf(fetch(url))).toEqual([url, link]);
  });

  test("passes on a path that no route takes, with its body unread", async () => {
    const body = new URLSearchParams({ _method: "put", a: "1" });
    const response = await fetch(`${await host(handlerUnder(), "/blog")}/blog/other`, { method: "POST", body });
    expect([response.status, await response.text()]).toEqual([418, "_method=put&a=1"]);
  });

  test("keeps a 404 that the app means", async () => {
    const gone = () => new Response("gone", { status: 404 });
    const withAction = createHandler(drawRoutes((r) => r.get("other", { to: gone })));
    for (const handler of [withAction, handlerUnder(undefined, { notFound: gone })]) {
      expect(await statusOf(fetch(`${await host(handler)}/other`))).toBe(404);
    }
  });

  test("does both through a function around the handler", async () => {
    const handler = handlerUnder();
    const wrapped = async (request) => {
      const response = await handler(request);
      return new Response(response.body, response);
    };
    const origin = await host(wrapped, "/blog");
    expect(await jsonOf(fetch(`${origin}/blog/about`))).toEqual([`${origin}/blog/about`, "/blog/about"]);
    expect(await statusOf(fetch(`${origin}/blog/other`))).toBe(418);
  });

  test("keeps the headers and cookies of earlier middleware", async () => {
    const { headers } = await fetch(await host(handlerUnder()));
    expect([headers.get("x-early"), headers.getSetCookie()]).toEqual(["1", ["early=1", "own=1"]]);
  });
});
