import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { ClientError } from "../serve/errors/client-error.ts";

export function hasBody({ method, headers, httpVersionMajor }: IncomingMessage): boolean {
  if (method === "GET" || method === "HEAD") return false;
  return httpVersionMajor > 1 || "transfer-encoding" in headers || Number(headers["content-length"]) > 0;
}

export function bodyTooLarge(limit: number): ClientError {
  return new ClientError("body_too_large", `The request's body is over the limit of ${limit} bytes.`, { limit });
}

/** A Node stream as a body, which touches the stream only when it is read. It fails once it is over `limit` bytes. */
export function streamBody(
  source: Readable,
  outgoing: ServerResponse,
  limit: number = Number.POSITIVE_INFINITY,
): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  let size = 0;
  const start = (): AsyncIterator<Uint8Array> => {
    const iterator = source.iterator({ destroyOnReturn: false });
    // What the action leaves unread would block the connection's next request.
    outgoing.once("finish", () => iterator.return?.().then(() => source.resume()));
    return iterator;
  };
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        chunks ??= start();
        const { done, value } = await chunks.next().catch(blameSender);
        if (done && source.readableEnded) return controller.close();
        if (done) throw new DOMException("The response ended before the body was read.", "AbortError");
        const bytes = typeof value === "string" ? new TextEncoder().encode(value) : value;
        size += bytes.length;
        if (size > limit) throw bodyTooLarge(limit);
        controller.enqueue(bytes);
      },
    },
    { highWaterMark: 0 },
  );
}

/** A decoder in front of us, such as @fastify/compress, marks its error with a 400 when the bytes are malformed. */
function blameSender(error: Error & { readonly statusCode?: number }): never {
  if (error.statusCode !== 400) throw error;
  throw new ClientError("bad_query", `The request's body cannot be decoded: ${error.message}`, { cause: error });
}

/**
 * Reads about `size` bytes of a request, or all of a shorter one, and puts them back for the next reader.
 *
 * @returns `undefined` if the client hangs up first.
 */
export function peekBody(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  size: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  // Node discards an unread body by itself, but not one that has been touched. It would block the next request.
  outgoing.once("finish", () => incoming.resume());
  return new Promise((resolve) => {
    const chunks: Uint8Array[] = [];
    let length = 0;
    const finish = (start?: Uint8Array<ArrayBuffer>): void => {
      incoming.off("readable", readMore).off("close", finish);
      // A drained stream ends on the next tick, unless the bytes are back by then.
      if (start?.length) incoming.unshift(start);
      resolve(start);
    };
    const readMore = (): void => {
      while (incoming.readableLength > 0) {
        const chunk: Uint8Array = incoming.read();
        chunks.push(chunk);
        length += chunk.length;
      }
      if (incoming.complete || length > size) finish(Buffer.concat(chunks));
    };
    if (incoming.destroyed) return finish();
    // Any read at the end of an empty body ends the stream, and Express 4's parsers refuse one that has ended. Listening
    // makes such a read on the next tick, unless one is under way.
    if (incoming.complete) return readMore();
    incoming.read(0);
    incoming.on("readable", readMore).on("close", finish);
  });
}
