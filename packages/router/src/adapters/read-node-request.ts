import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequest } from "@remix-run/node-fetch-server";
import { withoutOrigin } from "../recognize/lazy-request.ts";
import { copyRequest } from "../serve/copy-request.ts";
import { hasDotSegment } from "../serve/path-spelling.ts";
import { plainText } from "../serve/responses.ts";
import { type ParsedRequest, rewriteBody } from "./parsed-body.ts";
import { hasBody, streamBody } from "./stream-body.ts";

/** What a framework knows better than the raw request, under its own setting for proxies. */
export interface RequestAddress {
  readonly url?: string | undefined;
  readonly protocol?: string | undefined;
  readonly host?: string | undefined;
}

export const badRequest = (): Response => plainText(400, "The request's host or path is not valid in a URL.");

/** A Node request as a Fetch one with no body, or `undefined` if its host and path make no URL. */
export function readHead(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  address: RequestAddress = {},
): Request | undefined {
  const url = withoutOrigin(address.url ?? incoming.url ?? "/") || "/";
  const [path = ""] = url.split(/[?#]/, 1);
  // `URL` resolves dots and reads a backslash as a slash. The frameworks do neither, so `/a/../admin` and
  // `/admin\users` would slip past their guard on `/admin`.
  if (!path.startsWith("/") || path.includes("\\") || hasDotSegment(path)) return undefined;
  const protocol = address.protocol && (address.protocol === "https" ? "https:" : "http:");
  const { method = "GET" } = incoming;
  try {
    // The bridge would start on the body at once and leave none for a later handler, so it is shown a GET.
    const bodiless = Object.create(incoming, { method: { value: "GET" }, url: { value: url } });
    const head = createRequest(bodiless, outgoing, { protocol, host: address.host || undefined });
    // A request's signal stops working if the request is collected, so the response holds on to it.
    outgoing.once("close", () => head);
    return method === "GET" ? head : copyRequest(head, { method });
  } catch {
    return undefined;
  }
}

/** Adds the body: as a stream, or written out again if a body parser has already consumed it. */
export async function withBody(
  head: Request,
  incoming: IncomingMessage & ParsedRequest,
  outgoing: ServerResponse,
): Promise<Request> {
  if (!hasBody(incoming)) return head;
  if (incoming.readableEnded) return copyRequest(head, await rewriteBody(incoming, head.headers));
  return copyRequest(head, { body: streamBody(incoming, outgoing) });
}
