import { own } from "../objects.ts";
import { escapeLiteral } from "../pattern/spelling.ts";
import { spansSlashes } from "../pattern/tokens.ts";
import { type Variant, variantsOf } from "../pattern/variants.ts";
import { mayReach, segmentRule } from "../recognize/segment-rule.ts";
import { allowedTexts, type Constraint, isSchema } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";

/** Beyond this many combinations of optional groups and listed texts, a pattern is not taken apart. */
export const MAX_FORMS = 256;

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
  const expanded = variantsOf(route.tokens, MAX_FORMS)?.map((variant) => expand(route, variant));
  if (!expanded?.every((forms) => forms !== undefined)) return undefined;
  // An unanchored pattern that can be empty is the start of every path, as the root is.
  const whole = expanded.flat().map((form) => (form.length === 0 && !route.anchored ? ["/"] : form));
  const continued = route.anchored ? [] : whole.map((form) => [...form, ...(isRoot(form) ? [] : ["/"]), ANYTHING]);
  return [...whole, ...continued].filter(canBeNormal);
}

function expand(route: Route, variant: Variant): PathForm[] | undefined {
  let forms: PathForm[] = [[]];
  for (const choices of variant.map((token) => choicesFor(route, token))) {
    if (forms.length * choices.length > MAX_FORMS) return undefined;
    forms = forms.flatMap((start) => choices.map((choice) => [...start, ...choice]));
  }
  return forms;
}

function choicesFor(route: Route, part: Variant[number]): PathForm[] {
  if (part.type === "text") return [charactersOf(part.value)];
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
