import { RoutingError } from "@switchyard/router";
import { type Fields, isPlainObject, MAX_DEPTH } from "@switchyard/router/internal";
import { fill, placeholdersOf } from "./placeholders.ts";

/**
 * Texts by locale, nested as in Rails' locale files.
 *
 * @example
 * const translations: Translations = { de: { links: { edit: "{{resource}} bearbeiten" } } };
 */
export type Translations = Readonly<Record<string, object>>;

/** A translation whose placeholders are not yet filled. */
export interface Translation {
  /** Whether it may show the value of this name. */
  uses(name: string): boolean;
  fill(values: Fields): string;
}

/** A source of translations. */
export interface Dictionary {
  /** Whether its answers never change, and so may be cached. */
  readonly isFixed: boolean;
  /** The locales to try for a view's locale, in order. */
  fallbacks(locale: string | undefined): readonly string[];
  /** A key's translation in exactly one locale. A `count` among the values chooses the plural form. */
  find(locale: string, key: string, values?: Fields): Translation | undefined;
  /** The keys under which a plural form, such as `one`, of a key may stand. */
  pluralKeys(key: string, form: string): string[];
}

export function createTranslation(text: string): Translation {
  const names = placeholdersOf(text);
  return { uses: (name) => names.includes(name), fill: (values) => fill(text, values) };
}

export function createDictionary(translations: Translations, defaultLocale = "en"): Dictionary {
  const texts = new Map(
    Object.entries(translations).flatMap(([locale, tree]) => flatten(tree, normalizeLocale(locale), 0)),
  );
  const pluralRules = new Map(
    Object.keys(translations)
      .map(normalizeLocale)
      .map((locale) => [locale, lazyPluralRule(locale)]),
  );
  const pluralKeys = (key: string, form: string): string[] => [`${key}.${form}`, `${key}_${form}`];

  return {
    isFixed: true,
    pluralKeys,
    fallbacks: (locale = defaultLocale) => [
      ...new Set([locale, defaultLocale].map(normalizeLocale).flatMap(withParents)),
    ],
    find(locale, key, values) {
      const forms = values?.count == null ? [] : (pluralRules.get(locale)?.(Number(values.count)) ?? []);
      const keys = [...forms.flatMap((form) => pluralKeys(key, form)), key];
      const text = keys.map((candidate) => texts.get(`${locale}.${candidate}`)).find(Boolean);
      return text === undefined ? undefined : createTranslation(text);
    },
  };
}

/** Gives the plural forms to try for a count. As in Ruby and i18next, any language may have a text for `zero`. */
function lazyPluralRule(locale: string): (count: number) => string[] {
  let rules: Intl.PluralRules | undefined;
  return (count) => {
    rules ??= pluralRulesOf(locale);
    return [...(count === 0 ? ["zero"] : []), rules.select(count), "other"];
  };
}

/** `Intl` throws on a malformed locale, and the language alone is enough to choose the rules. */
export const pluralRulesOf = (locale: string): Intl.PluralRules =>
  new Intl.PluralRules([/^[a-z]{2,3}(?![a-z\d])/.exec(locale)?.[0] ?? "en", "en"]);

/** `de_AT`, `de-at` and `de-AT` are one locale. */
export const normalizeLocale = (locale: string): string => locale.toLowerCase().replace(/[_.]/g, "-");

/** No real locale has more, and one from a header may have thousands. */
const MAX_SUBTAGS = 8;

/** `de-at`, and then `de`. */
export function withParents(locale: string): string[] {
  const subtags = locale.split("-", MAX_SUBTAGS);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
}

function flatten(value: unknown, key: string, depth: number): [key: string, text: string][] {
  if (typeof value === "string" || typeof value === "number") return [[key, `${value}`]];
  if (!isPlainObject(value)) return [];
  if (depth > MAX_DEPTH) {
    throw new RoutingError("too_deep", `The translations nest over ${MAX_DEPTH} deep. Does an object hold itself?`);
  }
  return Object.entries(value).flatMap(([name, inner]) => flatten(inner, `${key}.${name}`, depth + 1));
}
