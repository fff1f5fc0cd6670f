// The adapters name no framework's types, so that they build without them. These prove that they fit all the same.
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import express, { type ErrorRequestHandler, type RequestHandler } from "express";
import fastify, { type FastifyPluginAsync } from "fastify";
import { Hono, type MiddlewareHandler } from "hono";
import { expectTypeOf } from "vitest";
import { toExpressMiddleware, toExpressRouter } from "../express.ts";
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

// `locals` gets the framework's own types.
express().use(toExpressMiddleware(handler, { locals: (req, res) => ({ ip: req.ip, user: res.locals.user }) }));
express().use("/blog", toExpressMiddleware(handler, { locals: async (req) => ({ ip: req.ip }) }));
fastify().register(toFastifyPlugin(handler, { locals: (request, reply) => ({ id: request.id, log: reply.log }) }));
new Hono<{ Variables: { user: string } }>().use(
  "/blog/*",
  toHonoMiddleware(handler, { locals: (c) => ({ user: c.get("user") satisfies string }) }),
);
createServer(toNodeListener(handler, { locals: (request) => ({ ip: request.socket.remoteAddress }) }));

const requireLogin: RequestHandler = (_req, _res, next) => next();
const onError: ErrorRequestHandler = (error, _req, _res, next) => next(error);
const show = (req: express.Request<{ id: string }>, res: express.Response) => res.json(req.params.id);
express().use(
  toExpressRouter(routes, {
    controllers: {
      posts: {
        show,
        index: (req, res) => res.json(req.query),
        create: [[requireLogin], (req, res) => res.json(req.body), onError],
      },
    },
    middleware: {
      requireLogin,
      parse: [express.json(), express.urlencoded()],
      onError,
      nested: [
        [requireLogin, [onError]],
        (req, _res, next) => next(req.query.error),
        (_error: Error, _req: express.Request, res: express.Response, _next: express.NextFunction) => res.end(),
      ],
      log(req, _res, next) {
        expectTypeOf(req.ip).toEqualTypeOf<string | undefined>();
        next();
      },
    },
  }),
);
const router = toExpressRouter(routes, { controllers: { posts: { show } }, middleware: { requireLogin } });
express().use("/blog", router);

// @ts-expect-error: an adapter takes a handler.
toNodeListener(routes);
// @ts-expect-error: one framework's adapter does not fit another.
new Hono().use(toExpressMiddleware(handler));
