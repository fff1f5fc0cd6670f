import { dependsOnContext, segmentConstraint } from "../../recognize/segment-rule.ts";
import type { ConstrainedStep, FreeStep, Step } from "../../recognize/steps.ts";
import { unescapeText } from "../../support/unescape.ts";
import { type Constraint, isSchema } from "../../table/constraints.ts";
import type { Route } from "../../table/route.ts";
import { charactersOf, type PathForm } from "./path-forms.ts";

/** Whether two constraints are certain to accept the same texts. */
export function sameConstraint(a: Constraint | undefined, b: Constraint | undefined): boolean {
  if (a === undefined || b === undefined || isSchema(a) || isSchema(b)) return a === b;
  if (a instanceof RegExp || b instanceof RegExp)
    return a instanceof RegExp && b instanceof RegExp && `${a}` === `${b}`;
  return JSON.stringify([a].flat()) === JSON.stringify([b].flat());
}

/**
 * Whether a route's pattern is certain to match every path of a form. It runs the route's `steps` over the form, and
 * lets a step match a blank only if it would match any text that could fill that blank. When in doubt, the answer is no.
 */
export function covers(route: Route, steps: readonly Step[], form: PathForm): boolean {
  const failed = new Set<number>();

  function from(index: number, at: number): boolean {
    const step = steps[index];
    if (!step) return at === form.length || (!route.anchored && (at === 1 || form[at] === "/"));
    const state = index * (form.length + 1) + at;
    if (failed.has(state)) return false;
    failed.add(state);
    if (step.kind === "group") return from(index + 1, at) || from(step.skipTo, at);
    if (step.kind === "text") {
      const text = charactersOf(step.text);
      return text.every((character, offset) => form[at + offset] === character) && from(index + 1, at + text.length);
    }
    for (let end = at + 1; end <= form.length; end++) {
      const run = form.slice(at, end);
      const taken = step.kind === "constrained" ? satisfies(route, step, run) : takesFreely(step, run);
      if (taken && from(index + 1, end)) return true;
    }
    return false;
  }
  return from(0, 0);
}

/** Whether a segment with no constraint is certain to take a run. */
function takesFreely({ kind }: FreeStep, run: PathForm): boolean {
  if (kind === "greedyGlob" || kind === "lazyGlob") return true;
  const hasSlash = run.some((item) => (typeof item === "string" ? item === "/" : item.mayHoldSlash));
  const hasDot = run.some((item) => (typeof item === "string" ? item === "." : item.mayHoldDot));
  return !hasSlash && (kind === "paramWithDots" || !hasDot);
}

function satisfies(route: Route, step: ConstrainedStep, run: PathForm): boolean {
  const constraint = segmentConstraint(route, step.name);
  // A lookaround may give another answer inside a real path than it gives here.
  if (constraint instanceof RegExp && dependsOnContext(constraint)) return false;
  const [first] = run;
  if (run.length === 1 && typeof first === "object") {
    return sameConstraint(constraint, first.constraint) && (step.spansSlashes || !first.mayHoldSlash);
  }
  if (run.some((item) => typeof item !== "string") || (run.includes("/") && !step.spansSlashes)) return false;
  const text = run.join("");
  return Boolean(step.acceptsEscaped?.(text) || step.acceptsDecoded?.(unescapeText(text)));
}
