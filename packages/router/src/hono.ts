export { type HonoArguments, type HonoContext, toHonoMiddleware } from "./adapters/hono.ts";
export type { AdapterOptions, FetchHandler } from "./adapters/try-handler.ts";
