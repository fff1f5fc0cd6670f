import { statelessFlags } from "../table/constraints.ts";
import type { Route } from "../table/route.ts";
import { type Key, spansSlashes, type Token } from "../table/tokens.ts";
import { type Runs, runsOf } from "./alphabet.ts";
import { type SegmentRule, segmentRule } from "./segment-rule.ts";

/** One piece of a pattern, as backtracking reads it. A pattern is a flat list of them, and each leads only to later ones. */
export type Step =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "group"; readonly skipTo: number }
  | UnconstrainedStep
  | ConstrainedStep;

/** A segment with no constraint. A `param` ends at a slash or a dot, and a `paramWithDots` only at a slash. */
export interface UnconstrainedStep {
  readonly kind: "param" | "paramWithDots" | "greedyGlob" | "lazyGlob";
  readonly name: string;
}

export interface ConstrainedStep extends SegmentRule {
  readonly kind: "constrained";
  readonly name: string;
  readonly spansSlashes: boolean;
  /** How far a value can reach: under `/\d+/`, no further than the digits around a position. */
  readonly runs: Runs;
  /** A sticky RegExp, whose match is the value to try first. A schema has none. */
  readonly preferred: RegExp | undefined;
  /** Under the `formats` setting, it leaves a format at the path's end to the `:format` segment. */
  readonly leavesFormat: boolean;
}

export function toSteps(route: Route, tokens: readonly Token[] = route.tokens, first = 0): Step[] {
  const steps: Step[] = [];
  for (const token of tokens) {
    if (token.type === "text") {
      steps.push({ kind: "text", text: token.value });
    } else if (token.type === "group") {
      const inside = first + steps.length + 1;
      const inner = toSteps(route, token.tokens, inside);
      steps.push({ kind: "group", skipTo: inside + inner.length }, ...inner);
    } else {
      const rule = segmentRule(route, token);
      steps.push(
        rule ? constrainedStep(route, token, rule) : { kind: unconstrainedKind(route, token), name: token.name },
      );
    }
  }
  return steps;
}

function unconstrainedKind(route: Route, key: Key): UnconstrainedStep["kind"] {
  if (spansSlashes(key)) return route.greedy && key.type === "wildcard" ? "greedyGlob" : "lazyGlob";
  return route.formats ? "paramWithDots" : "param";
}

function constrainedStep(route: Route, { name }: Key, rule: SegmentRule): ConstrainedStep {
  const { regExp, alphabet } = rule;
  return {
    ...rule,
    kind: "constrained",
    name,
    spansSlashes: alphabet.test("/"),
    runs: runsOf(alphabet),
    preferred: regExp && new RegExp(regExp.source, `${statelessFlags(regExp)}y`),
    leavesFormat: route.formats !== undefined,
  };
}
