import { RoutingError } from "@switchyard/router";
import { expect, test } from "vitest";
import { generatedHelpers } from "../packages/router/test/evaluate-module.ts";
import { corePrograms, drawProgram, revive } from "./programs.ts";

type Case = readonly [helper: string, args: unknown[], expected: string | null];

/** A call's URL, or the code of its refusal. */
function answerOf(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    if (error instanceof RoutingError) return { refused: error.code };
    throw error;
  }
}

const programs = corePrograms().filter(({ helpers }) => Array.isArray(helpers) && helpers.length > 0);

test.each(programs)("generated helpers answer as the route set's do: $name", (program) => {
  const routes = drawProgram(program);
  const generated = generatedHelpers(routes);
  const named = routes.list.filter(({ name }) => name !== undefined);
  expect(Object.keys(generated)).toHaveLength(2 * named.length);

  // With that many exports, a helper that is not among them belongs to a `direct` block.
  for (const [helper, given, expected] of (program.helpers as Case[]).filter(([name]) => name in generated)) {
    const args = revive(given) as unknown[];
    const answer = answerOf(() => generated[helper]?.(...args));
    expect(answer, helper).toEqual(answerOf(() => routes.helpers[helper]?.(...args)));
    expect(answer, helper).toEqual(expected ?? { refused: expect.any(String) });
  }
});
