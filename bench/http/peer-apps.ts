import { sValidator } from "@hono/standard-validator";
import express, { type Express, type RequestHandler } from "express";
import Fastify, { type FastifyInstance } from "fastify";
import { Hono } from "hono";
import { findComment, findParent, HEADER, type JsonBody, listPeerRoutes, PageQuery } from "./site.ts";

export function honoApp(): Hono {
  const app = new Hono().use(async (c, next) => {
    await next();
    c.res.headers.set(HEADER.name, HEADER.value);
  });
  for (const { method, path, action, parentParam } of listPeerRoutes()) {
    if (parentParam) {
      app.on(method, path, sValidator("query", PageQuery), async (c) => {
        const parent = await findParent(c.req.param(parentParam) ?? "");
        const comment = await findComment(c.req.param("id") ?? "", parentParam);
        if (comment[parentParam] !== parent.id) return c.notFound();
        const query = c.req.valid("query");
        if (action === "show") return c.json({ comment, query });
        return c.json({ comment, query, title: (await c.req.json<JsonBody>()).title });
      });
    } else if (action === "create") {
      app.on(method, path, async (c) => c.json({ title: (await c.req.json<JsonBody>()).title }));
    } else {
      app.on(method, path, (c) => c.json({ id: c.req.param("id") }));
    }
  }
  return app;
}

/** Express has sent the headers by the time that `next()` returns, so its middleware sets them first. */
export const expressStamp: RequestHandler = (_, res, next) => {
  res.setHeader(HEADER.name, HEADER.value);
  next();
};

export const expressActions: Readonly<Record<"show" | "create", RequestHandler>> = {
  show: (req, res) => res.json({ id: req.params.id }),
  create: (req, res) => res.json({ title: req.body.title }),
};

export function expressApp(): Express {
  const app = express().use(express.json()).use(expressStamp);
  for (const { method, path, action } of listPeerRoutes()) {
    app[method](path, action === "create" ? expressActions.create : expressActions.show);
  }
  return app;
}

export function fastifyApp(): FastifyInstance {
  const app = Fastify().addHook("onSend", (_, reply, payload, done) => {
    reply.header(HEADER.name, HEADER.value);
    done(null, payload);
  });
  for (const { method, path, action } of listPeerRoutes()) {
    if (action === "create") app[method]<{ Body: JsonBody }>(path, ({ body }) => ({ title: body.title }));
    else app[method]<{ Params: { id?: string } }>(path, ({ params }) => ({ id: params.id }));
  }
  return app;
}
