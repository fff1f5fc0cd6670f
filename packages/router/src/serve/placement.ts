import { normalizePath } from "../recognize/normalize-path.ts";
import { copyRequest } from "./copy-request.ts";

/**
 * Where a mount or a framework has put an app. It travels on the request, and so reaches a handler through any
 * function that the user wraps around it.
 */
export interface Placement {
  /** What was taken off the front of the request's path. */
  readonly prefix: string;
  /** The URL before that. */
  readonly url: string;
  /** Called when no route takes the path by any verb. The body is then unread. */
  readonly onMiss?: () => void;
}

const PLACEMENT = Symbol.for("switchyard.placement");

/** The request as an app under a prefix sees it, with only `rest` for a path and query. */
export function placeRequest(request: Request, rest: string, placement: Placement): Request {
  const inner = copyRequest(request, { url: new URL(request.url).origin + rest });
  return Object.assign(inner, { [PLACEMENT]: placement });
}

export function placementOf(request: Request): Placement | undefined {
  return Reflect.get(request, PLACEMENT);
}

/**
 * The `scriptName` of a set that is served under a prefix. The prefix replaces a configured one, so that it never
 * appears twice, unless that one ends in it and so knows of a proxy further out.
 */
export function scriptNameUnder(prefix: string, configured: string | null | undefined): string {
  const own = asScriptName(configured ?? "");
  const outer = asScriptName(prefix);
  return own.endsWith(outer) ? own : outer;
}

function asScriptName(path: string): string {
  return path && normalizePath(path).replace(/^\/$/, "").replace(/[[\]]/g, encodeURIComponent);
}
