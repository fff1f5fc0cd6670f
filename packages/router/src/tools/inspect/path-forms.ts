import { PATH_CHARACTER } from "../../recognize/alphabet.ts";
import { canBeNormal } from "../../recognize/normalize-path.ts";
import { escapedSpellings, mayReach, segmentConstraint } from "../../recognize/segment-rule.ts";
import { allowedTexts, type Constraint, isSchema } from "../../table/constraints.ts";
import type { Route } from "../../table/route.ts";
import { spansSlashes, type Variant, variantsOf } from "../../table/tokens.ts";

/** Beyond this many combinations of optional groups and listed texts, a pattern is not taken apart. */
export const MAX_FORMS = 256;

/** The part of a form that a param fills: any text of one character or more. */
export interface Blank {
  readonly constraint: Constraint | undefined;
  readonly mayHoldSlash: boolean;
  readonly mayHoldDot: boolean;
}

/** A set of paths, as characters (each with all of its escapes) and blanks: `/a/:id` is `["/", "a", "/", blank]`. */
export type PathForm = readonly (string | Blank)[];

const ANYTHING: Blank = { constraint: undefined, mayHoldSlash: true, mayHoldDot: true };

export const charactersOf = (text: string): string[] => text.match(PATH_CHARACTER) ?? [];

/** Forms that between them hold every path that a route takes, or `undefined` if there would be too many. */
export function pathFormsOf(route: Route): PathForm[] | undefined {
  const expanded = variantsOf(route.tokens, MAX_FORMS)?.map((variant) => expand(route, variant));
  if (!expanded?.every((forms) => forms !== undefined)) return undefined;
  // An unanchored pattern that can be empty is the start of every path, as the root is.
  const whole = expanded.flat().map((form) => (form.length === 0 && !route.anchored ? ["/"] : form));
  const continued = route.anchored ? [] : whole.map((form) => [...form, ...(isRoot(form) ? [] : ["/"]), ANYTHING]);
  return [...whole, ...continued].filter((form) => canBeNormal(examplePath(form)));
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
  const constraint = segmentConstraint(route, part.name);
  if (constraint instanceof RegExp) {
    return [[{ constraint, mayHoldSlash: mayReach(constraint, "/"), mayHoldDot: mayReach(constraint, ".") }]];
  }
  if (constraint === undefined || isSchema(constraint)) {
    const mayHoldSlash = spansSlashes(part);
    return [[{ constraint, mayHoldSlash, mayHoldDot: mayHoldSlash || Boolean(constraint || route.formats) }]];
  }
  return allowedTexts(constraint).flatMap((text) => escapedSpellings(text, route).map(charactersOf));
}

const isRoot = (form: PathForm): boolean => form.length === 1 && form[0] === "/";

const examplePath = (form: PathForm): string => form.map((item) => (typeof item === "string" ? item : "x")).join("");
