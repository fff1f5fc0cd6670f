import { normalizePath } from "../recognize/normalize-path.ts";
import type { Locals } from "../table/endpoints.ts";
import { copyRequest } from "./copy-request.ts";

/**
 * What a mount or an adapter tells the handler inside it. It is stored on the request, so that it also reaches a
 * handler that the app has wrapped in a function of its own.
 */
export interface Handoff {
  /** What was taken off the front of the request's path. */
  readonly prefix: string;
  /** The request's whole URL, with the prefix. */
  readonly url: string;
  /** Gives the request's `locals`. It is called only once a route has matched. */
  readonly locals?: (() => Locals | Promise<Locals>) | undefined;
  /** What the server passed to `fetch` after the request, such as a worker's `env`. */
  readonly serverArguments?: readonly unknown[] | undefined;
  /** Called when no route takes the path by any verb. The body is then unread. */
  readonly onMiss?: () => void;
}

const HANDOFF: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.placement");

/** The request as an app under a prefix sees it, with only `rest` for a path and query. */
export function requestUnderPrefix(request: Request, rest: string, handoff: Handoff): Request {
  return withHandoff(copyRequest(request, { url: new URL(request.url).origin + rest }), handoff);
}

/** Stores a handoff on a request that the caller has made itself. */
export function withHandoff(request: Request, handoff: Handoff): Request {
  return Object.assign(request, { [HANDOFF]: handoff });
}

export function handoffOf(request: Request & { readonly [HANDOFF]?: Handoff }): Handoff | undefined {
  return request[HANDOFF];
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
