import type { Location } from "@ruby/prism/src/location.js";
import type { Context } from "../evaluate/context.ts";
import type { Statement } from "../statements.ts";

/** Comments that speak to Ruby or its tools, and mean nothing in TypeScript. */
const RUBY_ONLY = /^#(!|\s*(-\*-|(frozen_string_literal|encoding|coding|typed|rubocop|standard)\s*:))/;

/** The comments that start between two offsets. */
export function commentsBetween(start: number, end: number, { file }: Context): readonly Location[] {
  return file.comments.slice(firstFrom(start, file.comments), firstFrom(end, file.comments));
}

function firstFrom(offset: number, comments: readonly Location[]): number {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle]?.startOffset ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function translateComment(comment: Location, endsLine: boolean): Statement[] {
  const ruby = comment.slice().trimEnd();
  if (RUBY_ONLY.test(ruby)) return [];
  const text = ruby.startsWith("=begin")
    ? ruby.replace(/^=begin\s*|\n=end\b/g, "")
    : ruby.replace(/^#( |(?=[^#])|$)/, "");
  return [{ kind: "comment", text, endsLine }];
}
