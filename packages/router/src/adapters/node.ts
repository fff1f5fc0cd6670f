import type { IncomingMessage, ServerResponse } from "node:http";
import { sendResponse } from "@remix-run/node-fetch-server";
import { answerError } from "../serve/answer-error.ts";
import { withHandoff } from "../serve/handoff.ts";
import { discardBody, expectResponse } from "../serve/responses.ts";
import { additiveHeadersOf, withEarlierHeaders } from "./merge-headers.ts";
import { badRequest, readHead, withBody } from "./node-request.ts";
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
      const handoff = { prefix: "", url: request.url, locals: localsFor(incoming, outgoing) };
      return expectResponse(await handler(withHandoff(request, handoff)), "The handler");
    } catch (error) {
      return answerError(error, head);
    }
  }

  return async (incoming, outgoing) => sendNodeResponse(outgoing, await answer(incoming, outgoing));
}

/** Streams a response out. If its body fails, the connection is cut, so that no client takes a part for the whole. */
export async function sendNodeResponse(outgoing: ServerResponse, response: Response): Promise<void> {
  if (outgoing.destroyed) return discardBody(response);
  try {
    const sent = sendResponse(outgoing, withEarlierHeaders(response, additiveHeadersOf(outgoing)));
    // Node holds the headers back for the first chunk, and a stream of events may be long in having one.
    if (response.headers.get("content-type")?.startsWith("text/event-stream")) outgoing.flushHeaders();
    await sent;
  } catch (error) {
    if (!outgoing.destroyed) console.error(error);
    outgoing.destroy();
  }
}
