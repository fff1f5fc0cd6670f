import { escapeText } from "../support/escape.ts";

/** Escapes literal path text. Patterns and requests both pass through here, so that equal text compares equal. */
export function escapeLiteral(text: string): string {
  return escapeText(text, /[?#]/g).replace(/%5[BD]/g, decodeURIComponent);
}

/** Rewrites Express's `{/:id}` as Rails' `(/:id)`, the one spelling that the rest of the router reads. */
export function toRailsGroups(pattern: string): string {
  return pattern.replace(/\\.|[{}]/gs, (found) => (found === "{" ? "(" : found === "}" ? ")" : found));
}

/**
 * Joins pieces of a pattern with single slashes. A slash before an optional group moves inside it: `posts` and
 * `(:page)` give `/posts(/:page)`. A pattern that is all optional keeps it outside, as `/(:locale)`, to match `/`.
 */
export function joinPattern(...pieces: readonly string[]): string {
  const path = `/${pieces.join("/")}`.replace(/\/{2,}/g, "/").replace(/(?<=.)\/$/s, "");
  if (!path.includes("(")) return path;
  const slashesInside = path.replace(/\/(\(+)\/?/g, "$1/");
  return /^\(+[^()][^)]*\)(\(+\/:[^)]+\))*$/.test(slashesInside)
    ? slashesInside.replace(/^(\(+)\//, "/$1")
    : slashesInside;
}
