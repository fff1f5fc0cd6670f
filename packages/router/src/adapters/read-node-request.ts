import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequest } from "@remix-run/node-fetch-server";
import { withoutOrigin } from "../recognize/visit.ts";
import { copyRequest } from "../serve/copy-request.ts";
import { hasDotSegment } from "../serve/dot-segments.ts";
import { plainText } from "../serve/responses.ts";
import { type ParsedRequest, rewriteBody } from "./rewrite-body.ts";

/** What a framework knows better than the raw request, under its own setting for proxies. */
export interface FrameworkView {
  readonly url?: string | undefined;
  readonly protocol?: string | undefined;
  readonly host?: string | undefined;
}

export const badRequest = (): Response => plainText(400, "The request's host or path is not valid in a URL.");

/** A Node request as a Fetch one, or `undefined` if its host and path make no URL. */
export function readNodeRequest(
  incoming: IncomingMessage & ParsedRequest,
  outgoing: ServerResponse,
  view: FrameworkView = {},
): Request | undefined {
  const head = readHead(incoming, outgoing, view);
  if (!head) return undefined;
  const { method = "GET" } = incoming;
  if (!hasBody(incoming)) return method === "GET" ? head : copyRequest(head, { method });
  if (incoming.readableEnded) return copyRequest(head, { method, ...rewriteBody(incoming, head.headers) });
  return copyRequest(head, { method, body: streamBody(incoming, outgoing) });
}

/** The bridge would start on the body at once and leave none for a later handler, so it is shown a GET. */
function readHead(incoming: IncomingMessage, outgoing: ServerResponse, view: FrameworkView): Request | undefined {
  const url = withoutOrigin(view.url ?? incoming.url ?? "/") || "/";
  // `URL` resolves dots and the frameworks do not, so `/a/../admin` would slip past their guard on `/admin`.
  if (!url.startsWith("/") || hasDotSegment(url)) return undefined;
  const protocol = view.protocol && (view.protocol === "https" ? "https:" : "http:");
  try {
    const bodiless = Object.create(incoming, { method: { value: "GET" }, url: { value: url } });
    const head = createRequest(bodiless, outgoing, { protocol, host: view.host || undefined });
    // A request's signal stops working if the request is collected, so the response holds on to it.
    outgoing.once("close", () => head);
    return head;
  } catch {
    return undefined;
  }
}

function hasBody({ method, headers, httpVersionMajor }: IncomingMessage): boolean {
  if (method === "GET" || method === "HEAD") return false;
  return httpVersionMajor > 1 || "transfer-encoding" in headers || Number(headers["content-length"]) > 0;
}

/** Touches the socket only when it is read. */
function streamBody(incoming: IncomingMessage, outgoing: ServerResponse): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  const start = (): AsyncIterator<Uint8Array> => {
    const iterator = incoming.iterator({ destroyOnReturn: false });
    // What the action leaves unread would block the connection's next request.
    outgoing.once("finish", () => iterator.return?.().then(() => incoming.resume()));
    return iterator;
  };
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        chunks ??= start();
        const { done, value } = await chunks.next();
        if (!done) controller.enqueue(value);
        else if (incoming.readableEnded) controller.close();
        else controller.error(new DOMException("The response ended before the body was read.", "AbortError"));
      },
    },
    { highWaterMark: 0 },
  );
}
