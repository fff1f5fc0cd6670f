import { unwrap } from "../record/record.ts";
import { checkDotSegments, escapeGlob } from "../support/escape.ts";
import { isObject } from "../support/objects.ts";
import { plainText, recordValue } from "./segment.ts";
import type { Segment, Template } from "./template.ts";

/** A value as the escaped text of a glob, which keeps its slashes and takes an array too. */
export function globText(route: Template, segment: Segment, given: unknown): string {
  const texts = (Array.isArray(given) ? given : [given]).map((item) =>
    plainText(route, segment, isObject(item) ? recordValue(route, segment, unwrap(item)) : item),
  );
  return texts.includes("") ? "" : checkDotSegments(escapeGlob(texts.join("/")));
}
