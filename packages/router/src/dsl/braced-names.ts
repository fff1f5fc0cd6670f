import { isPlainObject } from "../support/objects.ts";
import type { Drawing } from "./drawing.ts";

/** A param as OpenAPI spells it, as in `posts/{id}`. `post{s}` and `posts{/all}` are meant as optional groups. */
const BRACED_NAME = /(?<![\w\\})])\{([a-z_][\w-]*)\}/gi;

/** Notes each `{id}` in the paths of a mapper call. The table cannot show these, since it spells braces as `(…)`. */
export function noteBracedNames(drawing: Drawing, args: readonly unknown[]): void {
  const options = args.find(isPlainObject);
  for (const path of [args[0], options?.path, options?.at]) {
    if (typeof path !== "string" || !path.includes("{")) continue;
    for (const [found, name = ""] of path.matchAll(BRACED_NAME)) {
      drawing.addNote(
        `"${found}" is optional fixed text here. For a segment, write ":${name.replaceAll("-", "_")}"; for the text, "(${name})".`,
      );
    }
  }
}
