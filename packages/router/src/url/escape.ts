import { RoutingError } from "../errors/routing-error.ts";

/** Percent-encodes all that no URL may hold, and the reserved characters that `also` matches. */
export function escapeText(text: string, also: RegExp): string {
  try {
    return encodeURI(text).replace(also, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
  } catch {
    throw new RoutingError("invalid_value", "A URL cannot take a lone surrogate.");
  }
}

/** Escapes one path segment. */
export const escapeSegment = (text: string): string => escapeText(text, /[/?#]/g);

/** Escapes a run of segments. A slash that would leave an empty segment behind it is escaped too. */
export const escapeGlob = (text: string): string => escapeText(text, /[?#]|(?<![^/])\//g);

/** Escapes a key or a value of a query, as forms do. */
export const escapeQuery = (text: string): string => escapeText(text, /[!#$&-,/:;=?@]/g).replace(/%20/g, "+");

/** Escapes what follows `#`. */
export const escapeFragment = (text: string): string => escapeText(text, /#/g);
