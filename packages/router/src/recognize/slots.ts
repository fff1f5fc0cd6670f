import { cached } from "../support/objects.ts";
import { wholly } from "../table/constraints.ts";
import { DOT, SLASH } from "./normalize-path.ts";
import type { PlainParam, Shape } from "./shapes.ts";

/** The characters of a param that need neither normalizing nor decoding. */
const ORDINARY = /[\w!$&-.:;=@[\]~]/;

/** The source of a whole-text RegExp that is one class repeated, such as `\d+`. */
const REPEATED_CLASS = /^\^\(\?:(\\[dw]|\[(?:\\.|[^\\\]])*])[+*]\)\$$/;

/** How to read one param from a path that fits its shape. Slots form a linked list, so reading needs no array. */
export interface Slot {
  readonly name: string;
  /** The length of the fixed text before it. */
  readonly gap: number;
  /** The character that ends it besides a slash: a dot, or again a slash if it may hold dots. */
  readonly stop: number;
  /** Whether it ends at the path's last dot, where a format starts. */
  readonly endsAtFormat: boolean;
  /** By character code, 1 for the ordinary characters that `constraint` is not known to refuse. */
  readonly expected: Uint8Array;
  readonly constraint: RegExp | undefined;
  readonly matchesDecoded: boolean;
  /** Whether `constraint` must run even on a text of expected characters. */
  readonly alwaysTest: boolean;
  readonly next: Slot | undefined;
}

/** Makes the slots of shapes. Equal slots are shared, so that the few common ones stay in the processor's cache. */
export class SlotMaker {
  readonly #slotsByNext = new Map<Slot | undefined, Map<string, Slot>>();
  readonly #characterTables = new Map<string, Uint8Array>();

  /** The first slot of a shape. */
  slotsOf({ texts, params }: Shape): Slot | undefined {
    return params.reduceRight<Slot | undefined>((next, param, index) => {
      const gap = texts[index]?.length ?? 0;
      const key = `${gap} ${param.name} ${param.end} ${param.rule?.matchesDecoded} ${param.rule?.regExp}`;
      const slots = cached(this.#slotsByNext, next, () => new Map<string, Slot>());
      return cached(slots, key, () => this.#makeSlot(param, gap, next));
    }, undefined);
  }

  #makeSlot({ name, end, rule }: PlainParam, gap: number, next: Slot | undefined): Slot {
    const constraint = rule && wholly(rule.regExp);
    const matchesDecoded = rule?.matchesDecoded ?? false;
    const stop = end === "slashOrDot" ? DOT : SLASH;
    const characterClass = constraint && REPEATED_CLASS.test(constraint.source) ? constraint : undefined;
    const expected = cached(this.#characterTables, `${stop} ${characterClass}`, () =>
      Uint8Array.from({ length: 128 }, (_, code) => {
        const character = String.fromCharCode(code);
        return Number(code !== stop && ORDINARY.test(character) && characterClass?.test(character) !== false);
      }),
    );
    const alwaysTest = constraint !== characterClass;
    const endsAtFormat = end === "format";
    return { name: intern(name), gap, stop, endsAtFormat, expected, constraint, matchesDecoded, alwaysTest, next };
  }
}

/** The engine's own copy of a property name, which it can compare and look up by address. */
const intern = (name: string): string => Object.keys({ [name]: true })[0] as string;
