import { describe, expect, test, vi } from "vitest";
import { expressVersions, listen } from "../../../test/hosts.ts";
import { toExpressRouter } from "../../express.ts";
import { createHandler, drawRoutes, notFound, RoutingError } from "../../index.ts";

const routes = drawRoutes((r) =>
  r.use("stamp", () => {
    r.resources("posts", { only: ["index", "show", "new"] });
    r.get("up", { to: () => notFound() });
  }),
);
const posts = { index: () => new Response("list"), show: async () => notFound(), new: () => notFound() };
const stamp = async ({ query }, next) => {
  if (query.hide) notFound();
  const response = await next();
  response.headers.set("x-stamp", "1");
  return response;
};
const send = (options, path, method = "GET") =>
  createHandler(routes, { controllers: { posts }, middleware: { stamp }, ...options })(
    new Request(`http://example.com${path}`, { method }),
  );

const FAULTS = [
  ["GET", "/posts/%ff", 400, "bad_escape", null],
  ["DELETE", "/posts", 405, "method_not_allowed", "GET, HEAD"],
  ["GET", `/posts/${"1".repeat(17_000)}`, 414, "path_too_long", null],
] as const;
const read = async (response) => [response.status, await response.text(), response.headers.get("allow")];

describe("onClientError", () => {
  const onClientError = (error) => new Response(error.code, { status: error.statusCode });

  test.each(FAULTS)("answers fault %#", async (method, path, ...answer) => {
    expect(await read(await send({ onClientError }, path, method))).toEqual(answer);
  });

  test("gets a RoutingError and the request, and may leave the answer to the router", async () => {
    const spy = vi.fn();
    const response = await send({ onClientError: spy }, "/posts", "PUT");
    expect(await read(response)).toEqual([405, "Method Not Allowed", "GET, HEAD"]);
    const [error, request] = spy.mock.calls[0] ?? [];
    expect(error).toBeInstanceOf(RoutingError);
    expect([error.details, request.method]).toEqual([{ allowed: ["GET", "HEAD"] }, "PUT"]);
  });

  test("its own failure goes to onError", async () => {
    const options = { onClientError: () => "oops", onError: (error) => new Response(error.code, { status: 500 }) };
    expect(await read(await send(options, "/posts", "PUT"))).toEqual([500, "invalid_response", null]);
  });
});

describe("notFound()", () => {
  const options = { notFound: () => new Response("Lost?", { status: 404 }), rethrow: true };

  test.each(["/posts/1", "/posts/new", "/up"])("at %s gives middleware the app's 404", async (path) => {
    const response = await send(options, path);
    expect([response.status, await response.text(), response.headers.get("x-stamp")]).toEqual([404, "Lost?", "1"]);
  });

  test("works in middleware, and without the option", async () => {
    expect(await read(await send({}, "/posts?hide=1"))).toEqual([404, "Not Found", null]);
  });
});

describe.each(Object.entries(expressVersions))("%s", (_, express) => {
  function start(onClientError) {
    const middleware = { stamp: (_req, _res, next) => next() };
    const app = express().use(toExpressRouter(routes, { controllers: { posts }, middleware, onClientError }));
    app.use((_req, res) => res.status(404).send("Lost?"));
    app.use((error, _req, res, _next) => res.send(`handled ${error.code}`));
    return listen(app);
  }

  test.each(FAULTS)("onClientError answers fault %#", async (method, path, ...answer) => {
    const origin = await start((error, _req, res) => res.send(error.code));
    expect(await read(await fetch(origin + path, { method }))).toEqual(answer);
  });

  test.each([
    [(error, _req, _res, next) => next(error), "handled method_not_allowed"],
    [(_error, _req, _res, next) => next(), "Method Not Allowed"],
  ])("onClientError may pass it on (%#)", async (hook, text) => {
    expect(await read(await fetch(`${await start(hook)}/posts`, { method: "PUT" }))).toEqual([405, text, "GET, HEAD"]);
  });

  test.each(["/posts/1", "/posts/new", "/up"])("notFound() at %s goes on to the app's 404", async (path) => {
    expect(await read(await fetch((await start(undefined)) + path))).toEqual([404, "Lost?", null]);
  });
});
