import { own } from "../objects.ts";
import { escapeLiteral } from "../pattern/spelling.ts";
import { allowedTexts, anyOf, isSchema, type StandardSchema, statelessFlags } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";

/** A segment's constraint as matching applies it: a RegExp sees the escaped text, and a schema the decoded value. */
export function segmentRule(route: Route, name: string): RegExp | StandardSchema | undefined {
  const constraint = own(route.constraints, name);
  if (constraint === undefined || constraint instanceof RegExp || isSchema(constraint)) return constraint;
  if (typeof constraint === "boolean") return constraint ? undefined : anyOf([]);
  return anyOf(allowedTexts(constraint).map(escapeLiteral));
}

/** A class, an escape, the opening of a group, a counted repeat or one character. */
const ATOM = /\[(?:\\.|[^\\\]])*]|\\.|\(\?:|\{\d+,?\d*}|./gs;

/**
 * Whether a RegExp has syntax that no one atom explains: lookarounds, anchors, boundaries, references and long escapes.
 */
export function dependsOnContext({ source, flags }: RegExp): boolean {
  const hasAnchor = source.match(ATOM)?.some((atom) => atom === "^" || atom === "$");
  return hasAnchor || /\(\?[^:]|\\[\dbBckpPux]/.test(source) || flags.includes("v");
}

/** Whether a RegExp might match, or look at, a character. When in doubt, it might. */
export function mayReach(pattern: RegExp, character: string): boolean {
  if (dependsOnContext(pattern)) return true;
  return (pattern.source.match(ATOM) ?? []).some((atom) =>
    /^[[\\.]/.test(atom) ? new RegExp(atom, statelessFlags(pattern)).test(character) : atom === character,
  );
}
