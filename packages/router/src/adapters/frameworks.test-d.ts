// The adapters name no framework's types, so that they build without them. These prove that they fit all the same.
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import express, { type RequestHandler } from "express";
import fastify, { type FastifyPluginAsync } from "fastify";
import { Hono, type MiddlewareHandler } from "hono";
import { toExpressMiddleware } from "../express.ts";
import { toFastifyPlugin } from "../fastify.ts";
import { toHonoMiddleware } from "../hono.ts";
import { createHandler, drawRoutes } from "../index.ts";
import { toNodeListener } from "../node.ts";

const routes = drawRoutes((r) => r.mount(new Hono(), { at: "/hono" }));
const handler = createHandler(routes);

createServer(toNodeListener(handler));
createSecureServer({}, toNodeListener(handler));

express().use("/blog", toExpressMiddleware(handler) satisfies RequestHandler);
express.Router().use(express.json(), toExpressMiddleware(handler));

fastify().register(toFastifyPlugin(handler), { prefix: "/blog" });
toFastifyPlugin(handler) satisfies FastifyPluginAsync;

new Hono<{ Variables: { user: string } }>().use("/blog/*", toHonoMiddleware(handler));
toHonoMiddleware(handler) satisfies MiddlewareHandler;

// @ts-expect-error: an adapter takes a handler.
toNodeListener(routes);
// @ts-expect-error: one framework's adapter does not fit another.
new Hono().use(toExpressMiddleware(handler));
