import { describe } from "./describe.ts";
import { camelize } from "./inflection/case.ts";
import { type Fields, isObject, isPlainObject, own, pick } from "./objects.ts";
import { RoutingError } from "./routing-error.ts";
import { didYouMean, editDistance } from "./suggest.ts";

/** A test function or a zod schema. Code that goes to browsers uses functions, and so ships no zod. */
type OptionTest = ((value: unknown) => boolean) | { safeParse(value: unknown): { readonly success: boolean } };

/** What one option may be, as a test and in words. */
export type OptionRule = readonly [test: OptionTest, expected: string];
export type OptionRules = Readonly<Record<string, OptionRule>>;

export const FLAG: OptionRule = [(value) => typeof value === "boolean", "true or false"];
export const CALLBACK: OptionRule = [(value) => typeof value === "function", "a function"];

export function refuseOption(option: string, message: string): never {
  throw new RoutingError("invalid_option", message, { option });
}

export function checkOption(owner: string, option: string, value: unknown, [test, expected]: OptionRule): void {
  if (typeof test === "function" ? test(value) : test.safeParse(value).success) return;
  const given = Array.isArray(value) ? `[${value.map(describe).join(", ")}]` : describe(value);
  refuseOption(option, `"${option}" of ${owner} must be ${expected}, not ${given}.`);
}

/**
 * Checks options against their rules, and returns them without those that are `undefined`. A key with no rule is
 * refused, unless `checkOther` takes charge of it.
 */
export function checkOptions<Options = Fields>(
  owner: string,
  options: unknown,
  rules: OptionRules,
  checkOther?: (key: string, value: unknown) => void,
): Options {
  if (!isPlainObject(options)) {
    const kind = isObject(options) && !Array.isArray(options) ? "an instance of a class" : describe(options);
    refuseOption("options", `The options of ${owner} must be a plain object, not ${kind}.`);
  }
  const given = Object.values(options).includes(undefined) ? pick(options, (_, value) => value !== undefined) : options;
  for (const key of Object.keys(given)) {
    const value = given[key];
    const rule = own(rules, key);
    if (rule) checkOption(owner, key, value, rule);
    else if (checkOther) checkOther(key, value);
    else refuseOption(key, `${owner} has no option "${key}".${didYouMean(key, Object.keys(rules))}`);
  }
  return given as Options;
}

/** The known word that `key` misspells: one slip away, or the same but for case and underscores. */
export function nearMiss(key: string, known: readonly string[]): string | undefined {
  const typed = camelize(key).toLowerCase();
  return known.find((word) => {
    if (Math.abs(word.length - typed.length) > 1) return false;
    const distance = editDistance(typed, word.toLowerCase());
    // One letter away from a short word lie other words (`to` and `top`), so there only a swap counts.
    return distance === 0 || (distance === 1 && (word.length > 3 || sorted(typed) === sorted(word)));
  });
}

const sorted = (word: string): string => [...word].sort().join("");
