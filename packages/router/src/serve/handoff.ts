import { withoutOrigin } from "../recognize/lazy-request.ts";
import { normalizePath } from "../recognize/normalize-path.ts";
import type { DeferredRequest } from "../recognize/request-head.ts";
import type { Locals } from "../table/endpoints.ts";
import type { ClientError } from "./errors/client-error.ts";
import { type ChangedRequest, withUrl } from "./http/copy-request.ts";
import { overrideProperty } from "./http/override-property.ts";

/** A host's request that has yet to become a Fetch one, and can do so under any URL and verb. */
export interface DeferredSource extends DeferredRequest {
  toRequest(url?: string, method?: string): Request;
}

/** What a host gives a handler. */
export type RequestSource = Request | DeferredSource;

/**
 * What a mount or an adapter tells the handler inside it. It is stored on the request, so that it also reaches a
 * handler that the app has wrapped in a function of its own.
 */
export interface Handoff {
  /** What was taken off the front of the request's path. */
  readonly prefix: string;
  /** The path and query that follow the prefix. */
  readonly rest: string;
  /** The request's whole URL, with the prefix. */
  readonly url: string;
  /** Gives the request's `locals`. It is called only once a route has matched. */
  readonly locals?: (() => Locals | Promise<Locals>) | undefined;
  /** What the server passed to `fetch` after the request, such as a worker's `env`. */
  readonly serverArguments?: readonly unknown[] | undefined;
  /** Called when no route takes the path by any verb. The body is then unread. */
  readonly onMiss?: (() => void) | undefined;
  /** Set if the host could not read the request. It gives the error to answer with. */
  readonly refusal?: (() => ClientError) | undefined;
}

/** A handler's own work, once it knows what was handed to it. */
export type Serve = (
  request: RequestSource,
  handoff: Handoff | undefined,
  serverArguments: readonly unknown[],
) => Promise<Response>;

const HANDOFF: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.handoff");
const ENTRY: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.entry");

/** Makes the function that servers call. `handOver` can tell it from any function that is wrapped around it. */
export function toHandler(serve: Serve): (request: Request, ...serverArguments: unknown[]) => Promise<Response> {
  const handler = (request: Request & { readonly [HANDOFF]?: Handoff }, ...serverArguments: unknown[]) =>
    serve(request, request?.[HANDOFF], serverArguments);
  return Object.defineProperty(handler, ENTRY, { value: { handler, serve } });
}

/**
 * Has an app answer a request under a prefix. `call` gets the request with only `rest` for a path and query. That takes
 * a new request if there is a prefix, so one of our own handlers gets the original instead, and is told the rest.
 */
export async function handOver<Answer>(
  app: object & { readonly [ENTRY]?: { readonly handler: unknown; readonly serve: Serve } },
  source: RequestSource,
  given: Omit<Handoff, "url">,
  call: (request: Request) => Answer | Promise<Answer>,
): Promise<Answer | Response> {
  const { url } = source;
  const { prefix, rest, locals, serverArguments, onMiss, refusal } = given;
  const whole = withoutOrigin(url);
  const innerUrl = rest === whole ? url : new URL(url.slice(0, -whole.length) + rest).href;
  const handoff = { prefix, rest: withoutOrigin(innerUrl), url, locals, serverArguments, onMiss, refusal };
  const entry = app[ENTRY];
  if (entry?.handler === app) return entry.serve(source, handoff, []);

  const inner: ChangedRequest =
    "isDeferred" in source ? { request: source.toRequest(innerUrl) } : withUrl(source, innerUrl);
  const unmark = overrideProperty(inner.request, HANDOFF, handoff);
  try {
    return await call(inner.request);
  } finally {
    // The original goes back to its owner, who may offer it to another handler.
    if (inner.request === source) unmark();
    inner.undo?.();
  }
}

/**
 * The `scriptName` of a route set that is served under a prefix. The prefix replaces a configured `scriptName`, so that
 * it never appears twice. The exception is a `scriptName` that ends in the prefix: it also holds a proxy's prefix.
 */
export function scriptNameUnder(prefix: string, configured: string | null | undefined): string {
  const own = asScriptName(configured ?? "");
  const outer = asScriptName(prefix);
  return own.endsWith(outer) ? own : outer;
}

function asScriptName(path: string): string {
  return path && normalizePath(path).replace(/^\/$/, "").replace(/[[\]]/g, encodeURIComponent);
}
