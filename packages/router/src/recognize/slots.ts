import { cached } from "../objects.ts";
import { characterTable } from "../url/character-table.ts";
import type { Shape } from "./shapes.ts";

/** The characters of a param that need neither normalizing nor decoding. */
const ORDINARY = /[\w!$&-\-:;=@[\]~]/;

/** The source of a whole-text RegExp that is one class repeated, such as `\d+`. */
const REPEATED_CLASS = /^\^\(\?:(\\[dw]|\[(?:\\.|[^\\\]])*])[+*]\)\$$/;

/** A plain param, ready to be read. Slots are linked, so that reading them needs no array. */
export interface Slot {
  readonly name: string;
  /** The length of the text before it. */
  readonly gap: number;
  /** The ordinary characters, less any that `constraint` is known to refuse. */
  readonly expected: Uint8Array;
  readonly constraint: RegExp | undefined;
  /** Whether a text of expected characters must still be put to the constraint. */
  readonly alwaysTest: boolean;
  readonly next: Slot | undefined;
}

/** Makes the slots of shapes. Most shapes have the same few, and shared, those stay in the processor's cache. */
export function createSlotMaker(): (shape: Shape) => Slot | undefined {
  const slots = new Map<Slot | undefined, Map<string, Slot>>();
  const tables = new Map<string, Uint8Array>();
  return ({ texts, params }) =>
    params.reduceRight<Slot | undefined>((next, { name, constraint }, index) => {
      const gap = texts[index]?.length ?? 0;
      const beforeNext = cached(slots, next, () => new Map<string, Slot>());
      return cached(beforeNext, `${gap} ${name}${constraint ?? ""}`, () => {
        const onlyClass = constraint !== undefined && REPEATED_CLASS.test(constraint.source);
        const expected = cached(tables, onlyClass ? `${constraint}` : "", () =>
          characterTable({
            test: (character) => ORDINARY.test(character) && (!onlyClass || constraint.test(character)),
          }),
        );
        return {
          name: asKey(name),
          gap,
          expected,
          constraint,
          alwaysTest: constraint !== undefined && !onlyClass,
          next,
        };
      });
    }, undefined);
}

/** The engine's own copy of a property's name, which it compares and looks up by address. */
const asKey = (name: string): string => Object.keys({ [name]: true })[0] as string;
