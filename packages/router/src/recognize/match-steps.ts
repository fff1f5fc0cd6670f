import { DOT, SLASH } from "./places.ts";
import type { ConstrainedStep, Step } from "./steps.ts";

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
  /** For each step, the positions that have failed. */
  readonly #tried: (Uint8Array | undefined)[] = [];

  constructor(steps: readonly Step[], anchored: boolean, path: string) {
    this.#steps = steps;
    this.#anchored = anchored;
    this.#path = path;
    this.#hasEscapes = path.includes("%");
  }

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
      default: {
        // A run that reaches a tried position has no new end to offer beyond it.
        let last = at;
        while (last < this.#path.length && !tried[last] && (step.kind !== "param" || !this.#delimits(last)))
          tried[last++] = 1;
        return step.kind === "lazyGlob"
          ? this.#shortest(step.name, index, at, last)
          : this.#longest(step.name, index, at, last);
      }
    }
  }

  #longest(name: string, index: number, start: number, last: number): boolean {
    for (let end = last; end > start; end--) if (this.#take(name, index, start, end)) return true;
    return false;
  }

  #shortest(name: string, index: number, start: number, last: number): boolean {
    for (let end = start + 1; end <= last; end++) if (this.#take(name, index, start, end)) return true;
    return false;
  }

  /** Tries the constraint's own choice, then shorter texts, then longer ones. */
  #constrained(
    { name, preferred, accepts, spansSlashes, longest }: ConstrainedStep,
    index: number,
    start: number,
  ): boolean {
    const path = this.#path;
    let choice = start;
    if (preferred) {
      preferred.lastIndex = start;
      if (!preferred.test(path)) return false;
      choice = preferred.lastIndex;
      if (choice > start && this.#take(name, index, start, choice)) return true;
    }
    const fits = (end: number): boolean =>
      this.#mayFollow(index + 1, end) && accepts(path.slice(start, end)) && this.#take(name, index, start, end);
    for (let end = choice - 1; end > start; end--) if (fits(end)) return true;
    const last = Math.min(path.length, start + longest);
    for (let end = choice + 1; end <= last && (spansSlashes || path.charCodeAt(end - 1) !== SLASH); end++) {
      if (fits(end)) return true;
    }
    return false;
  }

  /** A look at the next step alone, which spares most calls of a constraint. */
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

  #delimits(at: number): boolean {
    const code = this.#path.charCodeAt(at);
    return code === SLASH || code === DOT;
  }

  #splitsCharacter(at: number): boolean {
    if (!this.#hasEscapes) return false;
    INSIDE_CHARACTER.lastIndex = at;
    return INSIDE_CHARACTER.test(this.#path);
  }
}
