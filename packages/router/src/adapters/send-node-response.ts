import type { ServerResponse } from "node:http";
import { sendResponse } from "@remix-run/node-fetch-server";
import { discardBody } from "../serve/responses.ts";
import { additiveHeadersOf, withEarlierHeaders } from "./merge-headers.ts";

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
