// How to cut the params out of a path whose shape is known. For `/posts/:id.:format`: skip 7 characters, take `id` up
// to a dot or a slash, skip 1 character, and take `format`.

import { cached } from "../support/objects.ts";
import { DOT, SLASH } from "./normalize-path.ts";
import type { PathShape, PlainParam } from "./path-shapes.ts";
import type { SegmentRule } from "./segment-rule.ts";

/** The characters of a param that need neither normalizing nor decoding. */
const ORDINARY = /[\w!$&-.:;=@[\]~]/;

/** A RegExp that is one class repeated, such as `\d+`. It can be checked while the param is read, and need not run. */
const REPEATED_CLASS = /^(\\[dw]|\[(?:\\.|[^\\\]])*])[+*]$/;

/** How to read one param from a path that fits its shape. Readers form a linked list, so reading needs no array. */
export interface ParamReader {
  readonly name: string;
  /** The length of the fixed text before it. */
  readonly textBefore: number;
  /** The character that ends it besides a slash: a dot, or again a slash if it may hold dots. */
  readonly delimiter: number;
  /** Whether it ends at the path's last dot, where a format starts. */
  readonly endsAtFormat: boolean;
  /** By character code, 1 for the ordinary characters that the param may hold: under `/\d+/`, the digits. */
  readonly allowed: Uint8Array;
  readonly rule: SegmentRule | undefined;
  /** Whether `rule` must run even on a text of `allowed` characters. */
  readonly mustRunRule: boolean;
  readonly next: ParamReader | undefined;
}

/** Makes the readers of shapes. Equal readers are shared, so that the few common ones stay in the processor's cache. */
export class ParamReaders {
  readonly #readersByNext = new Map<ParamReader | undefined, Map<string, ParamReader>>();
  readonly #characterTables = new Map<string, Uint8Array>();

  /** The first reader of a shape. */
  firstReaderOf({ texts, params }: PathShape): ParamReader | undefined {
    return params.reduceRight<ParamReader | undefined>((next, param, index) => {
      const textBefore = texts[index]?.length ?? 0;
      const { name, end, rule } = param;
      // A schema has no source to put in the key, so its reader is not shared.
      if (rule && !rule.regExp) return this.#makeReader(param, textBefore, next);
      const key = `${textBefore} ${name} ${end} ${Boolean(rule?.acceptsDecoded)} ${rule?.regExp}`;
      const readers = cached(this.#readersByNext, next, () => new Map<string, ParamReader>());
      return cached(readers, key, () => this.#makeReader(param, textBefore, next));
    }, undefined);
  }

  #makeReader({ name, end, rule }: PlainParam, textBefore: number, next: ParamReader | undefined): ParamReader {
    const delimiter = end === "slashOrDot" ? DOT : SLASH;
    const characterClass = rule?.regExp && REPEATED_CLASS.test(rule.regExp.source) ? rule.alphabet : undefined;
    const allowed = cached(this.#characterTables, `${delimiter} ${characterClass}`, () =>
      Uint8Array.from({ length: 128 }, (_, code) => {
        const character = String.fromCharCode(code);
        return Number(code !== delimiter && ORDINARY.test(character) && characterClass?.test(character) !== false);
      }),
    );
    const mustRunRule = rule !== undefined && !characterClass;
    const endsAtFormat = end === "format";
    return { name: intern(name), textBefore, delimiter, endsAtFormat, allowed, rule, mustRunRule, next };
  }
}

/** The engine's own copy of a property name. With any other copy, `params[name] = value` must first look that one up. */
const intern = (name: string): string => Object.keys({ [name]: true })[0] as string;
