import { RoutingError } from "./routing-error.ts";

/** Percent-encodes all that no URL may hold, and the reserved characters that `also` matches. */
export function escapeText(text: string, also: RegExp): string {
  try {
    return encodeURI(text).replace(also, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
  } catch {
    throw new RoutingError("invalid_value", "A URL cannot take a lone surrogate.");
  }
}

/**
 * Makes the function that escapes one part of a URL. It looks ASCII characters up in a table, which for short texts is
 * several times faster than `encodeURI`, and hands on only the runs of other characters.
 */
function createEscaper(reserved: RegExp, space = "%20"): (text: string) => string {
  const escapes = Array.from({ length: 128 }, (_, code) => {
    const escaped = code === 32 ? space : escapeText(String.fromCharCode(code), reserved);
    return escaped === String.fromCharCode(code) ? undefined : escaped;
  });
  return (text) => {
    let escaped = "";
    let copied = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 128 && escapes[code] === undefined) continue;
      const start = at;
      while (code >= 128 && at + 1 < text.length && text.charCodeAt(at + 1) >= 128) at++;
      escaped +=
        text.slice(copied, start) + (code < 128 ? escapes[code] : escapeText(text.slice(start, at + 1), reserved));
      copied = at + 1;
    }
    return copied === 0 ? text : escaped + text.slice(copied);
  };
}

/** Escapes one path segment. */
export const escapeSegment: (text: string) => string = /* @__PURE__ */ createEscaper(/[/?#]/g);

/** Escapes a key or a value of a query, as forms do. */
export const escapeQuery: (text: string) => string = /* @__PURE__ */ createEscaper(/[!#$&-,/:;=?@]/g, "+");

/** Escapes what follows `#`. */
export const escapeFragment: (text: string) => string = /* @__PURE__ */ createEscaper(/#/g);

/** Escapes a run of segments. A slash that would leave an empty segment before it stays escaped. */
export function escapeGlob(text: string): string {
  return escapeSegment(text).replace(/(?<!^|%2F)%2F/g, "/");
}

/** Under `formats: ["json"]`, the value `a.json` is written `a%2Ejson`, so that it is not read as `a` with a format. */
export function escapeFormatDot(escaped: string, formats: readonly string[]): string {
  const format = escaped.includes(".") ? formats.find((format) => escaped.endsWith(`.${format}`)) : undefined;
  return format === undefined ? escaped : `${escaped.slice(0, -format.length - 1)}%2E${format}`;
}

/** Browsers resolve `.` and `..`, escaped or not, so a path with one would lead to another route. */
export function checkDotSegments(path: string): string {
  if (!/(^|\/)(\.|%2e){1,2}(\/|$)/i.test(path)) return path;
  throw new RoutingError("invalid_value", 'A URL cannot take "." or ".." for a segment.');
}
