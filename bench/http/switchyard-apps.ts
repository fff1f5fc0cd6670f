import { type ActionContext, createHandler, defineApp, type Middleware } from "@switchyard/router";
import { toExpressRouter } from "@switchyard/router/express";
import { type FetchHandler, toFastifyPlugin } from "@switchyard/router/fastify";
import express, { type Express } from "express";
import Fastify, { type FastifyInstance } from "fastify";
import { expressActions, expressStamp } from "./peer-apps.ts";
import { drawSite, findComment, findParent, HEADER, type JsonBody, MODELS } from "./site.ts";

const stamp: Middleware = async (_, next) => {
  const response = await next();
  response.headers.set(HEADER.name, HEADER.value);
  return response;
};

const readTitle = async (request: Request): Promise<string> => ((await request.json()) as JsonBody).title;

const forEachModel = <Controller>(controller: Controller): Record<string, Controller> =>
  Object.fromEntries(MODELS.map((model) => [`${model}s`, controller]));

export function plainHandler(): FetchHandler {
  const controllers = forEachModel({
    show: ({ params }: ActionContext) => Response.json({ id: params.id }),
    create: async ({ request }: ActionContext) => Response.json({ title: await readTitle(request) }),
  });
  return createHandler(drawSite(), { controllers, middleware: { stamp } });
}

export function pageHandler(): FetchHandler {
  const routes = drawSite();
  let app = defineApp(routes);
  for (const model of MODELS) app = app.withLoader(model, ({ value }) => findParent(value));
  app = app.withLoader("comment", ({ value, parents }) => findComment(value, `${Object.keys(parents)[0]}_id`));
  const comments = {
    show: ({ records, query }: ActionContext) => Response.json({ comment: records?.comment, query }),
    reply: async ({ records, query, request }: ActionContext) =>
      Response.json({ comment: records?.comment, query, title: await readTitle(request) }),
  };
  return createHandler(routes, { ...app, controllers: { comments }, middleware: { stamp } });
}

export function switchyardInExpress(): Express {
  const options = { controllers: forEachModel(expressActions), middleware: { stamp: expressStamp } };
  return express().use(express.json()).use(toExpressRouter(drawSite(), options));
}

export function switchyardInFastify(): FastifyInstance {
  return Fastify().register(toFastifyPlugin(plainHandler()));
}
