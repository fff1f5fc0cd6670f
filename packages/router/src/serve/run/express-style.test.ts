import { expect, test } from "vitest";
import { createHandler, drawRoutes } from "../../index.ts";

const pass = (_context, next) => next();

function send({ middleware = pass, action = () => new Response("ok"), to = "posts#index" }) {
  const routes = drawRoutes((r) => r.use(middleware, () => r.get("x", { to })));
  const handler = createHandler(routes, { controllers: { posts: { index: action } }, rethrow: true });
  return handler(new Request("http://example.com/x"));
}

test.each([
  ["middleware", { middleware: (_req, _res, next) => next() }],
  ["middleware that answers", { middleware: (_req, res) => res.status(401) }],
  ["an action", { action: (_request, response) => response.json({}) }],
  ["an async action", { action: async (_req, res) => res.json({}) }],
  ["an action that returns nothing", { action: (_req, _res) => {} }],
  ["a route's function", { to: (_req, res) => res.send("ok") }],
])("Express-style %s points to toExpressRouter", async (_, app) => {
  await expect(send(app)).rejects.toMatchObject({
    code: "invalid_response",
    message: expect.stringContaining("toExpressRouter()"),
    cause: expect.any(Error),
  });
});

test("a function with a spare parameter still runs", async () => {
  const middleware = (_context, next, _spare) => next();
  expect((await send({ middleware, action: (_context, _spare) => new Response("ok") })).status).toBe(200);
});

test("the app's own errors stay as they are", async () => {
  const bug = new TypeError("x is not a function");
  const refusal = new TypeError("Not a post");
  const middleware = (_context, next, _spare) => next();
  await expect(send({ middleware, action: () => Promise.reject(bug) })).rejects.toBe(bug);
  await expect(send({ action: (_context, _spare) => Promise.reject(refusal) })).rejects.toBe(refusal);
});
