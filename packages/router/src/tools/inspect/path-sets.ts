import { PATH_CHARACTER } from "../../recognize/alphabet.ts";
import { canBeNormal } from "../../recognize/normalize-path.ts";
import { escapedSpellings, mayReach, segmentConstraint } from "../../recognize/segment-rule.ts";
import { allowedTexts, type Constraint, isSchema } from "../../table/constraints.ts";
import type { Route } from "../../table/route.ts";
import { spansSlashes } from "../../table/tokens.ts";
import { type Variant, variantsOf } from "../../table/variants.ts";

/** Beyond this many combinations of optional groups and listed texts, a pattern is not taken apart. */
const MAX_SETS = 256;

/** What a param fills: any text of one character or more. */
export interface Placeholder {
  readonly constraint: Constraint | undefined;
  readonly mayHoldSlash: boolean;
  readonly mayHoldDot: boolean;
}

/** Paths as characters (`%C3%A9` is one) and placeholders: `/a/:id` is `["/", "a", "/", placeholder]`. */
export type PathSet = readonly (string | Placeholder)[];

const ANYTHING: Placeholder = { constraint: undefined, mayHoldSlash: true, mayHoldDot: true };

export const charactersOf = (text: string): string[] => text.match(PATH_CHARACTER) ?? [];

/** Sets that between them hold every path that a route takes, or `undefined` if there would be too many. */
export function pathSetsOf(route: Route): PathSet[] | undefined {
  const expanded = variantsOf(route.tokens, MAX_SETS)?.map((variant) => expand(route, variant));
  if (!expanded?.every((sets) => sets !== undefined)) return undefined;
  // An unanchored pattern that can be empty is the start of every path, as the root is.
  const whole = expanded.flat().map((paths) => (paths.length === 0 && !route.anchored ? ["/"] : paths));
  const continued = route.anchored ? [] : whole.map((paths) => [...paths, ...(isRoot(paths) ? [] : ["/"]), ANYTHING]);
  return [...whole, ...continued].filter((paths) => canBeNormal(examplePath(paths)));
}

function expand(route: Route, variant: Variant): PathSet[] | undefined {
  let sets: PathSet[] = [[]];
  for (const choices of variant.map((token) => choicesFor(route, token))) {
    if (sets.length * choices.length > MAX_SETS) return undefined;
    sets = sets.flatMap((start) => choices.map((choice) => [...start, ...choice]));
  }
  return sets;
}

function choicesFor(route: Route, part: Variant[number]): PathSet[] {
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

const isRoot = (paths: PathSet): boolean => paths.length === 1 && paths[0] === "/";

const examplePath = (paths: PathSet): string => paths.map((item) => (typeof item === "string" ? item : "x")).join("");
