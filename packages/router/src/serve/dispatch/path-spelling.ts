// A guard in front of the handler compares paths as text. So the handler acts on one spelling of a path only, and
// redirects or refuses the others.

import { replaceAsciiEscapes } from "../../recognize/normalize-path.ts";
import { describe } from "../../support/describe.ts";
import { escapeSegment } from "../../support/escape.ts";
import { MAX_PATH_LENGTH } from "../../support/limits.ts";
import { unescapeText } from "../../support/unescape.ts";
import { escapeLiteral } from "../../table/spelling.ts";
import { ClientError } from "../errors/client-error.ts";

const DOT_SEGMENT = /(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i;

/** Whether a path has a `.` or `..` segment, escaped or not. */
export const hasDotSegment = (path: string): boolean => DOT_SEGMENT.test(path);

/** Returns a path unless it has a dot segment. Node 20's `URL` leaves some unresolved, as in `/.a/../b`. */
export function refuseDotSegments(path: string): string {
  if (!hasDotSegment(path)) return path;
  const message = `The path ${describe(path)} has a "." or ".." segment, which no path may have.`;
  throw new ClientError("invalid_value", message);
}

const EMPTY_SEGMENT = /^[^/]*\/\/[^?#]*\/\//;

/** Whether a URL's path has two slashes in a row. A single slash at its end does not count. */
export const hasEmptySegment = (url: string): boolean => EMPTY_SEGMENT.test(url);

/**
 * A normal path with its needless escapes undone: `/@kim` for `/%40kim`. An escaped dot may be what keeps a suffix
 * from being a format, so the first spelling leaves those, and a second one undoes them too.
 */
export function unescapedSpellings(path: string): string[] {
  // Without this, `%%341` would become the new escape `%41`.
  const unambiguous = path.replace(/%(?![\dA-F]{2})/g, "%25");
  const withEscapedDots = replaceAsciiEscapes(unambiguous, (character, escaped) =>
    character === "/" || character === "." ? escaped : escapeLiteral(character),
  );
  const spellings = new Set([withEscapedDots, withEscapedDots.replaceAll("%2E", ".")]);
  return [...spellings].filter((spelling) => spelling !== unambiguous && spelling.length <= MAX_PATH_LENGTH);
}

/**
 * A normal path in which the escapes that no helper writes are escaped again, so that `/%61dmin` decodes to `/%61dmin`.
 * A constraint that takes the path but not this one took it only by its decoded text.
 */
export function withNeedlessEscapesKept(path: string): string {
  return replaceAsciiEscapes(path, (character, escaped) =>
    character !== "." && escapeSegment(character) === character ? `%25${escaped.slice(1)}` : escaped,
  );
}

/** Whether a normal path hides a name behind needless escapes, as `/%61dmin` hides `admin`. */
export function hidesName(path: string, name: string): boolean {
  return unescapeText(path).split(name).length > path.split(escapeLiteral(name)).length;
}
