import { type Fields, isPlainObject, own } from "../../support/objects.ts";
import { showValue } from "../inspect/rows.ts";

/** The outcome of one claim about a table, which assertions and matchers each report in their own way. */
export interface CheckResult {
  readonly pass: boolean;
  /** Why the claim fails. If it passes, the message for a test that negates it with `.not`. */
  readonly message: string;
  /** For a runner's diff. */
  readonly actual?: unknown;
  readonly expected?: unknown;
}

/** One line for each key whose values differ. A key that is `undefined` counts as absent. */
export function listDifferences(actual: Fields, expected: Fields): string[] {
  const show = (value: unknown): string => (value === undefined ? "nothing" : showValue(value));
  return [...new Set([...Object.keys(expected), ...Object.keys(actual)])]
    .map((key) => ({ key, got: own(actual, key), wanted: own(expected, key) }))
    .filter(({ got, wanted }) => !isEqual(got, wanted))
    .map(({ key, got, wanted }) => `  ${key}: expected ${show(wanted)}, got ${show(got)}`);
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isEqual(item, b[at]));
  return isPlainObject(a) && isPlainObject(b) ? listDifferences(a, b).length === 0 : Object.is(a, b);
}
