import { escapeSegment } from "../href/escape.ts";
import { own } from "../support/objects.ts";
import {
  allowedTexts,
  anyOf,
  type Constraint,
  isSchema,
  type StandardSchema,
  statelessFlags,
  toTextTest,
} from "../table/constraints.ts";
import type { Route } from "../table/route.ts";
import { escapeLiteral } from "../table/spelling.ts";

/** What recognition demands of one segment. A schema is given the decoded text. */
export type SegmentRule = RegExpRule | StandardSchema;

export interface RegExpRule {
  readonly regExp: RegExp;
  /**
   * True for a route's own RegExp, which holds if the escaped or the decoded text matches. A list of texts is turned
   * into a RegExp of their escaped spellings, so that `/%65n` does not pass for `/en`.
   */
  readonly matchesDecoded: boolean;
}

export function segmentRule(route: Route, name: string): SegmentRule | undefined {
  const constraint = segmentConstraint(route, name);
  if (constraint === undefined || isSchema(constraint)) return constraint;
  if (constraint instanceof RegExp) return { regExp: constraint, matchesDecoded: true };
  const spellings = allowedTexts(constraint).flatMap((text) => escapedSpellings(text, route));
  return { regExp: anyOf(spellings), matchesDecoded: false };
}

/** A segment's constraint. Under the `formats` setting, that of `:format` is narrowed to the listed formats. */
export function segmentConstraint({ constraints, formats }: Route, name: string): Constraint | undefined {
  const constraint = own(constraints, name);
  if (name !== "format" || !formats) return constraint;
  if (constraint === undefined) return formats;
  const demand = toTextTest(constraint);
  return formats.filter((format) => demand.test(format));
}

/** A text as a pattern spells it, and as helpers do: they also escape slashes, brackets and the dot of a format. */
export function escapedSpellings(text: string, { formats }: Route): string[] {
  const written = [escapeLiteral(text), escapeSegment(text)];
  const endsLikeFormat = formats?.some((format) => text.endsWith(`.${format}`));
  const withEscapedDot = endsLikeFormat ? written.map((one) => one.replace(/\.(?=[^.]*$)/, "%2E")) : [];
  return [...new Set([...written, ...withEscapedDot])];
}

/** One unit of a RegExp's source: a class, an escape, the opening of a group, a counted repeat or one character. */
const ATOM = /\[(?:\\.|[^\\\]])*]|\\[pP]\{[^}]*}|\\.|\(\?:|\{\d+,?\d*}|./gs;

/** Whether a RegExp cannot be judged atom by atom: it has lookarounds, anchors, boundaries, references or long escapes. */
export function dependsOnContext({ source, flags }: RegExp): boolean {
  const hasAnchor = source.match(ATOM)?.some((atom) => atom === "^" || atom === "$");
  const hasUnreadProperty = !flags.includes("u") && /\\[pP]/.test(source);
  return hasAnchor || hasUnreadProperty || /\(\?[^:]|\\[\dbBckux]/.test(source) || flags.includes("v");
}

/** Whether a RegExp might match, or look at, a character. When in doubt, the answer is yes. */
export function mayReach(pattern: RegExp, character: string): boolean {
  if (dependsOnContext(pattern)) return true;
  return (pattern.source.match(ATOM) ?? []).some((atom) =>
    /^[[\\.]/.test(atom) ? new RegExp(atom, statelessFlags(pattern)).test(character) : atom === character,
  );
}
