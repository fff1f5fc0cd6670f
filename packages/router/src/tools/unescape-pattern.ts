import { unescapeText } from "../support/unescape.ts";

/** A pattern as a route file writes it, from the one that a table prints: `/über` for `/%C3%BCber`. */
export function unescapePattern(printed: string): string {
  return printed.replace(/[{}]|\*(?!\w)|(?:%[\dA-F]{2})+/gi, (text) =>
    unescapeText(text).replace(/[(){}:*?\\]/g, "\\$&"),
  );
}
