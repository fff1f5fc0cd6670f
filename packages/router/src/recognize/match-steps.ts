import { DOT, SLASH } from "./normalize-path.ts";
import { Search } from "./search.ts";
import { meetsRule } from "./segment-rule.ts";
import { type Range, startRanges } from "./start-ranges.ts";
import type { ConstrainedStep, Step, UnconstrainedStep } from "./steps.ts";

/** What a pattern took from a path. */
export interface Captures {
  /** Names with their escaped text, from left to right. */
  readonly values: readonly (readonly [name: string, text: string])[];
  /** Where the match ends. */
  readonly end: number;
}

/** Matches a pattern against a normal path, preferring what a RegExp of the pattern would. */
export function matchSteps(
  steps: readonly Step[],
  anchored: boolean,
  path: string,
  search: Search = new Search(),
): Captures | undefined {
  const match = (): Captures | null => {
    const ranges = startRanges(steps, anchored, path, search);
    if (ranges[0]?.first !== 0) return null;
    const backtracker = new Backtracker(steps, ranges, path, search);
    return backtracker.from(0, 0) ? backtracker : null;
  };
  // A miss is looked up again for the other verbs, and HEAD has all the routes of GET.
  return search.remember(path, steps, match) ?? undefined;
}

/** A position inside an escape, or between the escapes of one character. */
const INSIDE_CHARACTER = /(?<=%)[\dA-F]{2}|(?<=%[\dA-F])[\dA-F]|%[89AB][\dA-F]/y;

/**
 * A search that never tries a step at the same position twice, so that its work is at most the number of steps times
 * the path's length. Only a constraint can cost more, as it may have to be asked about each start and each end.
 */
class Backtracker implements Captures {
  readonly values: [string, string][] = [];
  end = 0;
  readonly #steps: readonly Step[];
  readonly #ranges: readonly Range[];
  readonly #path: string;
  readonly #search: Search;
  readonly #hasEscapes: boolean;
  /** For each step, the positions that have failed. */
  readonly #tried: (Uint8Array | undefined)[] = [];

  constructor(steps: readonly Step[], ranges: readonly Range[], path: string, search: Search) {
    this.#steps = steps;
    this.#ranges = ranges;
    this.#path = path;
    this.#search = search;
    this.#hasEscapes = path.includes("%");
  }

  /** Whether the steps from `index` on match the path from `at` on. */
  from(index: number, at: number): boolean {
    this.#search.spend(2);
    if (!this.#mayStart(index, at)) return false;
    const step = this.#steps[index];
    if (!step) {
      this.end = at === 1 ? 0 : at;
      return true;
    }
    if (step.kind === "text") return this.from(index + 1, at + step.text.length);

    const tried = this.#tried[index] ?? this.#startTrying(index);
    if (step.kind !== "group" && step.kind !== "constrained") return this.#unconstrained(step, index, at, tried);
    tried[at] = 1;
    if (step.kind === "group") return this.from(index + 1, at) || this.from(step.skipTo, at);
    return this.#constrained(step, index, at);
  }

  #startTrying(index: number): Uint8Array {
    this.#search.spend(this.#path.length >> 5);
    this.#tried[index] = new Uint8Array(this.#path.length + 1);
    return this.#tried[index];
  }

  /** A cheap look at whether a step could match here. It saves most calls of a constraint. */
  #mayStart(index: number, at: number): boolean {
    const path = this.#path;
    const step = this.#steps[index];
    const { first, last } = this.#ranges[index] as Range;
    if (at < first || at > last || this.#tried[index]?.[at]) return false;
    // A mount at `/admin` may end before a slash, as in `/admin/users`, and one at `/` after the first character.
    if (!step) return at === path.length || at === 1 || path.charCodeAt(at) === SLASH;
    if (step.kind === "text") return path.charCodeAt(at) === step.text.charCodeAt(0) && path.startsWith(step.text, at);
    return step.kind !== "group" || this.#mayStart(index + 1, at) || this.#mayStart(step.skipTo, at);
  }

  #unconstrained({ kind, name }: UnconstrainedStep, index: number, start: number, tried: Uint8Array): boolean {
    const path = this.#path;
    const ends = this.#ranges[index + 1] as Range;
    // The ends beyond a position that was tried before have all failed already.
    let last = start;
    for (; last < ends.last && !tried[last] && !endsValue(kind, path.charCodeAt(last)); last++) tried[last] = 1;
    this.#search.spend((last - start) >> 1);
    const first = Math.max(start + 1, ends.first);

    if (kind === "lazyGlob") {
      for (let end = first; end <= last; end++) if (this.#take(name, index, start, end)) return true;
      return false;
    }
    // A dot that the pattern can use, such as that of `(.:format)`, goes to the pattern before it goes to the param.
    for (let end = last; kind === "paramWithDots" && end >= first; end--) {
      if (path.charCodeAt(end) === DOT && this.#take(name, index, start, end)) return true;
    }
    for (let end = last; end >= first; end--) if (this.#take(name, index, start, end)) return true;
    return false;
  }

  #constrained(step: ConstrainedStep, index: number, start: number): boolean {
    const path = this.#path;
    const range = this.#ranges[index + 1] as Range;
    const runEnd = step.runs.endAfter(path, start);
    this.#search.spend(10 + 2 * (runEnd - start));
    const ends: number[] = [];
    for (let end = Math.max(start + 1, range.first); end <= Math.min(runEnd, range.last); end++) {
      if (this.#mayStart(index + 1, end) && !this.#splitsCharacter(end)) ends.push(end);
    }
    return (ends.length > 1 ? this.#inOrder(step, start, runEnd, ends) : ends).some(
      (end) => meetsRule(step, path.slice(start, end), this.#search) && this.#take(step.name, index, start, end),
    );
  }

  /** The ends to try: that of the text which the constraint's RegExp would choose, then earlier ones, then later ones. */
  #inOrder(step: ConstrainedStep, start: number, runEnd: number, ends: readonly number[]): number[] {
    this.#search.spend(20 + 2 * ends.length);
    const choice = this.#preferredEnd(step, start, runEnd);
    const earlier = ends.filter((end) => end <= choice).reverse();
    const lastDot = step.leavesFormat ? earlier.find((end) => this.#path.charCodeAt(end) === DOT) : undefined;
    const beforeFormat = lastDot === undefined || this.#path.includes(".", lastDot + 1) ? [] : [lastDot];
    return [...beforeFormat, ...earlier, ...ends.slice(earlier.length)];
  }

  /** Where the constraint's RegExp would end the value. A schema has none, so its values are tried shortest first. */
  #preferredEnd({ preferred, acceptsDecoded }: ConstrainedStep, start: number, runEnd: number): number {
    if (!preferred) return start;
    const choose = (text: string): string | undefined => {
      preferred.lastIndex = 0;
      return preferred.exec(text)?.[0];
    };
    const run = this.#path.slice(start, runEnd);
    const escaped = choose(run);
    const decoded = acceptsDecoded && this.#hasEscapes ? choose(this.#search.decode(run)) : undefined;
    // `/(?!.*-)\w+/` does not match at the start of `a-b`, and yet accepts the value `a`.
    if (escaped === undefined && decoded === undefined) return runEnd;
    let decodedEnd = start;
    for (const _character of decoded ?? "") {
      do decodedEnd++;
      while (this.#splitsCharacter(decodedEnd));
    }
    return Math.max(start + (escaped?.length ?? 0), decodedEnd);
  }

  /** Gives a segment the text from `start` to `end`, if the remaining steps then match. */
  #take(name: string, index: number, start: number, end: number): boolean {
    if (this.#splitsCharacter(end) || !this.from(index + 1, end)) return false;
    this.values.unshift([name, this.#path.slice(start, end)]);
    return true;
  }

  #splitsCharacter(at: number): boolean {
    if (!this.#hasEscapes) return false;
    this.#search.spend(2);
    INSIDE_CHARACTER.lastIndex = at;
    return INSIDE_CHARACTER.test(this.#path);
  }
}

function endsValue(kind: UnconstrainedStep["kind"], code: number): boolean {
  return code === SLASH ? kind === "param" || kind === "paramWithDots" : code === DOT && kind === "param";
}
