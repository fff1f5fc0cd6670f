import type { IncomingMessage, ServerResponse } from "node:http";
import { checkHandler, type FetchHandler } from "./adapters/check-handler.ts";
import { badRequest, readNodeRequest } from "./adapters/read-node-request.ts";
import { sendNodeResponse } from "./adapters/send-node-response.ts";
import { answerError } from "./serve/answer-error.ts";
import { expectResponse } from "./serve/responses.ts";

/**
 * Makes a handler into a listener for `node:http` or `node:https`.
 *
 * @example
 * createServer(toNodeListener(createHandler(routes, { controllers }))).listen(3000);
 */
export function toNodeListener(handler: FetchHandler): (request: IncomingMessage, response: ServerResponse) => void {
  checkHandler("toNodeListener()", handler);

  async function answer(request: Request): Promise<Response> {
    try {
      return expectResponse(await handler(request), "The handler");
    } catch (error) {
      return answerError(error, request);
    }
  }

  return async (incoming, outgoing) => {
    const request = readNodeRequest(incoming, outgoing);
    await sendNodeResponse(outgoing, request ? await answer(request) : badRequest());
  };
}
