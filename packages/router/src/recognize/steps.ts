import { isSchema, schemaAccepts, statelessFlags, wholly } from "../table/constraints.ts";
import type { Route } from "../table/route.ts";
import { type Key, spansSlashes, type Token } from "../table/tokens.ts";
import { mayReach, type SegmentRule, segmentRule } from "./segment-rule.ts";

/** One instruction for the general matcher. A pattern is a flat list of them, and each leads only to later ones. */
export type Step =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "group"; readonly skipTo: number }
  | FreeStep
  | ConstrainedStep;

/** A segment with no constraint. A `param` ends at a slash or a dot, and a `paramWithDots` only at a slash. */
export interface FreeStep {
  readonly kind: "param" | "paramWithDots" | "greedyGlob" | "lazyGlob";
  readonly name: string;
}

export interface ConstrainedStep {
  readonly kind: "constrained";
  readonly name: string;
  readonly spansSlashes: boolean;
  /** No text that it accepts is longer. */
  readonly maxLength: number;
  /** A sticky RegExp, whose match is the one to try first. A schema has none. */
  readonly preferred: RegExp | undefined;
  /** Tests the text as the path has it. */
  readonly acceptsEscaped: ((text: string) => boolean) | undefined;
  /** Tests the decoded text. It is enough that one of the two tests passes. */
  readonly acceptsDecoded: ((text: string) => boolean) | undefined;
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
      const rule = segmentRule(route, token.name);
      steps.push(rule ? constrainedStep(route, token, rule) : { kind: freeKind(route, token), name: token.name });
    }
  }
  return steps;
}

function freeKind(route: Route, key: Key): FreeStep["kind"] {
  if (spansSlashes(key)) return route.greedy && key.type === "wildcard" ? "greedyGlob" : "lazyGlob";
  return route.formats ? "paramWithDots" : "param";
}

function constrainedStep(route: Route, key: Key, rule: SegmentRule): ConstrainedStep {
  const common = { kind: "constrained", name: key.name, leavesFormat: route.formats !== undefined } as const;
  if (isSchema(rule)) {
    return {
      ...common,
      spansSlashes: spansSlashes(key),
      maxLength: Infinity,
      preferred: undefined,
      acceptsEscaped: undefined,
      acceptsDecoded: (text) => schemaAccepts(rule, text),
    };
  }
  const { regExp, matchesDecoded } = rule;
  const whole = wholly(regExp);
  const accepts = (text: string): boolean => whole.test(text);
  return {
    ...common,
    spansSlashes: mayReach(regExp, "/"),
    // The RegExp of a list spells out each of its texts, so none is longer than its source.
    maxLength: matchesDecoded ? Infinity : regExp.source.length,
    preferred: new RegExp(regExp.source, `${statelessFlags(regExp)}y`),
    acceptsEscaped: accepts,
    acceptsDecoded: matchesDecoded ? accepts : undefined,
  };
}
