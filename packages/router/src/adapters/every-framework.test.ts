import { describe, expect, test } from "vitest";
import { frameworks, getRaw } from "../../test/hosts.ts";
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

  const adminHandler = createHandler(
    drawRoutes((r) => {
      for (const path of ["admin/users", "@:name"]) r.get(path, { to: () => new Response("secret") });
    }),
  );

  test.each([
    "//admin/users",
    "/admin//users",
    "/%61dmin/users",
    "/admin\\users",
    "/\\admin/users",
    "/x/../admin/users",
  ])("%s does not get past a guard on /admin", async (path) => {
    const origin = await host(adminHandler);
    const { statusCode, headers } = await getRaw(origin, path);
    expect([308, 400, 401]).toContain(statusCode);
    if (statusCode === 308) expect(headers.location).toBe(`${origin}/admin/users`);
  });

  test.each([
    ["/blog", "/blog//admin/users?a=1", "/blog/admin/users?a=1"],
    ["/blog", "/blog/%40kim", "/blog/@kim"],
    ["/:tenant/blog", "/a%20b/blog/admin//users", "/a%20b/blog/admin/users"],
  ])("at %s, %s gets a 308 to %s", async (prefix, path, location) => {
    const origin = await host(adminHandler, prefix);
    const { statusCode, headers } = await getRaw(origin, path);
    expect([statusCode, headers.location]).toEqual([308, origin + location]);
  });

  test("gets an action's error under rethrow", async () => {
    const routes = drawRoutes((r) => r.root({ to: () => Promise.reject(new Error("broken")) }));
    const response = await fetch(await host(createHandler(routes, { rethrow: true })));
    expect([response.status, await response.text()]).toEqual([503, "broken"]);
  });

  test.each([
    ["vary", "Accept", "Origin, Accept"],
    ["vary", "origin, Cookie", "Origin, Cookie"],
    ["vary", "*", "*"],
    ["link", "</2>; rel=next", "</a.css>; rel=preload, </2>; rel=next"],
    ["x-early", "2", "2"],
  ])("an action's %s: %s joins or replaces that of earlier middleware", async (name, value, sent) => {
    const origin = await host(() => new Response("", { headers: { [name]: value } }));
    expect((await fetch(origin)).headers.get(name)).toBe(sent);
  });

  test("keeps the headers and cookies of earlier middleware", async () => {
    const { headers } = await fetch(await host(handlerUnder()));
    expect([headers.get("x-early"), headers.getSetCookie()]).toEqual(["1", ["early=1", "own=1"]]);
  });
});
