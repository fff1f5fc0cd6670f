import { RoutingError } from "@switchyard/router";
import { type Fields, isPlainObject, MAX_DEPTH } from "@switchyard/router/internal";

/**
 * Texts by locale, nested as in Rails' locale files.
 *
 * @example
 * const translations: Translations = { de: { links: { edit: "{{resource}} bearbeiten" } } };
 */
export type Translations = Readonly<Record<string, object>>;

/** A source of texts. */
export interface Dictionary {
  /** Whether its answers never change, and so may be kept. */
  readonly isFixed: boolean;
  /** The locales to try for a view's locale, in order. */
  fallbacks(locale: string | undefined): readonly string[];
  /** A key's text in exactly one locale. Its placeholders for text are still in it. */
  text(locale: string, key: string, values?: Fields): string | undefined;
}

export function createDictionary(translations: Translations, defaultLocale = "en"): Dictionary {
  const texts = new Map(
    Object.entries(translations).flatMap(([locale, tree]) => flatten(tree, spellLocale(locale), 0)),
  );
  return {
    isFixed: true,
    fallbacks: (locale = defaultLocale) => [...new Set([locale, defaultLocale].map(spellLocale).flatMap(withParents))],
    text: (locale, key) => texts.get(`${locale}.${key}`),
  };
}

/** `de_AT`, `de-at` and `de-AT` are one locale. */
const spellLocale = (locale: string): string => locale.toLowerCase().replace(/[_.]/g, "-");

/** No real locale has more, and one from a header may have thousands. */
const MAX_SUBTAGS = 8;

/** `de-at`, and then `de`. */
function withParents(locale: string): string[] {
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
