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
 * Joins pieces of a pattern with single slashes. A slash before an optional group moves inside it, so that it goes
 * when the group does; a pattern that is optional throughout keeps it outside, so that it can be `/`.
 */
export function joinPattern(...pieces: readonly string[]): string {
  const path = `/${pieces.join("/")}`.replace(/\/{2,}/g, "/").replace(/(?<=.)\/$/s, "");
  if (!path.includes("(")) return path;
  const tucked = path.replace(/\/(\(+)\/?/g, "$1/");
  return /^\(+[^()][^)]*\)(\(+\/:[^)]+\))*$/.test(tucked) ? tucked.replace(/^(\(+)\//, "/$1") : tucked;
}
