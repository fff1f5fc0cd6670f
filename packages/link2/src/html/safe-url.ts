/** The one script that a link may run. Only the built-in `back` gives it. */
export const HISTORY_BACK = "javascript:history.back()";

/** The URL, or `about:invalid` if following it would run a script. */
export function safeUrl(url: string): string {
  if (url.startsWith("/")) return url;
  // Browsers skip white space and control characters in a scheme, and would run "java\tscript:".
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{C}]/gu, "")) ? "about:invalid" : url;
}
