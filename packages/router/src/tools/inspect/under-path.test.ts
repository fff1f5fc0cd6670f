import { expect, test } from "vitest";
import { readPattern } from "../../table/tokens.ts";
import { isUnder } from "./under-path.ts";

test.each([
  ["/admin/users", "/admin", true],
  ["/admin(.:format)", "/admin", true],
  ["/administrators", "/admin", false],
  ["/(:lang)/admin", "/admin", true],
  ["(/:lang(/:region))/admin", "/:lang/admin", true],
  ["/docs(/:version)/api", "/docs(/:version)/api", true],
  ["/docs(/:version)/api", "/docs/guide", false],
])("%s under %s: %s", (pattern, path, expected) => {
  expect(isUnder([readPattern(pattern).tokens], path)).toBe(expected);
});

test("a pattern with billions of variants gets an answer", () => {
  const paths = [readPattern(`${"(/a)".repeat(32)}/b`).tokens];
  expect(["b", "c"].map((last) => isUnder(paths, `${"/a".repeat(16)}/${last}`))).toEqual([true, false]);
});
