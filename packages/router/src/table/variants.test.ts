import { expect, test } from "vitest";
import { printPattern, readPattern } from "./tokens.ts";
import { followVariants, shortestVariant, splitAtSlashes, variantsOf } from "./variants.ts";

const tokensOf = (pattern: string) => readPattern(pattern).tokens;
const NESTED = tokensOf("/a(/:b(/:c))(.:format)");
const ALL = ["/a/:b/:c.:format", "/a/:b/:c", "/a/:b.:format", "/a/:b", "/a.:format", "/a"];

test("variants come in a RegExp's order, and end with the shortest", () => {
  expect(variantsOf(NESTED, 6)?.map(printPattern)).toEqual(ALL);
  expect(printPattern(shortestVariant(NESTED))).toBe("/a");
});

test("variants over the limit are not listed", () => {
  expect(variantsOf(NESTED, 5)).toBeUndefined();
  expect(variantsOf(tokensOf("/a".concat("(/b)".repeat(32))), 256)).toBeUndefined();
});

test("following the variants reaches the same ones as listing them", () => {
  const ends = followVariants(NESTED, [""], (text, token) =>
    token.type === "group" ? [] : [text + printPattern([token])],
  );
  expect(ends.toSorted()).toEqual(ALL.toSorted());
});

test("following the variants of 32 groups reads each token once for each state", () => {
  let reads = 0;
  const counts = followVariants(tokensOf("(/b)".repeat(32)), [0], (count, token) => {
    if (++reads > 64 * 33) throw new Error("Equal states did not merge.");
    return token.type === "group" ? [] : [count + 1];
  });
  expect(counts).toHaveLength(33);
});

test("a variant is split at its slashes, with no empty parts", () => {
  const parts = splitAtSlashes(shortestVariant(tokensOf("/a//v:b-:c/d/*e")));
  expect(parts.map(printPattern)).toEqual(["a", "v:b-:c", "d", "*e"]);
});
