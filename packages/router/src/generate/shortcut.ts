import type { Fields } from "../objects.ts";
import { characterTable } from "../url/character-table.ts";
import { requiredSegments } from "./bind-arguments.ts";
import type { Template, TemplateSegment } from "./template.ts";

export type Writer = (...args: unknown[]) => string;

/** The characters that a segment holds as they are. The dot is left out, so that `..` takes the checked way. */
const UNESCAPED = /* @__PURE__ */ characterTable(/[\w!$&-\-:;=@~]/);

/** A value that survives escaping, and that no pattern is likely to hold. */
const MARKER = "~switchyard~";

/**
 * The text around a route's required segments, or `undefined` if that is not all there is to its URLs. It is found
 * by writing one URL in full, so that the shortcut cannot come to differ from `fill`.
 */
export function fixedPieces(
  template: Template,
  fill: (template: Template, given: Fields) => string,
): string[] | undefined {
  const required = requiredSegments(template);
  const unconstrained = {
    ...template,
    segments: template.segments.map((segment) => ({ ...segment, constraint: undefined })),
  };
  try {
    const pieces = fill(unconstrained, Object.fromEntries(required.map(({ name }) => [name, MARKER]))).split(MARKER);
    return pieces.length === required.length + 1 ? pieces : undefined;
  } catch {
    // A bad default is for the call that meets it to report.
    return undefined;
  }
}

/**
 * A helper that joins pieces when it is given one simple value for each segment, and leaves all else to `general`.
 *
 * Each common arity has a closure of its own: with no loop and no array left, V8 compiles it to a few concatenations.
 */
export function withShortcut(template: Template, pieces: readonly string[], general: Writer): Writer {
  const required = requiredSegments(template);
  const [start = "", afterFirst = "", afterSecond = ""] = pieces;
  const [first, second] = required;
  if (!first) return (...args) => (args.length === 0 ? start : general(...args));
  if (!second) {
    return (...args) => {
      const a = args.length === 1 ? simpleText(args[0], first) : "";
      return a === "" ? general(...args) : start + a + afterFirst;
    };
  }
  if (required.length === 2) {
    return (...args) => {
      const a = args.length === 2 ? simpleText(args[0], first) : "";
      const b = a === "" ? "" : simpleText(args[1], second);
      return b === "" ? general(...args) : start + a + afterFirst + b + afterSecond;
    };
  }
  return (...args) => {
    if (args.length !== required.length) return general(...args);
    let url = start;
    for (let index = 0; index < args.length; index++) {
      const text = simpleText(args[index], required[index] as TemplateSegment);
      if (text === "") return general(...args);
      url += text + pieces[index + 1];
    }
    return url;
  };
}

/** A value's text if it needs no escaping and keeps its constraint, and otherwise nothing. */
function simpleText(given: unknown, { fields, constraint }: TemplateSegment): string {
  const value = typeof given === "object" && given !== null ? heldValue(given as Fields, fields) : given;
  let text = "";
  if (typeof value === "string") {
    for (let index = 0; index < value.length; index++) {
      const code = value.charCodeAt(index);
      if (code > 127 || UNESCAPED[code] === 0) return "";
    }
    text = value;
  } else if (Number.isSafeInteger(value) || typeof value === "bigint") {
    text = `${value}`;
  }
  return constraint === undefined || text === "" || constraint.test(text) ? text : "";
}

function heldValue(record: Fields, fields: readonly string[]): unknown {
  if (typeof record.toParam === "function") return record.toParam();
  const field = fields[0] as string;
  return field === "id" ? record.id : Array.isArray(record) ? undefined : record[field];
}
