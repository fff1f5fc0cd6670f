export type { ExpressArguments, ExpressNext, ExpressRequest } from "./adapters/express.ts";
export { toExpressMiddleware } from "./adapters/express.ts";
export type { ExpressResponse } from "./adapters/express-host.ts";
export { type ExpressHandler, type ExpressRouterOptions, toExpressRouter } from "./adapters/express-router.ts";
export type { AdapterOptions, FetchHandler } from "./adapters/try-handler.ts";
