// One server's process. It sends its parent its port, and then its CPU time whenever it is asked.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { toNodeListener } from "@switchyard/router/node";
import type { FastifyInstance } from "fastify";
import { expressApp, fastifyApp, honoApp } from "./peer-apps.ts";
import { pageHandler, plainHandler, switchyardInExpress, switchyardInFastify } from "./switchyard-apps.ts";

const SERVERS = {
  "switchyard-node": () => createServer(toNodeListener(plainHandler())),
  "switchyard-hono-server": () => createServer(getRequestListener(plainHandler())),
  "switchyard-page": () => createServer(getRequestListener(pageHandler())),
  "switchyard-express": () => createServer(switchyardInExpress()),
  "switchyard-fastify": () => serverOf(switchyardInFastify()),
  hono: () => createServer(getRequestListener(honoApp().fetch)),
  "hono-native-globals": () => createServer(getRequestListener(honoApp().fetch, { overrideGlobalObjects: false })),
  express: () => createServer(expressApp()),
  fastify: () => serverOf(fastifyApp()),
};

export type ServerName = keyof typeof SERVERS;

async function serverOf(app: FastifyInstance): Promise<Server> {
  await app.ready();
  return app.server;
}

// However the parent ends, this ends with it.
process.on("disconnect", () => process.exit());
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send?.(user + system);
});

const server = await SERVERS[process.argv[2] as ServerName]();
await once(server.listen(0, "127.0.0.1"), "listening");
process.send?.((server.address() as AddressInfo).port);
