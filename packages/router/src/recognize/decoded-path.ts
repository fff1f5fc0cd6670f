import { unescapeText } from "../support/unescape.ts";

/** One character of a path: its escapes, which UTF-8 may need several of, or the character itself. */
export const PATH_CHARACTER: RegExp = /%[\dA-F]{2}(?:%[89AB][\dA-F])*|./gs;

/** A normal path, decoded once, so that the general matcher can test any part of it without decoding again. */
export class DecodedPath {
  readonly #text: string;
  /** For each position in the path, the position in the decoded text, or -1 inside a character. */
  readonly #decodedAt: Int32Array;
  /** The reverse. */
  readonly #escapedAt: number[] = [];

  constructor(path: string) {
    const decodedAt = new Int32Array(path.length + 1).fill(-1);
    let text = "";
    for (const { 0: character, index } of path.matchAll(PATH_CHARACTER)) {
      decodedAt[index] = text.length;
      this.#escapedAt[text.length] = index;
      text += unescapeText(character);
    }
    decodedAt[path.length] = text.length;
    this.#escapedAt[text.length] = path.length;
    this.#text = text;
    this.#decodedAt = decodedAt;
  }

  /** The decoded text between two positions of the escaped path. */
  slice(start: number, end: number): string {
    return this.#text.slice(this.#decodedAt[start], this.#decodedAt[end]);
  }

  /** Runs a sticky RegExp on the decoded text, and gives the end of its match in the escaped path, or -1. */
  matchEnd(sticky: RegExp, start: number): number {
    sticky.lastIndex = this.#decodedAt[start] ?? 0;
    if (!sticky.test(this.#text)) return -1;
    // Without the `u` flag, a match may end inside a surrogate pair, which is no position in the path.
    return this.#escapedAt[sticky.lastIndex] ?? start;
  }
}
