import type { Inflector } from "@switchyard/router";
import { BoundedMap, cached, type Fields, type Model, type ModelPart } from "@switchyard/router/internal";
import { textOf } from "../html/text.ts";
import type { Word } from "../page/vocabulary.ts";
import {
  createDictionary,
  createTranslation,
  type Dictionary,
  pluralRulesOf,
  type Translation,
  type Translations,
} from "./dictionary.ts";
import { englishNoun, englishText } from "./english.ts";
import { adaptI18next, type I18next, isI18next } from "./i18next.ts";
import { placeholdersOf } from "./placeholders.ts";
import { checkScope, DEFAULT_SCOPES, keysOf } from "./scopes.ts";

/** The options of `createLinks` that concern labels. */
interface LabelOptions {
  readonly translations?: Translations | I18next | undefined;
  readonly locale?: string | undefined;
  readonly scopes?: readonly string[] | undefined;
}

/** What the labellers of all locales have in common. */
interface Sources {
  readonly dictionary: Dictionary;
  readonly scopes: readonly string[];
  readonly inflector: Inflector;
}

/** What a word's label for a model needs, apart from the record and the link's own values. */
interface PreparedLabel {
  readonly translation: Translation | undefined;
  /** The model's translated names, as far as the translation uses them. */
  readonly nouns: Fields;
  /** The label itself, if it is the same for every record. */
  label?: string;
}

/**
 * Fills `{{resource}}` in a link that has no model, so that `writeLabel` can see whether the text needed one. It is a
 * Unicode noncharacter, which no real text has.
 */
const NO_MODEL = "\uFDEF";

/** Gives each locale's labeller. Views of one locale share it, and so its cache. */
export function createLabellers(
  { translations = {}, locale, scopes = DEFAULT_SCOPES }: LabelOptions,
  inflector: Inflector,
): (locale: string | undefined) => Labeller {
  for (const scope of scopes) checkScope(scope);
  const dictionary = isI18next(translations)
    ? adaptI18next(translations, locale)
    : createDictionary(translations, locale);
  const sources = { dictionary, scopes: [...scopes], inflector };
  const labellers = new BoundedMap<string | undefined, Labeller>();
  const create = (viewLocale: string | undefined): Labeller => new Labeller(sources, viewLocale);
  return (viewLocale) => cached(labellers, viewLocale, create);
}

/** Makes labels from words, in one locale. */
export class Labeller {
  readonly usesController: boolean;
  readonly #sources: Sources;
  readonly #locale: string | undefined;
  readonly #preparedLabels = new BoundedMap<Model | undefined, Map<string, PreparedLabel>>();
  readonly #formsOfOne = new BoundedMap<string, string>();

  constructor(sources: Sources, locale: string | undefined) {
    this.usesController = sources.scopes.flatMap(placeholdersOf).includes("controller");
    this.#sources = sources;
    this.#locale = locale;
  }

  /** Whether a word has a translation. */
  knows(word: Word, model: Model | undefined, controller: unknown): boolean {
    return this.#prepareCached(word, model, controller, undefined).translation !== undefined;
  }

  label(word: Word, subject: ModelPart | undefined, controller: unknown, values: Fields | undefined): string {
    const prepared = this.#prepareCached(word, subject?.model, controller, values);
    return prepared.label !== undefined && !values
      ? prepared.label
      : writeLabel(word, prepared, subject?.record, values);
  }

  #prepareCached(word: Word, model: Model | undefined, controller: unknown, values: Fields | undefined): PreparedLabel {
    const isCacheable = this.#sources.dictionary.isFixed && values?.count === undefined;
    if (!isCacheable) return this.#prepare(word, model, controller, values);

    const key = this.usesController ? `${word.written} ${controller}` : word.written;
    const byWord = this.#preparedLabels.get(model);
    const known = byWord?.get(key);
    if (known) return known;

    const prepared = this.#prepare(word, model, controller, undefined);
    if (!prepared.translation?.uses("name")) prepared.label = writeLabel(word, prepared);
    this.#preparedLabels.set(model, (byWord ?? new BoundedMap<string, PreparedLabel>()).set(key, prepared));
    return prepared;
  }

  #prepare(word: Word, model: Model | undefined, controller: unknown, values: Fields | undefined): PreparedLabel {
    const keys = keysOf(this.#sources.scopes, word, model, controller);
    const translation = this.#translate(() => keys, englishText(word.name), values);
    const nouns: Record<string, unknown> = {};
    for (const name of ["resource", "resources", "name"]) {
      if (!translation?.uses(name)) continue;
      nouns[name] = model ? this.noun(model, name === "resources" ? "other" : "one") : NO_MODEL;
    }
    return { translation, nouns };
  }

  /** A model's translated name. */
  noun({ lineage }: Model, form: "one" | "other"): string | undefined {
    const { dictionary, inflector } = this.#sources;
    const names = lineage.flatMap(({ i18nKey }) => [`models.${i18nKey}`, `activerecord.models.${i18nKey}`]);
    const keysIn = (locale: string): string[] =>
      names.flatMap((key) => [
        ...dictionary.pluralKeys(key, form),
        key,
        ...(this.#hasNoSingular(locale) ? dictionary.pluralKeys(key, "other") : []),
      ]);
    return this.#translate(keysIn, englishNoun(inflector, lineage[0], form), undefined)?.fill({});
  }

  /** In a language such as Japanese, one thing takes the plural form `other` too. */
  #hasNoSingular(locale: string): boolean {
    return cached(this.#formsOfOne, locale, () => pluralRulesOf(locale).select(1)) === "other";
  }

  /**
   * Tries every key in one locale before the next locale, so a German `links.edit` beats an English `posts.links.edit`.
   * The built-in text counts as English's last key.
   */
  #translate(
    keysIn: (locale: string) => readonly string[],
    english: string | undefined,
    values: Fields | undefined,
  ): Translation | undefined {
    const { dictionary } = this.#sources;
    for (const locale of dictionary.fallbacks(this.#locale)) {
      for (const key of keysIn(locale)) {
        const translation = dictionary.find(locale, key, values);
        if (translation) return translation;
      }
      if (locale === "en" && english !== undefined) break;
    }
    return english === undefined ? undefined : createTranslation(english);
  }
}

function writeLabel(word: Word, { translation, nouns }: PreparedLabel, record?: Fields, values: Fields = {}): string {
  if (!translation) return word.defaultLabel;
  const all: Record<string, unknown> = { ...values };
  for (const [name, noun] of Object.entries(nouns)) {
    if (all[name] === undefined) all[name] = (name === "name" && textOf(record)) || noun;
  }
  const label = translation.fill(all);
  // "Edit {{resource}}" makes no label for a link that has no resource.
  return label.includes(NO_MODEL) && Object.values(nouns).includes(NO_MODEL) ? word.defaultLabel : label;
}
