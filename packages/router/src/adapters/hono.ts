import { copyRequest, unreadableBody } from "../serve/http/copy-request.ts";
import { ownResponse } from "../serve/http/responses.ts";
import { addEarlierHeaders } from "./merge-headers.ts";
import {
  type AdapterOptions,
  type FetchHandler,
  pathSegments,
  readAdapterArguments,
  splitAfter,
  tryHandler,
} from "./try-handler.ts";

// The app's `locals` gets Hono's own type.
// biome-ignore lint/suspicious/noTsIgnore: the types are optional. Only a comment of this form stays in the declarations.
/** @ts-ignore */
export type HonoArguments = [context: import("hono").Context];

/** What the adapter uses of Hono's context. */
export interface HonoContext {
  readonly req: {
    readonly raw: Request;
    readonly routePath: string;
    readonly bodyCache: object;
    param(name: string): string | undefined;
  };
  readonly env?: unknown;
  readonly executionCtx?: unknown;
  newResponse(body: null): Response;
  get res(): Response;
  set res(response: Response | undefined);
}

/**
 * Makes a handler into middleware for Hono 4. A path that no route takes goes on to `next()`, and what comes before the
 * `/*` of its own path becomes the helpers' prefix.
 *
 * @example
 * app.use("/blog/*", toHonoMiddleware(handler, { locals: (c) => ({ user: c.get("user") }) }));
 */
export function toHonoMiddleware(
  handler: FetchHandler,
  options: AdapterOptions<HonoArguments> = {},
): (context: HonoContext, next: () => Promise<void>) => Promise<void> {
  const localsFor = readAdapterArguments("toHonoMiddleware()", handler, options);
  return async (context, next) => {
    const request = await readRequest(context);
    const response = await tryHandler(handler, request, {
      ...splitAfter(prefixLength(context), request),
      locals: localsFor(context),
      serverArguments: [context.env, executionContextOf(context)],
    });
    if (!response) return next();

    // Middleware around this one may go on to set headers.
    const merged = ownResponse(response);
    // In early versions of Hono 4, `context.res` lacks what `context.header()` has set.
    addEarlierHeaders(merged.headers, context.newResponse(null).headers);
    // Unless it is cleared first, Hono lets the earlier headers replace ours, cookies and all.
    context.res = undefined;
    context.res = merged;
  };
}

/** One segment of a Hono pattern. A param's RegExp, in braces, may hold slashes and one level of braces. */
const PATTERN_SEGMENT = /\/(?::(\w+)\{(?:[^{}]|\{[^{}]*\})*\}|[^/]+)/g;

/** How many segments of the path stand before the `/*` of the middleware's pattern. */
function prefixLength({ req }: HonoContext): number {
  if (!req.routePath.endsWith("/*")) return 0;
  const segments = pathSegments(req.raw);
  let length = 0;
  for (const [, name] of req.routePath.slice(0, -"/*".length).matchAll(PATTERN_SEGMENT)) {
    // A param with a RegExp may span segments. Hono decodes its value, so an escaped slash counts as one too.
    let pieces = name ? (req.param(name) ?? "").split("/").length : 1;
    while (pieces > 0 && length < segments.length) {
      pieces -= segments[length]?.split(/%2F/i).length ?? 1;
      length++;
    }
  }
  return length;
}

/** The getter throws on a server that gives no execution context. */
function executionContextOf(context: HonoContext): unknown {
  try {
    return context.executionCtx;
  } catch {
    return undefined;
  }
}

/** The forms in which Hono keeps a body that has been read, the most faithful first. */
const CACHED_BODIES = ["arrayBuffer", "blob", "text", "formData", "json"];

/** The request, with its body put back if earlier middleware has read it. */
async function readRequest({ req: { raw, bodyCache } }: HonoContext): Promise<Request> {
  if (!raw.bodyUsed) return raw;
  const headers = new Headers(raw.headers);
  headers.delete("content-length");
  const form = CACHED_BODIES.find((key) => key in bodyCache);
  const cached = form && (await Promise.resolve(Reflect.get(bodyCache, form)).catch(() => undefined));
  if (cached === undefined) {
    const message = "Earlier middleware has consumed the request's body. Have it read c.req.text(), which Hono keeps.";
    return copyRequest(raw, { headers, body: unreadableBody(message) });
  }
  if (form !== "formData")
    return copyRequest(raw, { headers, body: form === "json" ? JSON.stringify(cached) : cached });

  const isMultipart = /^multipart\//i.test(headers.get("content-type") ?? "");
  // A multipart form gets a new boundary, and with it a new content type.
  if (isMultipart) headers.delete("content-type");
  return copyRequest(raw, { headers, body: isMultipart ? cached : new URLSearchParams(cached) });
}
