import type { Inflector } from "@switchyard/router";
import { BoundedMap, type Fields, type Model, type ModelPart } from "@switchyard/router/internal";
import { textOf } from "../html/text.ts";
import type { Word } from "../page/vocabulary.ts";
import {
  createDictionary,
  createTemplate,
  type Dictionary,
  pluralRulesOf,
  type Template,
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
interface Phrase {
  readonly template: Template | undefined;
  /** The model's translated names, as far as the template uses them. */
  readonly nouns: Fields;
  /** The label itself, if it is the same for every record. */
  label?: string;
}

/** Stands for the model's name in a link that has no model. Unicode keeps this code point out of text. */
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
  return (viewLocale) => {
    let labeller = labellers.get(viewLocale);
    if (!labeller) {
      labeller = new Labeller(sources, viewLocale);
      labellers.set(viewLocale, labeller);
    }
    return labeller;
  };
}

/** Makes labels from words, in one locale. */
export class Labeller {
  readonly usesController: boolean;
  readonly #sources: Sources;
  readonly #locale: string | undefined;
  readonly #phrases = new BoundedMap<Model | undefined, Map<string, Phrase>>();
  readonly #formsOfOne = new BoundedMap<string, string>();

  constructor(sources: Sources, locale: string | undefined) {
    this.usesController = sources.scopes.flatMap(placeholdersOf).includes("controller");
    this.#sources = sources;
    this.#locale = locale;
  }

  /** Whether a word has a translation. */
  knows(word: Word, model: Model | undefined, controller: unknown): boolean {
    return this.#phrase(word, model, controller, undefined).template !== undefined;
  }

  label(word: Word, subject: ModelPart | undefined, controller: unknown, values: Fields | undefined): string {
    const phrase = this.#phrase(word, subject?.model, controller, values);
    return phrase.label !== undefined && !values ? phrase.label : writeLabel(word, phrase, subject?.record, values);
  }

  #phrase(word: Word, model: Model | undefined, controller: unknown, values: Fields | undefined): Phrase {
    const isCacheable = this.#sources.dictionary.isFixed && values?.count === undefined;
    if (!isCacheable) return this.#findPhrase(word, model, controller, values);

    const key = this.usesController ? `${word.written} ${controller}` : word.written;
    const byWord = this.#phrases.get(model);
    const known = byWord?.get(key);
    if (known) return known;

    const phrase = this.#findPhrase(word, model, controller, undefined);
    if (!phrase.template?.uses("name")) phrase.label = writeLabel(word, phrase);
    this.#phrases.set(model, (byWord ?? new BoundedMap<string, Phrase>()).set(key, phrase));
    return phrase;
  }

  #findPhrase(word: Word, model: Model | undefined, controller: unknown, values: Fields | undefined): Phrase {
    const keys = keysOf(this.#sources.scopes, word, model, controller);
    const template = this.#translate(() => keys, englishText(word.name), values);
    const nouns: Record<string, unknown> = {};
    for (const name of ["resource", "resources", "name"]) {
      if (!template?.uses(name)) continue;
      nouns[name] = model ? this.noun(model, name === "resources" ? "other" : "one") : NO_MODEL;
    }
    return { template, nouns };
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
    if (!this.#formsOfOne.has(locale)) this.#formsOfOne.set(locale, pluralRulesOf(locale).select(1));
    return this.#formsOfOne.get(locale) === "other";
  }

  /** Any key in the reader's language beats a closer key in another. That goes for the built-in English too. */
  #translate(
    keysIn: (locale: string) => readonly string[],
    english: string | undefined,
    values: Fields | undefined,
  ): Template | undefined {
    const { dictionary } = this.#sources;
    for (const locale of dictionary.fallbacks(this.#locale)) {
      for (const key of keysIn(locale)) {
        const template = dictionary.find(locale, key, values);
        if (template) return template;
      }
      if (locale === "en" && english !== undefined) break;
    }
    return english === undefined ? undefined : createTemplate(english);
  }
}

function writeLabel(word: Word, { template, nouns }: Phrase, record?: Fields, values: Fields = {}): string {
  if (!template) return word.human;
  const all: Record<string, unknown> = { ...values };
  for (const [name, noun] of Object.entries(nouns)) {
    if (all[name] === undefined) all[name] = (name === "name" && textOf(record)) || noun;
  }
  const label = template.fill(all);
  // "Edit {{resource}}" makes no label for a link that has no resource.
  return label.includes(NO_MODEL) && Object.values(nouns).includes(NO_MODEL) ? word.human : label;
}
