import { describe } from "./describe.ts";
import { RoutingError } from "./routing-error.ts";

/** Decodes percent-escapes. A `%` that starts none stays as it is. */
export function unescapeText(text: string): string {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[\dA-F]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      throw new RoutingError("bad_escape", `The escapes ${describe(escapes)} are not UTF-8.`, { escapes });
    }
  });
}
