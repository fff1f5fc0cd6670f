import { parsePattern, printExpressPath, printPattern, segmentsOf, type Token } from "./tokens.ts";

/** A pattern in each of the forms that a route holds. */
export interface Pattern {
  readonly pattern: string;
  readonly expressPath: string;
  readonly tokens: readonly Token[];
  /** The names of its params and globs. */
  readonly segments: readonly string[];
}

/** Reads a pattern in Rails' spelling. */
export function readPattern(text: string): Pattern {
  const tokens = parsePattern(text);
  const segments = segmentsOf(tokens).map(({ name }) => name);
  return { pattern: printPattern(tokens), expressPath: printExpressPath(tokens), tokens, segments };
}
