/** The one script that a link may run. Only the built-in `back` gives it. */
export const HISTORY_BACK = "javascript:history.back()";

/** The URL, or `about:invalid` if following it would run a script. */
export function safeUrl(url: string): string {
  if (url[0] === "/") return url;
  // Browsers skip some of these characters when they read a scheme. No honest scheme has any.
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{C}]/gu, "")) ? "about:invalid" : url;
}
