import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import fastify, { type FastifyInstance } from "fastify";
import { Hono } from "hono";
import { onTestFinished } from "vitest";
import type { FetchHandler } from "../src/adapters/check-handler.ts";
import { toExpressMiddleware } from "../src/express.ts";
import { toFastifyPlugin } from "../src/fastify.ts";
import { toHonoMiddleware } from "../src/hono.ts";
import { toNodeListener } from "../src/node.ts";

/** Serves on loopback until the test ends, and gives the origin. */
export async function listen(listener: RequestListener): Promise<string> {
  const server = createServer({ maxHeaderSize: 65_536 }, listener).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export async function listenFastify(app: FastifyInstance): Promise<string> {
  await app.ready();
  return listen(app.routing);
}

export const listenHono = (app: Hono): Promise<string> =>
  listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));

type Host = (handler: FetchHandler, prefix?: string) => Promise<string>;

/** Each sets a cookie and a header before the handler, and echoes with a 418 what the handler passes on. */
export const frameworks: Record<string, Host> = {
  Express(handler, prefix = "/") {
    const app = express();
    app.use((_, response, next) => {
      response.append("set-cookie", "early=1").set("x-early", "1");
      next();
    });
    app.use(prefix, toExpressMiddleware(handler));
    app.use(express.text({ type: "*/*" }), (request, response) => void response.status(418).send(request.body));
    return listen(app);
  },
  Fastify(handler, prefix) {
    const app = fastify();
    app.addHook("onRequest", async (_, reply) => void reply.headers({ "set-cookie": "early=1", "x-early": "1" }));
    app.register(toFastifyPlugin(handler), { prefix });
    app.setNotFoundHandler((request, reply) => reply.code(418).send(request.raw));
    return listenFastify(app);
  },
  Hono(handler, prefix = "") {
    const app = new Hono();
    app.use((context, next) => {
      context.header("set-cookie", "early=1");
      context.header("x-early", "1");
      return next();
    });
    app.use(`${prefix}/*`, toHonoMiddleware(handler));
    app.all("*", async (context) => context.text(await context.req.text(), 418));
    return listenHono(app);
  },
};

export const hosts: Record<string, Host> = { "node:http": (handler) => listen(toNodeListener(handler)), ...frameworks };
