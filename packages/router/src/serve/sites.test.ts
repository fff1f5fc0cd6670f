import { describe, expect, test } from "vitest";
import { jsonOf, serve, statusOf, textOf } from "../../test/serve.ts";
import { createHandler, drawRoutes, redirect } from "../index.ts";
import { assertRouting } from "../testing.ts";
import "../vitest.ts";

/** Serves a table whose every `show` action answers with what `read` makes of its context. */
function serveShowing(routes, read, options) {
  const controller = { show: (context) => Response.json(read(context)), index: (context) => controller.show(context) };
  const controllers = { tags: controller, posts: controller, topics: controller };
  const handler = createHandler(routes, { controllers, ...options });
  return (url) => handler(new Request(url.startsWith("/") ? `http://example.com${url}` : url));
}

const locationOf = async (response) => (await response).headers.get("location");

describe("formats", () => {
  const routes = drawRoutes({ formats: ["json"] }, (r) => {
    r.resources("tags", { only: "show" });
    r.get("old/:id", { to: redirect("/tags/%{id}") });
    r.get("@:id", { to: "tags#show" });
  });
  const get = serveShowing(routes, ({ params, routes }) => [
    params.id,
    params.format,
    routes.helpers.tagPath(params.id),
  ]);

  test.each([
    ["/tags/node.js", ["node.js", null, "/tags/node.js"]],
    ["/tags/v1.2.3.json", ["v1.2.3", "json", "/tags/v1.2.3"]],
    ["/tags/package%2Ejson", ["package.json", null, "/tags/package%2Ejson"]],
  ])("%s is served as %j", async (path, seen) => {
    expect(await jsonOf(get(path))).toEqual(seen);
  });

  test.each([
    ["/old/node.js", "/tags/node.js"],
    ["/old/package%2Ejson", "/tags/package%2Ejson"],
    ["//tags/package%2Ejson", "/tags/package%2Ejson"],
    ["/%40package%2Ejson", "/@package%2Ejson"],
  ])("a redirect from %s keeps the slug whole", async (path, location) => {
    expect(await locationOf(get(path))).toBe(`http://example.com${location}`);
  });

  test("route tests agree", () => {
    assertRouting(routes, "/tags/package%2Ejson", { controller: "tags", action: "show", id: "package.json" });
    expect(routes).toRoute("/tags/node.js.json", "tags#show", { id: "node.js", format: "json" });
  });
});

describe("translated paths", () => {
  const routes = drawRoutes((r) =>
    r.localized({ en: {}, de: { posts: "beiträge", secret: "geheim" } }, () => {
      r.root("posts#index");
      r.resources("posts", { only: ["index", "show"] });
      r.use("auth", () => r.get("secret", { to: "posts#index" }));
    }),
  );
  const get = serveShowing(
    routes,
    ({ params, routes }) => [params.locale, routes.helpers.postPath(2), routes.pathInLocale("en")],
    { middleware: { auth: () => new Response(null, { status: 401 }) } },
  );

  test.each([
    ["/posts/1", ["en", "/posts/2", "/posts/1"]],
    ["/de/beiträge/1?a=1", ["de", "/de/beitr%C3%A4ge/2", "/posts/1?a=1"]],
    ["/de/beitr%c3%a4ge/1", ["de", "/de/beitr%C3%A4ge/2", "/posts/1"]],
    ["/de", ["de", "/de/beitr%C3%A4ge/2", "/"]],
  ])("%s is served as %j", async (path, seen) => {
    expect(await jsonOf(get(path))).toEqual(seen);
  });

  test("middleware covers every locale, and a mix of locales is no page", async () => {
    const statuses = await Promise.all(["/secret", "/de/geheim", "/de/secret"].map((path) => statusOf(get(path))));
    expect(statuses).toEqual([401, 401, 404]);
  });

  test("route tests agree", () => {
    assertRouting(routes, "/de/beitr%C3%A4ge/1", { controller: "posts", action: "show", id: "1", locale: "de" });
    expect(routes).toGenerate("/de/beiträge/1", "posts#show", { id: 1, locale: "de" });
    expect(routes).toUseMiddleware("/secret", "auth");
    expect(routes).toHaveNoUnreachableRoutes();
  });
});

describe("tenants", () => {
  const routes = drawRoutes((r) =>
    r.constraints({ subdomain: ":tenant" }, () => {
      r.resources("posts", { only: "show" });
      r.get("old", { to: redirect("https://%{tenant}.example.org/") });
    }),
  );
  const get = serveShowing(routes, ({ params, routes: { helpers } }) => [
    params.tenant,
    helpers.postUrl(2),
    helpers.postUrl(2, { tenant: "other" }),
  ]);

  test("an action gets the tenant, and its helpers recall it", async () => {
    expect(await jsonOf(get("https://acme.example.com:8443/posts/1?tenant=evil"))).toEqual([
      "acme",
      "https://acme.example.com:8443/posts/2",
      "https://other.example.com:8443/posts/2",
    ]);
  });

  test("a host with no tenant has no such page", async () => {
    expect(await statusOf(get("http://example.com/posts/1"))).toBe(404);
  });

  test("a redirect may use it", async () => {
    expect(await locationOf(get("http://a_b.example.com/old"))).toBe("https://a_b.example.org/");
  });

  test("behind a trusted proxy, the forwarded host names it", async () => {
    const to = (_, { params }) => new Response(params.tenant);
    const send = serve((r) => r.get("a", { to, constraints: { subdomain: ":tenant" } }), { trustProxy: true });
    expect(await textOf(send("GET /a", { headers: { "x-forwarded-host": "acme.example.com" } }))).toBe("acme");
  });

  test("route tests agree", () => {
    const params = { controller: "posts", action: "show", id: "1", tenant: "acme" };
    assertRouting(routes, "http://acme.example.com/posts/1", params);
    expect(routes).not.toGenerate("http://other.example.com/posts/1", params);
    expect(routes).not.toRoute("http://example.com/posts/1");
  });
});

describe("mounted sets", () => {
  const archive = drawRoutes((r) => r.resources("tags", { only: "show" }));
  const forum = drawRoutes((r) => {
    r.resources("topics", { only: "show" });
    r.mount(archive, { at: "/archive", as: "archive" });
  });
  const site = drawRoutes({ defaultUrlOptions: { scriptName: "/app" } }, (r) =>
    r.localized({ en: {}, de: { forum: "brett" } }, () => {
      r.resources("posts", { only: "show" });
      r.mount(forum, { at: "/:team/forum", as: "forum" });
    }),
  );

  test("an action links into a mount", async () => {
    const get = serveShowing(site, ({ routes }) => routes.mounted("forum").path("topic", { team: "red", id: 2 }));
    expect(await jsonOf(get("/app/de/posts/1"))).toBe("/app/de/red/brett/topics/2");
  });

  test("an action in a mount links within it, out of it, deeper, and to itself in another locale", async () => {
    const get = serveShowing(site, ({ routes }) => [
      routes.helpers.topicPath(2),
      routes.parent.helpers.postPath(2),
      routes.mounted("archive").helpers.tagPath(2),
      routes.pathInLocale("en"),
    ]);
    expect(await jsonOf(get("/app/de/red/brett/topics/1?a=1"))).toEqual([
      "/app/de/red/brett/topics/2",
      "/app/de/posts/2",
      "/app/de/red/brett/archive/tags/2",
      "/app/red/forum/topics/1?a=1",
    ]);
  });

  test("each parent has its own prefix, two mounts deep", async () => {
    const get = serveShowing(site, ({ routes: { parent } }) => [
      parent.helpers.topicPath(2),
      parent.parent.helpers.postUrl(2),
      parent.parent.parent,
    ]);
    expect(await jsonOf(get("/app/red/forum/archive/tags/1"))).toEqual([
      "/app/red/forum/topics/2",
      "http://example.com/app/posts/2",
      null,
    ]);
  });

  test("a set that is bound to the request by hand has the prefix too", async () => {
    const get = serveShowing(site, ({ request }) => forum.forRequest(request).helpers.topicPath(2));
    expect(await jsonOf(get("/app/red/forum/topics/1"))).toBe("/app/red/forum/topics/2");
  });

  test("route tests agree", () => {
    const params = { controller: "tags", action: "show", id: "1", team: "red", locale: "de" };
    assertRouting(site, "/app/de/red/brett/archive/tags/1", params);
    expect(site).not.toGenerate("/app/de/red/brett/topics/1", "topics#show", { team: "red", id: 1 });
    expect(site).toGenerate("/app/red/forum/topics/1", "topics#show", { team: "red", id: 1 });
  });
});

test("a page with no controller is left to later routes", async () => {
  const send = serve((r) => {
    r.page("posts/:id", { as: "post" });
    r.page("about");
    r.get("posts/*rest", { to: () => new Response("app shell") });
  });
  expect([await textOf(send("GET /posts/1")), await statusOf(send("GET /about"))]).toEqual(["app shell", 404]);
});
