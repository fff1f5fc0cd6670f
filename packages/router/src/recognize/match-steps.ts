import { DecodedPath } from "./decoded-path.ts";
import { DOT, SLASH } from "./normalize-path.ts";
import type { ConstrainedStep, FreeStep, Step } from "./steps.ts";

/** A position inside an escape, or between the escapes of one character. */
const INSIDE_CHARACTER = /(?<=%)[\dA-F]{2}|(?<=%[\dA-F])[\dA-F]|%[89AB][\dA-F]/y;

/** What a pattern took from a path. */
export interface Captures {
  /** Names with their escaped text, from left to right. */
  readonly values: readonly (readonly [name: string, text: string])[];
  /** Where the match ends. */
  readonly end: number;
}

/** Matches any pattern against a normal path, preferring what a RegExp of the pattern would. */
export function matchSteps(steps: readonly Step[], anchored: boolean, path: string): Captures | undefined {
  const attempt = new Attempt(steps, anchored, path);
  return attempt.from(0, 0) ? attempt : undefined;
}

/**
 * A backtracking search that never tries a step at the same position twice, so that its time is at most the number of
 * steps times the path's length. Only a user's own constraint can cost more.
 */
class Attempt implements Captures {
  readonly values: [string, string][] = [];
  end = 0;
  readonly #steps: readonly Step[];
  readonly #anchored: boolean;
  readonly #path: string;
  readonly #hasEscapes: boolean;
  readonly #lastDot: number;
  #decoded: DecodedPath | undefined;
  /** For each step, the positions that have failed. */
  readonly #tried: (Uint8Array | undefined)[] = [];
  /** For each constrained step, the ends from which the later steps have failed. No constraint need run for those. */
  readonly #deadEnds: (Uint8Array | undefined)[] = [];

  constructor(steps: readonly Step[], anchored: boolean, path: string) {
    this.#steps = steps;
    this.#anchored = anchored;
    this.#path = path;
    this.#hasEscapes = path.includes("%");
    this.#lastDot = path.lastIndexOf(".");
  }

  /** Whether the steps from `index` on match the path from `at` on. */
  from(index: number, at: number): boolean {
    const step = this.#steps[index];
    if (!step) return this.#finish(at);
    if (step.kind === "text") return this.#has(step.text, at) && this.from(index + 1, at + step.text.length);

    this.#tried[index] ??= new Uint8Array(this.#path.length + 1);
    const tried = this.#tried[index];
    if (tried[at]) return false;
    switch (step.kind) {
      case "group":
        tried[at] = 1;
        return this.from(index + 1, at) || this.from(step.skipTo, at);
      case "constrained":
        tried[at] = 1;
        return this.#constrained(step, index, at);
      default:
        return this.#free(step, index, at, tried);
    }
  }

  #free({ kind, name }: FreeStep, index: number, start: number, tried: Uint8Array): boolean {
    // The ends beyond a position that was tried before have all failed already.
    let last = start;
    for (; last < this.#path.length && !tried[last] && !this.#ends(kind, last); last++) tried[last] = 1;

    if (kind === "lazyGlob") {
      for (let end = start + 1; end <= last; end++) if (this.#take(name, index, start, end)) return true;
      return false;
    }
    // A dot that the pattern can use, such as that of `(.:format)`, goes to the pattern before it goes to the param.
    for (let end = last; kind === "paramWithDots" && end > start; end--) {
      if (this.#path.charCodeAt(end) === DOT && this.#take(name, index, start, end)) return true;
    }
    for (let end = last; end > start; end--) if (this.#take(name, index, start, end)) return true;
    return false;
  }

  /** Tries the text that the constraint's RegExp would choose, then shorter texts, then longer ones. */
  #constrained(step: ConstrainedStep, index: number, start: number): boolean {
    const path = this.#path;
    const { name, preferred } = step;
    const escapedEnd = preferred ? this.#matchEnd(preferred, start) : -1;
    const decodedEnd = this.#decodedMatchEnd(step, start);
    const choice = Math.max(escapedEnd, decodedEnd);
    if (choice === -1) return false;

    const accepts = (end: number): boolean =>
      Boolean(escapedEnd !== -1 && step.acceptsEscaped?.(path.slice(start, end))) ||
      Boolean(decodedEnd !== -1 && step.acceptsDecoded?.(this.#decode(start, end)));
    this.#deadEnds[index] ??= new Uint8Array(path.length + 1);
    const deadEnds = this.#deadEnds[index];
    const fits = (end: number): boolean => {
      if (deadEnds[end] || !this.#mayFollow(index + 1, end) || !accepts(end)) return false;
      deadEnds[end] = 1;
      return this.#take(name, index, start, end);
    };

    if (step.leavesFormat && this.#lastDot > start && this.#lastDot < choice && fits(this.#lastDot)) return true;
    if (choice > start && this.#take(name, index, start, choice)) return true;
    for (let end = choice - 1; end > start; end--) if (fits(end)) return true;
    const last = Math.min(path.length, start + step.maxLength);
    for (let end = choice + 1; end <= last && (step.spansSlashes || path.charCodeAt(end - 1) !== SLASH); end++) {
      if (fits(end)) return true;
    }
    return false;
  }

  /** Where a sticky RegExp's match ends, or -1 if there is none. */
  #matchEnd(sticky: RegExp, start: number): number {
    sticky.lastIndex = start;
    return sticky.test(this.#path) ? sticky.lastIndex : -1;
  }

  /** The same on the decoded path, where that could give another answer. A schema chooses no text, so it gives `start`. */
  #decodedMatchEnd({ preferred, acceptsDecoded }: ConstrainedStep, start: number): number {
    if (!preferred) return start;
    return acceptsDecoded && this.#hasEscapes ? this.#decodedPath().matchEnd(preferred, start) : -1;
  }

  #decode(start: number, end: number): string {
    return this.#hasEscapes ? this.#decodedPath().slice(start, end) : this.#path.slice(start, end);
  }

  #decodedPath(): DecodedPath {
    this.#decoded ??= new DecodedPath(this.#path);
    return this.#decoded;
  }

  /** Whether the next step could start here. This cheap check saves most calls of a constraint. */
  #mayFollow(index: number, at: number): boolean {
    if (this.#splitsCharacter(at)) return false;
    const step = this.#steps[index];
    if (!step) return this.#finish(at);
    if (step.kind === "text") return this.#has(step.text, at);
    if (step.kind !== "group") return true;
    const inside = this.#steps[index + 1];
    return inside?.kind !== "text" || this.#has(inside.text, at) || this.#mayFollow(step.skipTo, at);
  }

  #has(text: string, at: number): boolean {
    if (at >= this.#path.length || this.#path.charCodeAt(at) !== text.charCodeAt(0)) return false;
    return text.length === 1 || this.#path.startsWith(text, at);
  }

  /** Gives a segment the text from `start` to `end`, if the remaining steps then match. */
  #take(name: string, index: number, start: number, end: number): boolean {
    if (this.#splitsCharacter(end) || !this.from(index + 1, end)) return false;
    this.values.unshift([name, this.#path.slice(start, end)]);
    return true;
  }

  #finish(at: number): boolean {
    const atRoot = at === 1;
    this.end = atRoot ? 0 : at;
    return at === this.#path.length || (!this.#anchored && (atRoot || this.#path.charCodeAt(at) === SLASH));
  }

  #ends(kind: FreeStep["kind"], at: number): boolean {
    const code = this.#path.charCodeAt(at);
    return code === SLASH ? kind === "param" || kind === "paramWithDots" : code === DOT && kind === "param";
  }

  #splitsCharacter(at: number): boolean {
    if (!this.#hasEscapes) return false;
    INSIDE_CHARACTER.lastIndex = at;
    return INSIDE_CHARACTER.test(this.#path);
  }
}
