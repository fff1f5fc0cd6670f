import type { IncomingMessage, ServerResponse } from "node:http";
import { checkHandler, type FetchHandler } from "./adapters/check-handler.ts";
import { offer } from "./adapters/offer.ts";
import { badRequest, readNodeRequest } from "./adapters/read-node-request.ts";
import { sendNodeResponse } from "./adapters/send-node-response.ts";
import { withoutOrigin } from "./recognize/visit.ts";

/** What the adapter reads of Express's request. */
interface ExpressRequest extends IncomingMessage {
  readonly baseUrl: string;
  readonly originalUrl: string;
  readonly protocol: string;
  readonly host: string;
}

/**
 * Makes a handler into Express 5 middleware. A path that no route takes goes on to `next()`, and the path that it is
 * mounted at becomes the helpers' prefix.
 *
 * @example
 * app.use("/blog", toExpressMiddleware(createHandler(routes, { controllers })));
 */
export function toExpressMiddleware(
  handler: FetchHandler,
): (request: ExpressRequest, response: ServerResponse, next: () => void) => Promise<void> {
  checkHandler("toExpressMiddleware()", handler);
  return async (incoming, outgoing, next) => {
    const { baseUrl, originalUrl, url = "/", protocol, host } = incoming;
    const request = readNodeRequest(incoming, outgoing, { url: originalUrl, protocol, host });
    const division = { prefix: baseUrl, rest: withoutOrigin(url) };
    const response = request ? await offer(handler, request, division) : badRequest();
    if (response) await sendNodeResponse(outgoing, response);
    else next();
  };
}
