export {
  type FastifyArguments,
  type FastifyReply,
  type FastifyRequest,
  type FastifyScope,
  toFastifyPlugin,
} from "./adapters/fastify.ts";
export type { SharedRouter } from "./adapters/fastify-catch-all.ts";
export type { AdapterOptions, FetchHandler } from "./adapters/try-handler.ts";
