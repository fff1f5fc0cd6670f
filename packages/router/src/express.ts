export type { ExpressArguments, ExpressNext, ExpressRequest } from "./adapters/express.ts";
export { toExpressMiddleware } from "./adapters/express.ts";
export {
  type ExpressHandler,
  type ExpressResponse,
  type ExpressRouterOptions,
  toExpressRouter,
} from "./adapters/express-router.ts";
export type { AdapterOptions, FetchHandler } from "./adapters/try-handler.ts";
