// Which paths does a pattern with optional groups stand for? `/posts(/:page)(.:format)` has four variants:
// `/posts/:page.:format`, `/posts/:page`, `/posts.:format` and `/posts`.
//
// Each group can double their number, and a pattern may have 32. So `variantsOf` stops at a limit, and
// `followVariants` answers a question about all of them without listing them.

import type { Token } from "./tokens.ts";

/** A pattern with each optional group in or out: only text, params and globs are left. */
export type Variant = readonly Exclude<Token, { type: "group" }>[];

/** The variants in the order that a RegExp tries them, each group present before absent. Over `limit`, `undefined`. */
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

/** The variant that leaves every group out. */
export const shortestVariant = (tokens: readonly Token[]): Variant => tokens.filter((token) => token.type !== "group");

/**
 * Reads all the variants at once, from left to right, and gives the states that they end in. `read` gives the states
 * that one token leads to, such as positions in a text. Equal states merge, so the work grows with their number, and
 * not with that of the variants. A group is skipped, entered, and also given to `read` whole.
 */
export function followVariants<State>(
  tokens: readonly Token[],
  starts: readonly State[],
  read: (state: State, token: Token) => readonly State[],
): readonly State[] {
  let states = starts;
  for (const token of tokens) {
    const next = states.flatMap((state) => read(state, token));
    if (token.type === "group") next.push(...states, ...followVariants(token.tokens, states, read));
    states = [...new Set(next)];
  }
  return states;
}

/** What stands between a variant's slashes: `/posts/:id.:format` has the parts `posts` and `:id.:format`. */
export function splitAtSlashes(variant: Variant): Variant[] {
  const parts: Variant[number][][] = [[]];
  for (const token of variant) {
    if (token.type !== "text") {
      parts.at(-1)?.push(token);
      continue;
    }
    for (const [index, value] of token.value.split("/").entries()) {
      if (index > 0) parts.push([]);
      if (value) parts.at(-1)?.push({ type: "text", value });
    }
  }
  return parts.filter((part) => part.length > 0);
}

/** A pattern less its optional format: `/posts/:id` for `/posts/:id(.:format)`. */
export const withoutFormat = (pattern: string): string => pattern.replace("(.:format)", "");
