// What a route asks of a segment's text: a constraint, or the `formats` setting.

import { escapeFormatDot } from "../support/escape.ts";
import type { TextTest } from "../table/constraints.ts";
import { paramText, refuseValue } from "./segment.ts";
import type { SegmentWriter } from "./template.ts";

/** A constraint as a test of escaped text. As in recognition, a RegExp may match it escaped or decoded. */
export function matching(constraint: TextTest): TextTest {
  return {
    test: (escaped) =>
      escaped.includes("%")
        ? constraint.test(decodeURIComponent(escaped)) || (constraint instanceof RegExp && constraint.test(escaped))
        : constraint.test(escaped),
    toString: () => `${constraint}`,
  };
}

/** Writes a segment under the `formats` setting: the format must be listed, and no other may look as if it had one. */
export function withFormats(formats: readonly string[], write: SegmentWriter = paramText): SegmentWriter {
  return (route, segment, value) => {
    const text = write(route, segment, value);
    if (segment.name !== "format") return escapeFormatDot(text, formats);
    if (text === "" || formats.includes(text) || text === route.defaults.format) return text;
    return refuseValue(route, segment, value, `Its formats are ${formats.join(", ") || "none"}`);
  };
}
