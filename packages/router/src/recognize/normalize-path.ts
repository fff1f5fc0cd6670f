import { MAX_PATH_LENGTH } from "../support/limits.ts";
import { cached } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { unescapeText } from "../support/unescape.ts";
import { escapeLiteral } from "../table/spelling.ts";

export const SLASH = 47;
export const DOT = 46;

/** Anything that normalizing might change. Most paths have none, and cost only this test. */
const UNUSUAL = /[^\w!$&-;=@[\]~]|\/(?:\/|$)/;

/**
 * Spells a path as patterns are spelled: single slashes, none at the end, no query or fragment, and escapes in upper
 * case for all that needs one.
 */
export function normalizePath(given: string): string {
  if (given.length <= MAX_PATH_LENGTH && given[0] === "/" && !UNUSUAL.test(given)) return given;
  const end = given.slice(0, MAX_PATH_LENGTH + 1).search(/[?#]/);
  const raw = checkLength(end === -1 ? given : given.slice(0, end));
  if (/\p{Surrogate}/u.test(raw)) throw new RoutingError("bad_escape", "The path holds a lone surrogate.");
  const path = `/${raw}`
    .replace(/\/{2,}/g, "/")
    .replace(/(?<=.)\/$/s, "")
    .replace(/%[\da-f]{2}|[^\w!$-;=@[\]~]+/gi, (text) => (text[0] === "%" ? text.toUpperCase() : escapeLiteral(text)));
  // Bad escapes are refused wherever they stand, so that the answer does not depend on which route is tried.
  unescapeText(checkLength(path));
  return path;
}

/** Whether a path's slashes are as `normalizePath` leaves them: one at the start, none doubled, and none at the end. */
export function canBeNormal(path: string): boolean {
  return path === "/" || (path.startsWith("/") && !path.endsWith("/") && !path.includes("//"));
}

/** Rewrites the escapes of printable ASCII characters in a normal path. `rewrite` is asked about each only once. */
export function replaceAsciiEscapes(path: string, rewrite: (character: string, escaped: string) => string): string {
  if (!path.includes("%")) return path;
  const rewritten = new Map<string, string>();
  const compute = (escaped: string): string => rewrite(decodeURIComponent(escaped), escaped);
  return path.replace(/%[2-7][\dA-F]/g, (escaped) => cached(rewritten, escaped, compute));
}

function checkLength(path: string): string {
  if (path.length <= MAX_PATH_LENGTH) return path;
  const message = `The path is longer than the limit of ${MAX_PATH_LENGTH} characters.`;
  throw new RoutingError("path_too_long", message, { limit: MAX_PATH_LENGTH });
}

/** A normal path as the app sees it when served under `scriptName`, or `undefined` if it lies outside. */
export function stripScriptName(path: string, scriptName: string | null | undefined): string | undefined {
  const prefix = scriptName ? normalizePath(scriptName) : "/";
  if (prefix === "/") return path;
  return `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length) || "/" : undefined;
}
