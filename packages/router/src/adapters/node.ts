import type { IncomingMessage, ServerResponse } from "node:http";
import { answerError } from "../serve/answer-error.ts";
import { withPlacement } from "../serve/placement.ts";
import { expectResponse } from "../serve/responses.ts";
import { badRequest, readHead, withBody } from "./read-node-request.ts";
import { sendNodeResponse } from "./send-node-response.ts";
import { type AdapterOptions, type FetchHandler, readAdapterArguments } from "./try-handler.ts";

/**
 * Makes a handler into a listener for `node:http` or `node:https`.
 *
 * @example
 * createServer(toNodeListener(createHandler(routes, { controllers }))).listen(3000);
 */
export function toNodeListener(
  handler: FetchHandler,
  options: AdapterOptions<[request: IncomingMessage, response: ServerResponse]> = {},
): (request: IncomingMessage, response: ServerResponse) => void {
  const localsFor = readAdapterArguments("toNodeListener()", handler, options);

  async function answer(incoming: IncomingMessage, outgoing: ServerResponse): Promise<Response> {
    const head = readHead(incoming, outgoing);
    if (!head) return badRequest();
    try {
      const request = await withBody(head, incoming, outgoing);
      const placement = { prefix: "", url: request.url, locals: localsFor(incoming, outgoing) };
      return expectResponse(await handler(withPlacement(request, placement)), "The handler");
    } catch (error) {
      return answerError(error, head);
    }
  }

  return async (incoming, outgoing) => sendNodeResponse(outgoing, await answer(incoming, outgoing));
}
