export { toNodeListener } from "./adapters/node.ts";
export type { AdapterOptions, FetchHandler } from "./adapters/try-handler.ts";
