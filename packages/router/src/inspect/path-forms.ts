import { own } from "../objects.ts";
import { escapeLiteral } from "../pattern/spelling.ts";
import { type Key, spansSlashes } from "../pattern/tokens.ts";
import { mayReach, segmentRule } from "../recognize/segment-rule.ts";
import { allowedTexts, type Constraint, isSchema } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";
import { combine, spell } from "./spellings.ts";

/** Text that a request chooses: one character or more. */
export interface Blank {
  readonly constraint: Constraint | undefined;
  readonly mayHoldSlash: boolean;
  readonly mayHoldDot: boolean;
}

/** A set of paths, as whole characters (each with all of its escapes) and blanks. */
export type PathForm = readonly (string | Blank)[];

const ANYTHING: Blank = { constraint: undefined, mayHoldSlash: true, mayHoldDot: true };

export const charactersOf = (text: string): string[] => text.match(/%[\dA-F]{2}(?:%[89AB][\dA-F])*|./gs) ?? [];

/** Forms that between them hold every path that a route takes, or `undefined` if there would be too many. */
export function pathFormsOf(route: Route): PathForm[] | undefined {
  const expanded = spell(route.tokens)?.map((spelling) => combine(spelling.map((part) => choicesFor(route, part))));
  if (!expanded?.every((forms) => forms !== undefined)) return undefined;
  const whole = expanded.flat();
  const continued = route.anchored ? [] : whole.map((form) => [...form, ...(isRoot(form) ? [] : ["/"]), ANYTHING]);
  return [...whole, ...continued].filter(canBeNormal);
}

function choicesFor(route: Route, part: string | Key): PathForm[] {
  if (typeof part === "string") return [charactersOf(part)];
  const constraint = own(route.constraints, part.name);
  if (constraint === undefined || isSchema(constraint) || constraint instanceof RegExp) {
    const rule = segmentRule(route, part.name);
    const mayHoldSlash = rule instanceof RegExp ? mayReach(rule, "/") : spansSlashes(part);
    const mayHoldDot = rule instanceof RegExp ? mayReach(rule, ".") : rule !== undefined || mayHoldSlash;
    return [[{ constraint, mayHoldSlash, mayHoldDot }]];
  }
  return allowedTexts(constraint).map((text) => charactersOf(escapeLiteral(text)));
}

const isRoot = (form: PathForm): boolean => form.length === 1 && form[0] === "/";

/** Paths are normalized before they are matched, so none has an empty segment. */
function canBeNormal(form: PathForm): boolean {
  const hasEmptySegment = form.some((item, index) => item === "/" && (form[index + 1] ?? "/") === "/");
  return isRoot(form) || (form[0] === "/" && !hasEmptySegment);
}
