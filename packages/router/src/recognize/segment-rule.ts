import { escapeSegment } from "../support/escape.ts";
import { own } from "../support/objects.ts";
import {
  allowedTexts,
  anyOf,
  type Constraint,
  isSchema,
  schemaAccepts,
  toTextTest,
  wholly,
} from "../table/constraints.ts";
import type { Route } from "../table/route.ts";
import { escapeLiteral } from "../table/spelling.ts";
import { type Key, spansSlashes } from "../table/tokens.ts";
import { alphabetOf, dependsOnContext } from "./alphabet.ts";
import { replaceAsciiEscapes } from "./normalize-path.ts";
import type { Search } from "./search.ts";

/**
 * A segment's constraint, ready to test values. It is always given a whole value and nothing around it, as it is when
 * a helper writes that value. So a lookahead never sees the rest of the path.
 */
export interface SegmentRule {
  /** The route's own RegExp, or the one that stands for its list of texts. A schema has none. */
  readonly regExp: RegExp | undefined;
  /** Matches each character that a value may hold. */
  readonly alphabet: RegExp;
  /** Tests the text as the path has it. */
  readonly acceptsEscaped: ((text: string) => boolean) | undefined;
  /** Tests the decoded text. A list has no such test, so that `/%65n` does not pass for `/en`. */
  readonly acceptsDecoded: ((text: string) => boolean) | undefined;
}

export function segmentRule(route: Route, key: Key): SegmentRule | undefined {
  const constraint = segmentConstraint(route, key.name);
  if (constraint === undefined) return undefined;
  if (isSchema(constraint)) {
    return {
      regExp: undefined,
      alphabet: spansSlashes(key) ? /./s : /[^/]/,
      acceptsEscaped: undefined,
      acceptsDecoded: (text) => schemaAccepts(constraint, text),
    };
  }
  const isList = !(constraint instanceof RegExp);
  const regExp = isList ? anyOf(allowedTexts(constraint).flatMap((text) => escapedSpellings(text, route))) : constraint;
  const whole = wholly(regExp);
  const accepts = (text: string): boolean => whole.test(text);
  return {
    regExp,
    alphabet: alphabetOf(regExp),
    // Needless escapes are undone, or else `%61dmin` would get past `/(?!admin$).+/`, and give the param `admin`.
    acceptsEscaped: dependsOnContext(regExp) ? (text) => accepts(replaceAsciiEscapes(text, escapeSegment)) : accepts,
    acceptsDecoded: isList ? undefined : accepts,
  };
}

/** The units of work for one call of a RegExp and of a schema, besides those for the length of the text. */
const REGEXP_CALL = 10;
const SCHEMA_CALL = 300;

/** Whether a value, as the path has it, passes one of a rule's tests. Only one with no escapes needs no `search`. */
export function meetsRule(
  { regExp, acceptsEscaped, acceptsDecoded }: SegmentRule,
  text: string,
  search?: Search,
): boolean {
  search?.spend((regExp ? REGEXP_CALL : SCHEMA_CALL) + (text.length >> 2));
  const decoded = acceptsDecoded && search ? search.decode(text) : text;
  if (acceptsEscaped?.(text)) return true;
  return acceptsDecoded !== undefined && (decoded !== text || !acceptsEscaped) && acceptsDecoded(decoded);
}

/** A segment's constraint. Under the `formats` setting, that of `:format` is narrowed to the listed formats. */
export function segmentConstraint({ constraints, formats }: Route, name: string): Constraint | undefined {
  const constraint = own(constraints, name);
  if (name !== "format" || !formats) return constraint;
  if (constraint === undefined) return formats;
  const textTest = toTextTest(constraint);
  return formats.filter((format) => textTest.test(format));
}

/** A text as a pattern spells it, and as helpers do: they also escape slashes, brackets and the dot of a format. */
export function escapedSpellings(text: string, { formats }: Route): string[] {
  const written = [escapeLiteral(text), escapeSegment(text)];
  const endsLikeFormat = formats?.some((format) => text.endsWith(`.${format}`));
  const withEscapedDot = endsLikeFormat ? written.map((one) => one.replace(/\.(?=[^.]*$)/, "%2E")) : [];
  return [...new Set([...written, ...withEscapedDot])];
}

/** Whether a RegExp might match a character. When in doubt, the answer is yes. */
export const mayReach = (pattern: RegExp, character: string): boolean => alphabetOf(pattern).test(character);
