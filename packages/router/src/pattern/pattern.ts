import { MAX_PATH_LENGTH, MAX_SEGMENTS } from "../limits.ts";
import { parsePattern, printExpressPath, printPattern, segmentsOf, type Token } from "./tokens.ts";

/** A pattern in each of the forms that a route holds. */
export interface Pattern {
  readonly pattern: string;
  readonly expressPath: string;
  readonly tokens: readonly Token[];
  /** The names of its params and globs. */
  readonly segments: readonly string[];
}

const FORMAT = "(.:format)";
const FORMAT_GROUP = /* @__PURE__ */ parsePattern(FORMAT)[0] as Token;

/** Words and whole-segment params, and then the format. It needs no escaping, and is spelled as it prints. */
const USUAL = /^(?:\/(?:[\w-]+|:(?!controller\b)[a-z_]\w*))+\(\.:format\)$/i;

/** Reads a pattern in Rails' spelling. */
export function readPattern(text: string): Pattern {
  return readUsualPattern(text) ?? readAnyPattern(text);
}

export function readAnyPattern(text: string): Pattern {
  const tokens = parsePattern(text);
  const segments = segmentsOf(tokens).map(({ name }) => name);
  return { pattern: printPattern(tokens), expressPath: printExpressPath(tokens), tokens, segments };
}

/**
 * Nearly every route has such a pattern, and the full parser would take longer over it than all the rest of drawing.
 */
function readUsualPattern(text: string): Pattern | undefined {
  if (text.length > MAX_PATH_LENGTH || !USUAL.test(text)) return undefined;
  const path = text.slice(0, -FORMAT.length);
  const tokens: Token[] = [];
  const segments: string[] = [];
  let at = 0;
  for (let colon = path.indexOf(":"); colon !== -1; colon = path.indexOf(":", at)) {
    tokens.push(Object.freeze({ type: "text", value: path.slice(at, colon) }));
    const slash = path.indexOf("/", colon);
    at = slash === -1 ? path.length : slash;
    const name = path.slice(colon + 1, at);
    if (name === "format" || segments.includes(name) || segments.push(name) >= MAX_SEGMENTS) return undefined;
    tokens.push(Object.freeze({ type: "param", name }));
  }
  if (at < path.length) tokens.push(Object.freeze({ type: "text", value: path.slice(at) }));
  segments.push("format");
  // An array that grew by `push` keeps its spare room, and `concat` gives one with none.
  return {
    pattern: text,
    expressPath: `${path}{.:format}`,
    tokens: Object.freeze(tokens.concat(FORMAT_GROUP)),
    segments,
  };
}
