import type { Key, Token } from "../pattern/tokens.ts";

/** Beyond this many combinations of optional groups, a pattern is not taken apart. */
const MAX_SPELLINGS = 256;

/** One way to spell a pattern, with each optional group in or out: escaped text, params and globs. */
export type Spelling = readonly (string | Key)[];

/** Every choice of one item from each list, joined, or `undefined` if there are too many. */
export function combine<T>(choices: readonly (readonly (readonly T[])[] | undefined)[]): T[][] | undefined {
  let combined: T[][] = [[]];
  for (const options of choices) {
    if (!options || combined.length * options.length > MAX_SPELLINGS) return undefined;
    combined = combined.flatMap((start) => options.map((option) => [...start, ...option]));
  }
  return combined;
}

/** A pattern's spellings, the one without any group first. */
export function spell(tokens: readonly Token[]): Spelling[] | undefined {
  return combine<string | Key>(
    tokens.map((token) => {
      if (token.type !== "group") return [[token.type === "text" ? token.value : token]];
      const inner = spell(token.tokens);
      return inner && [[], ...inner];
    }),
  );
}
