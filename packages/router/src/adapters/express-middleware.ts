import type { ServerResponse } from "node:http";
import {
  asError,
  type ExpressArguments,
  type ExpressNext,
  type ExpressRequest,
  prefixedPath,
  readExpressHead,
} from "./express-request.ts";
import { badRequest, withBody } from "./read-node-request.ts";
import { sendNodeResponse } from "./send-node-response.ts";
import { type AdapterOptions, type FetchHandler, readAdapterArguments, tryHandler } from "./try-handler.ts";

/**
 * Makes a handler into middleware for Express 4 or 5. A path that no route takes goes on to `next()`, and the path that
 * it is mounted at becomes the helpers' prefix.
 *
 * @example
 * app.use("/blog", toExpressMiddleware(handler, { locals: (req) => ({ user: req.user }) }));
 */
export function toExpressMiddleware(
  handler: FetchHandler,
  options: AdapterOptions<ExpressArguments> = {},
): (request: ExpressRequest, response: ServerResponse, next: ExpressNext) => Promise<void> {
  const localsFor = readAdapterArguments("toExpressMiddleware()", handler, options);

  async function answer(incoming: ExpressRequest, outgoing: ServerResponse): Promise<Response | undefined> {
    const head = readExpressHead(incoming, outgoing);
    if (!head) return badRequest();
    const request = await withBody(head, incoming, outgoing);
    return tryHandler(handler, request, { ...prefixedPath(incoming), locals: localsFor(incoming, outgoing) });
  }

  // Express 4 ignores a rejected promise, so errors go to `next` by hand.
  return (incoming, outgoing, next) =>
    answer(incoming, outgoing).then(
      (response) => (response ? sendNodeResponse(outgoing, response) : next()),
      (error) => next(asError(error)),
    );
}
