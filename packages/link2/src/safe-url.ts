/** The one script that a link may run. Only the built-in `back` gives it. */
export const HISTORY_BACK = "javascript:history.back()";

/** Whether a value is a `URL`, or text that is to be taken for one. */
export const isUrl = (value: unknown): value is string | URL => typeof value === "string" || value instanceof URL;

/** The URL, or `about:invalid` if following it would run a script. */
export function safeUrl(url: string): string {
  if (url[0] === "/") return url;
  // Browsers skip some of these characters when they read a scheme. No honest scheme has any.
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{C}]/gu, "")) ? "about:invalid" : url;
}
