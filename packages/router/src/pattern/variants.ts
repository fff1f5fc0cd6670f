import type { Token } from "./tokens.ts";

/** A pattern with each optional group in or out: only text, params and globs are left. */
export type Variant = readonly Exclude<Token, { type: "group" }>[];

/**
 * A pattern's variants in a RegExp's order, each group present before absent, or `undefined` if they exceed `limit`.
 */
export function variantsOf(tokens: readonly Token[], limit: number): Variant[] | undefined {
  let variants: Variant[number][][] = [[]];
  for (const token of tokens) {
    if (token.type !== "group") {
      for (const variant of variants) variant.push(token);
      continue;
    }
    const inner = variantsOf(token.tokens, limit);
    if (!inner || variants.length * (inner.length + 1) > limit) return undefined;
    const starts = variants;
    variants = [];
    for (const start of starts) variants.push(...inner.map((tail) => start.concat(tail)), start);
  }
  return variants;
}
