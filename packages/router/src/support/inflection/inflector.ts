import { BoundedMap } from "../bounded-map.ts";
import { cached } from "../objects.ts";
import { camelize, underscore } from "./case.ts";

/**
 * Words that the built-in English rules should treat differently.
 *
 * @example
 * drawRoutes({ inflections: { irregular: { cow: "kine" }, uncountable: ["staff"], acronyms: ["OAuth"] } }, draw);
 */
export interface Inflections {
  /** Singular to plural, as an object or as pairs. */
  readonly irregular?: Readonly<Record<string, string>> | readonly (readonly [singular: string, plural: string])[];
  /** Words whose singular and plural are the same. */
  readonly uncountable?: readonly string[];
  /** Words that keep their capitals and stay whole: with `OAuth`, `OAuthToken` is `oauth_token`. */
  readonly acronyms?: readonly string[];
}

/**
 * English inflection, as a route set applies it to the names of resources and models.
 *
 * @example
 * routes.inflector.singularize("line_items"); // "line_item"
 */
export interface Inflector {
  /** `line_item` → `line_items`. A plural stays as it is. */
  pluralize(name: string): string;
  /** `people` → `person`. A singular stays as it is. */
  singularize(name: string): string;
  /** `HTMLPage` → `html_page`. */
  underscore(name: string): string;
  /** `line_item` → `lineItem`. */
  camelize(name: string): string;
  /** `line_item` → `Line item`. */
  humanize(name: string): string;
}

type Forms = Readonly<Record<"singular" | "plural", string>>;

const LAST_WORD = /(?:\p{Lu}?[\p{Ll}\d]+|\p{Lu}+)$/u;
const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Gives one form of a word in lower case, from either form. */
export type WordRules = (word: string, form: keyof Forms) => string;

/** English with no exceptions. */
export const regularForm: WordRules = (word, form) => {
  const singular = word.replace(/(?<=[^aeiou])ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<=[^s])s$/, "");
  return form === "singular"
    ? singular
    : `${singular.replace(/(?<=[^aeiou])y$/, "ie").replace(/(?<=s|x|ch|sh)$/, "e")}s`;
};

/** An inflector that follows some rules wherever the app's `inflections` say nothing. */
export function inflectorWith(
  rules: WordRules,
  { irregular = {}, uncountable = [], acronyms = [] }: Inflections = {},
): Inflector {
  const pairs: readonly (readonly [string, string])[] = Array.isArray(irregular)
    ? irregular
    : Object.entries(irregular);
  const custom = new Map<string, Forms>();
  for (const [one, many] of [...pairs, ...uncountable.map((word) => [word, word] as const)]) {
    const forms = { singular: underscore(one), plural: underscore(many) };
    custom.set(forms.singular, forms).set(forms.plural, forms);
  }
  const spellings = new Map(acronyms.map((acronym) => [acronym.toLowerCase(), acronym]));
  const known = { singular: new BoundedMap<string, string>(), plural: new BoundedMap<string, string>() };
  const longestFirst = acronyms.toSorted((a, b) => b.length - a.length);

  /** The app's own rules may span words, as `staff_member` does; the built-in ones look at the last word only. */
  function inflect(name: string, form: keyof Forms): string {
    for (const { index } of custom.size > 0 ? name.matchAll(/(?<![a-z\d])[a-z]/g) : []) {
      const forms = custom.get(name.slice(index));
      if (forms) return name.slice(0, index) + forms[form];
    }
    const word = LAST_WORD.exec(name)?.[0];
    if (word === undefined) return form === "plural" && name !== "" ? `${name}s` : name;
    const lower = word.toLowerCase();
    const inflected = cached(known[form], lower, () => custom.get(lower)?.[form] ?? rules(lower, form));
    return name.slice(0, -word.length) + withCaseOf(word, inflected);
  }

  const toWords = (name: string): string =>
    underscore(
      longestFirst.reduce((text, acronym) => text.replaceAll(acronym, capitalize(acronym.toLowerCase())), name),
    );

  return Object.freeze({
    pluralize: (name: string) => inflect(name, "plural"),
    singularize: (name: string) => inflect(name, "singular"),
    underscore: toWords,
    camelize,
    humanize(name: string) {
      const words = toWords(name).replace(/_id$/, "").split("_").filter(Boolean);
      return capitalize(words.map((word) => spellings.get(word) ?? word).join(" "));
    },
  });
}

/** Keeps the capitals of the letters that inflection left alone: `FAQ` → `FAQs`. */
function withCaseOf(original: string, inflected: string): string {
  let shared = 0;
  while (shared < inflected.length && original[shared]?.toLowerCase() === inflected[shared]) shared++;
  return original.slice(0, shared) + inflected.slice(shared);
}
