import { spansSlashes, type Token } from "../pattern/tokens.ts";
import { isSchema, schemaAccepts, statelessFlags, wholly } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";
import { unescapeText } from "../url/unescape.ts";
import { mayReach, segmentRule } from "./segment-rule.ts";

/** A pattern laid out flat for the general matcher. Every step leads to later ones only. */
export type Step =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "group"; readonly skipTo: number }
  | { readonly kind: "param" | "greedyGlob" | "lazyGlob"; readonly name: string }
  | ConstrainedStep;

export interface ConstrainedStep {
  readonly kind: "constrained";
  readonly name: string;
  readonly spansSlashes: boolean;
  /** No text that it accepts is longer. */
  readonly longest: number;
  /** A sticky RegExp, whose match is the one to try first. A schema has no preference. */
  readonly preferred: RegExp | undefined;
  readonly accepts: (text: string) => boolean;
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
      steps.push(segmentStep(route, token.name, spansSlashes(token), route.greedy && token.type === "wildcard"));
    }
  }
  return steps;
}

function segmentStep(route: Route, name: string, glob: boolean, greedy: boolean): Step {
  const rule = segmentRule(route, name);
  if (!rule) return { kind: glob ? (greedy ? "greedyGlob" : "lazyGlob") : "param", name };
  if (isSchema(rule)) {
    const accepts = (text: string): boolean => schemaAccepts(rule, unescapeText(text));
    return { kind: "constrained", name, spansSlashes: glob, longest: Infinity, preferred: undefined, accepts };
  }
  const whole = wholly(rule);
  const preferred = new RegExp(rule.source, `${statelessFlags(rule)}y`);
  return {
    kind: "constrained",
    name,
    spansSlashes: mayReach(rule, "/"),
    // A list of texts became a RegExp whose source spells each of them out.
    longest: rule === route.constraints[name] ? Infinity : rule.source.length,
    preferred,
    accepts: (text) => whole.test(text),
  };
}
