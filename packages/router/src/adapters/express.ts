import type { IncomingMessage, ServerResponse } from "node:http";
import { withoutOrigin } from "../recognize/lazy-request.ts";
import { firstForwarded } from "../serve/http/copy-request.ts";
import { answerBadAddress, sendNodeResponse } from "./node.ts";
import { type NodeRequest, readHead, withBody } from "./node-request.ts";
import {
  type AdapterOptions,
  type FetchHandler,
  type PrefixedPath,
  readAdapterArguments,
  tryHandler,
} from "./try-handler.ts";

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
    if (!head) return answerBadAddress(handler, incoming, outgoing);
    const request = await withBody(head);
    return tryHandler(handler, request, { ...prefixedPath(incoming), locals: localsFor(incoming, outgoing) });
  }

  // Express 4 ignores a rejected promise, so errors go to `next` by hand.
  return (incoming, outgoing, next) =>
    answer(incoming, outgoing).then(
      (response) => (response ? sendNodeResponse(outgoing, response) : next()),
      (error) => next(asError(error)),
    );
}

/** What the adapters read of Express's request. */
export interface ExpressRequest extends IncomingMessage {
  readonly baseUrl: string;
  readonly originalUrl: string;
  readonly protocol: string;
  readonly app?: { get(setting: string): unknown };
}

// The app's own functions get Express's types, with whatever the app has added to them.
// biome-ignore lint/suspicious/noTsIgnore: the types are optional. Only a comment of this form stays in the declarations.
/** @ts-ignore */
export type ExpressArguments = [request: import("express").Request, response: import("express").Response];

/** Express's `next`. With an error, it goes to the app's error middleware. */
export type ExpressNext = (error?: unknown) => void;

const QUERY = /[?#].*/s;

/** The request with its whole URL and no body, or `undefined` if its host and path make no URL. */
export function readExpressHead(incoming: ExpressRequest, outgoing: ServerResponse): NodeRequest | undefined {
  const { originalUrl, protocol } = incoming;
  // Express takes a prefix off `req.url`, and reads the query from it, where earlier middleware may have changed it.
  const url = originalUrl.replace(QUERY, "") + (QUERY.exec(incoming.url ?? "")?.[0] ?? "");
  return readHead(incoming, outgoing, { url, protocol, host: forwardedHost(incoming) });
}

/** `req.host` drops the port in Express 4, so this reads the header under the app's own "trust proxy" setting. */
function forwardedHost({ app, headers, socket }: ExpressRequest): string | undefined {
  const trusts = app?.get("trust proxy fn");
  const isTrusted = typeof trusts === "function" && trusts(socket.remoteAddress, 0);
  return isTrusted ? firstForwarded(headers["x-forwarded-host"]?.toString()) : undefined;
}

export function prefixedPath({ baseUrl, url = "/" }: ExpressRequest): PrefixedPath {
  return { prefix: baseUrl, rest: withoutOrigin(url) };
}

/** What to give `next` for a thrown value. No throw may be taken to mean "go on". */
export function asError(thrown: unknown): unknown {
  return isFailure(thrown) ? thrown : new Error(String(thrown), { cause: thrown });
}

/** Whether Express takes what is given to `next` for an error. */
export const isFailure = (signal: unknown): boolean => Boolean(signal) && signal !== "route" && signal !== "router";
