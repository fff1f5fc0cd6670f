import { once } from "node:events";
import { createServer, get, type IncomingMessage, type RequestListener } from "node:http";
import { createRequire } from "node:module";
import { type AddressInfo, connect } from "node:net";
import { getRequestListener } from "@hono/node-server";
import express, { type ErrorRequestHandler } from "express";
import fastify, { type FastifyInstance } from "fastify";
import { Hono } from "hono";
import { onTestFinished } from "vitest";
import type { FetchHandler } from "../src/adapters/try-handler.ts";
import { toExpressMiddleware } from "../src/express.ts";
import { toFastifyPlugin } from "../src/fastify.ts";
import { toHonoMiddleware } from "../src/hono.ts";
import { toNodeListener } from "../src/node.ts";

const require = createRequire(import.meta.url);

export const expressVersions: Record<string, typeof express> = {
  "Express 4": require("express4"),
  "Express 5": express,
};

export const honoVersions: Record<string, typeof Hono> = { "Hono 4.0": require("hono-4.0").Hono, Hono };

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

/** Unlike `fetch`, this sends a path exactly as it is given. */
export async function getRaw(origin: string, path: string): Promise<IncomingMessage> {
  const [response] = await once(get(origin, { path }), "response");
  return response.resume();
}

/** Sends the start of a form that asks for DELETE, hangs up, and waits for the server to do the same. */
export async function sendHalfAForm(url: string): Promise<void> {
  const { hostname, host, port, pathname } = new URL(url);
  const headers = `host: ${host}\r\ncontent-type: application/x-www-form-urlencoded\r\ncontent-length: 100`;
  const socket = connect(Number(port), hostname).end(`POST ${pathname} HTTP/1.1\r\n${headers}\r\n\r\n_method=delete&`);
  await once(socket.resume(), "close");
}

type Host = (handler: FetchHandler, prefix?: string) => Promise<string>;

const EARLY_HEADERS = { "set-cookie": "early=1", "x-early": "1", vary: "Origin", link: "</a.css>; rel=preload" };

function onExpress(createApp: typeof express): Host {
  return (handler, prefix = "/") => {
    const app = createApp();
    app.use((_, response, next) => {
      response.set(EARLY_HEADERS);
      next();
    });
    app.use("/admin", (_, response) => void response.sendStatus(401));
    app.use(prefix, toExpressMiddleware(handler, { locals: (request) => ({ user: request.get("x-user") }) }));
    app.use(createApp.text({ type: "*/*" }), (request, response) => void response.status(418).send(request.body));
    app.use(((error, _, response, _next) => void response.status(503).send(error.message)) as ErrorRequestHandler);
    return listen(app);
  };
}

const onFastify: Host = (handler, prefix) => {
  const app = fastify();
  app.addHook("onRequest", async (request, reply) => {
    reply.headers(EARLY_HEADERS);
    if (request.url.startsWith("/admin/")) await reply.code(401).send();
  });
  app.setNotFoundHandler((request, reply) => reply.code(418).send(request.raw));
  app.setErrorHandler((error: Error, _, reply) => reply.code(503).send(error.message));
  app.register(toFastifyPlugin(handler, { locals: (request) => ({ user: request.headers["x-user"] }) }), { prefix });
  return listenFastify(app);
};

function onHono(App: typeof Hono): Host {
  return (handler, prefix = "") => {
    const app = new App();
    app.use((context, next) => {
      for (const [name, value] of Object.entries(EARLY_HEADERS)) context.header(name, value);
      return next();
    });
    app.use("/admin/*", async (context) => context.body(null, 401));
    app.use(
      `${prefix}/*`,
      toHonoMiddleware(handler, { locals: (context) => ({ user: context.req.header("x-user") }) }),
    );
    app.all("*", async (context) => context.text(await context.req.text(), 418));
    app.onError((error, context) => context.text(error.message, 503));
    return listenHono(app);
  };
}

const mapValues = <T>(versions: Record<string, T>, toHost: (version: T) => Host): Record<string, Host> =>
  Object.fromEntries(Object.entries(versions).map(([name, version]) => [name, toHost(version)]));

/**
 * The same app in each framework. It sets some headers before the handler, guards `/admin` with a 401, and passes the
 * `x-user` header on in `locals`. It echoes with a 418 what the handler passes on, and an error's message with a 503.
 */
export const frameworks: Record<string, Host> = {
  ...mapValues(expressVersions, onExpress),
  Fastify: onFastify,
  ...mapValues(honoVersions, onHono),
};

export const hosts: Record<string, Host> = {
  "node:http": (handler) => listen(toNodeListener(handler, { locals: ({ headers }) => ({ user: headers["x-user"] }) })),
  ...frameworks,
};
