import { describe } from "../support/describe.ts";
import { RoutingError } from "../support/routing-error.ts";
import { ClientError } from "./client-error.ts";

/** The parts of a request to replace. */
export interface RequestChanges {
  readonly url?: string;
  readonly method?: string;
  readonly headers?: Headers;
  readonly body?: BodyInit | null;
}

/** Verbs that a server may receive, but that the constructor refuses. */
const UNCONSTRUCTIBLE = /^(CONNECT|TRACE|TRACK)$/;

/** A request with some parts changed. It shares the body's stream, and reads none of it. */
export function copyRequest(request: Request, changes: RequestChanges): Request {
  const { url = request.url, method = request.method, headers = request.headers } = changes;
  const { body = request.bodyUsed ? null : request.body } = changes;
  const { signal } = request;
  const init = { method: UNCONSTRUCTIBLE.test(method) ? "POST" : method, headers, body, signal, duplex: "half" };
  // On Node, a copy's own signal stops following once the copy is collected, though an action may still listen to it.
  return Object.defineProperties(new Request(url, init), { method: { value: method }, signal: { value: signal } });
}

/** A body that cannot be recovered. Reading it fails, so an action that needs no body still works. */
export function unreadableBody(message: string): ReadableStream<Uint8Array> {
  return new ReadableStream({ start: (controller) => controller.error(new RoutingError("body_consumed", message)) });
}

/** A URL with the protocol and host that a proxy reports. */
export function forwardedUrl(given: string, headers: Headers): string {
  const url = new URL(given);
  const protocol = firstForwarded(headers.get("x-forwarded-proto")) ?? url.protocol.slice(0, -1);
  const origin = `${protocol}://${firstForwarded(headers.get("x-forwarded-host")) ?? url.host}`;
  if (/^https?:\/\/[^/\\?#@\s]+$/i.test(origin) && URL.canParse(origin)) return origin + url.pathname + url.search;
  const message = `The forwarded headers give ${describe(origin)}. Expected http or https, and a host with no path.`;
  throw new ClientError("invalid_url_option", message, { origin });
}

/** Each proxy adds to a forwarded header, so its first value is the one that the client used. */
export function firstForwarded(header: string | null | undefined): string | undefined {
  return header?.split(",", 1)[0]?.trim() || undefined;
}
