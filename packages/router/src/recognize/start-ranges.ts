// Reads a pattern from right to left, to work out between which positions each step could start. That rules out most
// routes by their last few characters, however much a glob before those could take.

import { cached } from "../support/objects.ts";
import { runsOf } from "./alphabet.ts";
import type { Search } from "./search.ts";
import type { ConstrainedStep, Step, UnconstrainedStep } from "./steps.ts";

/** The positions from `first` to `last`, both included. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

const NOWHERE: Range = { first: 2 ** 29, last: -1 };

/** For each step, and then for the pattern's end, a range outside which the rest of the pattern cannot match. */
export function startRanges(steps: readonly Step[], anchored: boolean, path: string, search: Search): Range[] {
  const ranges = new Array<Range>(steps.length + 1);
  let range: Range = { first: anchored ? path.length : 0, last: path.length };
  ranges[steps.length] = range;
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index] as Step;
    if (step.kind === "group") {
      const skipped = ranges[step.skipTo] as Range;
      range = { first: Math.min(range.first, skipped.first), last: Math.max(range.last, skipped.last) };
    } else if (range.first > range.last) {
      range = NOWHERE;
    } else if (step.kind === "text") {
      range = textStarts(step.text, range, path, search);
    } else {
      range = { first: earliestStart(step, range.first, path, search), last: range.last - 1 };
    }
    ranges[index] = range;
  }
  return ranges;
}

/** Where a text may start, if it must end in a range. */
function textStarts(text: string, ends: Range, path: string, search: Search): Range {
  const from = Math.max(0, ends.first - text.length);
  let to = ends.last;
  // A long range is often one long param, which many routes would each search for a text that starts with a slash.
  if (to - from > 64) {
    const lastStart = search.remember(path, text.charAt(0) + to, () => {
      const found = path.lastIndexOf(text.charAt(0), to);
      search.scan(to - found);
      return found;
    });
    to = Math.min(to, lastStart + text.length);
  }
  const window = path.slice(from, to);
  search.scan(window.length - Math.min(window.length, text.length));
  const first = window.indexOf(text);
  return first === -1 ? NOWHERE : { first: from + first, last: from + window.lastIndexOf(text) };
}

const UNCONSTRAINED_RUNS = { param: /* @__PURE__ */ runsOf(/[^/.]/), paramWithDots: /* @__PURE__ */ runsOf(/[^/]/) };

/** How far back a segment's value may reach from its end. */
function earliestStart(step: UnconstrainedStep | ConstrainedStep, end: number, path: string, search: Search): number {
  if (step.kind === "greedyGlob" || step.kind === "lazyGlob") return 0;
  const runs = step.kind === "constrained" ? step.runs : UNCONSTRAINED_RUNS[step.kind];
  const startsByEnd = search.remember(path, runs.key, () => new Map<number, number>());
  return cached(startsByEnd, end, () => {
    const start = runs.startBefore(path, end);
    search.spend(end - start);
    return start;
  });
}
