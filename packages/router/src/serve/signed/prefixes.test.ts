import { Hono } from "hono";
import { expect, test, vi } from "vitest";
import { expressVersions, listen } from "../../../test/hosts.ts";
import { toExpressRouter } from "../../express.ts";
import { toHonoMiddleware } from "../../hono.ts";
import { createHandler, drawRoutes } from "../../index.ts";
import { createSigner } from "../../signed.ts";

const secrets = ["0123456789abcdef0123456789abcdef"];
const NO_ROUTE = { code: "no_route" };

/** A table of its own for each test, since a table remembers where it has been served. */
function createApp(drawMore?) {
  const routes = drawRoutes((r) => {
    r.root("mails#own");
    r.get("own", { to: "mails#own" });
    r.get("mail", { to: "mails#helper" });
    r.use("signed", () => r.resources("posts", { only: "show" }));
    drawMore?.(r);
  });
  const { sign, verify } = createSigner(routes, { secrets });
  const controllers = {
    mails: {
      own: async ({ request }) => new Response(await sign(request.url)),
      helper: async ({ routes }) => new Response(await sign(routes.path("post", { id: 1 }))),
    },
    posts: { show: () => new Response("post") },
  };
  const options = { controllers, middleware: { signed: verify } };
  return { routes, sign, verify, options, handler: createHandler(routes, options) };
}

const mounting = (app, at, options?) =>
  createHandler(
    drawRoutes((r) => r.mount(app, { at, as: "blog" })),
    options,
  );
const textAt = async (handler, path) => (await handler(new Request(new URL(path, "http://a.test")))).text();

test.each([
  ["Hono", "/blog", ({ handler }) => new Hono().use("/blog/*", toHonoMiddleware(handler)).fetch],
  ["a mounted handler", "/a/b/c", ({ handler }) => mounting(handler, "a/b/c")],
  ["a mount's param", "/caf%C3%A9", ({ handler }) => mounting(handler, ":team")],
  ["a mounted set", "/blog", ({ routes, options }) => mounting(routes, "blog", options)],
])("under %s, an action signs its own URL and a helper's, and no other prefix passes", async (_, prefix, serve) => {
  const app = createApp();
  const host = serve(app);
  expect(await textAt(host, `${prefix}/own`)).toContain(`${prefix}/own?_signature=`);
  expect(await textAt(host, prefix)).toContain(`${prefix}?_signature=`);
  expect(await textAt(host, await textAt(host, `${prefix}/mail`))).toBe("post");
  for (const path of ["/nope/posts/1", "/nope/nope/posts/1", `${prefix}/nope/posts/1`, `${prefix}x/posts/1`]) {
    await expect(app.sign(path)).rejects.toMatchObject(NO_ROUTE);
  }
});

test.each(Object.entries(expressVersions))("so does an action of toExpressRouter, on %s", async (_, express) => {
  const { routes, sign, verify } = createApp();
  const controllers = {
    mails: { own: async (req, res) => res.send(await sign(`${req.baseUrl}/posts/1`)) },
    posts: { show: (_req, res) => res.send("post") },
  };
  const router = toExpressRouter(routes, { controllers, middleware: { signed: verify } });
  const origin = await listen(express().use("/:team", router));
  const path = await (await fetch(`${origin}/acme/own`)).text();
  expect(await (await fetch(origin + path)).text()).toBe("post");
});

test("a prefix that the table was never served under must be the signer's scriptName", async () => {
  const { routes, sign, handler } = createApp();
  await expect(sign("/blog/posts/1")).rejects.toMatchObject(NO_ROUTE);
  const path = await createSigner(routes.with({ scriptName: "/blog" }), { secrets }).sign("/blog/posts/1");
  expect(await textAt(mounting(handler, "blog"), path)).toBe("post");
});

test("under a param, each of many tenants can sign, and a prefix of another depth cannot", async () => {
  const { sign, handler } = createApp();
  const host = mounting(handler, ":team");
  for (let team = 0; team < 100; team++) {
    expect(await textAt(host, await textAt(host, `/t${team}/mail`))).toBe("post");
  }
  await expect(sign("/nope/nope/posts/1")).rejects.toMatchObject(NO_ROUTE);
});

test("a long path with no route is searched no more often than a short one", async () => {
  const constraints = vi.fn(() => false);
  const { sign, handler } = createApp((r) => r.get("*all", { to: "posts#show", constraints }));
  await textAt(mounting(handler, "blog"), "/blog/own");
  const searches = async (segments) => {
    constraints.mockClear();
    await expect(sign(`/blog${"/a".repeat(segments)}`)).rejects.toMatchObject(NO_ROUTE);
    return constraints.mock.calls.length;
  };
  const few = await searches(2);
  expect(few).toBeGreaterThan(0);
  expect(await searches(2000)).toBe(few);
});
