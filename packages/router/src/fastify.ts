export type { SharedRouter } from "./adapters/fastify.ts";
export {
  type FastifyArguments,
  type FastifyReply,
  type FastifyRequest,
  type FastifyScope,
  toFastifyPlugin,
} from "./adapters/fastify.ts";
export type { AdapterOptions, FetchHandler } from "./adapters/try-handler.ts";
