import type { Inflector } from "@switchyard/router";
import { BoundedMap, cached, type Fields, type Model, type ModelPart, own } from "@switchyard/router/internal";
import type { LinksOptions } from "../settings.ts";
import { textOf } from "../text.ts";
import type { Word } from "../vocabulary.ts";
import { createDictionary, type Dictionary } from "./dictionary.ts";
import { ENGLISH_TEXTS, englishNoun } from "./english.ts";
import { adaptI18next, isI18next } from "./i18next.ts";
import { fill, placeholdersOf } from "./placeholders.ts";
import { checkScope, DEFAULT_SCOPES, keysOf } from "./scopes.ts";

/** What the labellers of all locales have in common. */
interface Sources {
  readonly dictionary: Dictionary;
  readonly scopes: readonly string[];
  readonly inflector: Inflector;
}

/** A text for a word and a model, and the label itself if that is the same for every record. */
interface Phrase {
  readonly text: string | undefined;
  readonly label?: string;
}

const SUBJECT_NAMES = ["resource", "resources", "name"];

/** Gives each locale's labeller. Views of one locale share it, and so its cache. */
export function createLabellers(
  { translations = {}, locale, scopes = DEFAULT_SCOPES }: LinksOptions,
  inflector: Inflector,
): (locale: string | undefined) => Labeller {
  for (const scope of scopes) checkScope(scope);
  const dictionary = isI18next(translations)
    ? adaptI18next(translations, locale)
    : createDictionary(translations, locale);
  const sources = { dictionary, scopes: [...scopes], inflector };
  const labellers = new BoundedMap<string | undefined, Labeller>();
  return (viewLocale) => cached(labellers, viewLocale, () => new Labeller(sources, viewLocale));
}

/** Makes labels from words, in one locale. */
export class Labeller {
  readonly usesController: boolean;
  readonly #sources: Sources;
  readonly #locale: string | undefined;
  readonly #phrases = new BoundedMap<Model | undefined, Map<string, Phrase>>();

  constructor(sources: Sources, locale: string | undefined) {
    this.usesController = sources.scopes.flatMap(placeholdersOf).includes("controller");
    this.#sources = sources;
    this.#locale = locale;
  }

  /** Whether a word has a text. */
  knows(word: Word, model: Model | undefined, controller: unknown): boolean {
    return this.#phrase(word, model, controller, undefined).text !== undefined;
  }

  /** Whether a word's label is the same for every record of a model, now and later. */
  isConstant(word: Word, model: Model, controller: unknown): boolean {
    return this.#sources.dictionary.isFixed && this.#phrase(word, model, controller, undefined).label !== undefined;
  }

  label(word: Word, subject: ModelPart | undefined, controller: unknown, values: Fields | undefined): string {
    const { text, label } = this.#phrase(word, subject?.model, controller, values);
    return label !== undefined && !values ? label : this.#write(word, text, subject?.model, subject?.record, values);
  }

  #phrase(word: Word, model: Model | undefined, controller: unknown, values: Fields | undefined): Phrase {
    if (!this.#sources.dictionary.isFixed) return { text: this.#text(word, model, controller, values) };
    const key = this.usesController ? `${word.written} ${controller}` : word.written;
    return this.#phrases.get(model)?.get(key) ?? this.#addPhrase(key, word, model, controller);
  }

  #addPhrase(key: string, word: Word, model: Model | undefined, controller: unknown): Phrase {
    const text = this.#text(word, model, controller, undefined);
    const varies = placeholdersOf(text ?? "").includes("name");
    const phrase = varies ? { text } : { text, label: this.#write(word, text, model) };
    cached(this.#phrases, model, () => new BoundedMap<string, Phrase>()).set(key, phrase);
    return phrase;
  }

  #write(word: Word, text: string | undefined, model: Model | undefined, record?: Fields, values: Fields = {}): string {
    const valueFor = (name: string): string | undefined => {
      const given = own(values, name);
      if (given !== undefined) return given === null ? "" : textOf(given);
      if (!model || !SUBJECT_NAMES.includes(name)) return undefined;
      return (name === "name" && textOf(record)) || this.#noun(model, name === "resources" ? "other" : "one");
    };
    // "Edit {{resource}}" makes no label for a link that has no resource.
    const lacks = (name: string): boolean => !model && SUBJECT_NAMES.includes(name) && valueFor(name) === undefined;
    return text === undefined || placeholdersOf(text).some(lacks) ? word.human : fill(text, valueFor);
  }

  #text(word: Word, model: Model | undefined, controller: unknown, values: Fields | undefined): string | undefined {
    const keys = keysOf(this.#sources.scopes, word, model, controller);
    return this.#translate(keys, own(ENGLISH_TEXTS, word.name), values);
  }

  #noun({ lineage }: Model, form: "one" | "other"): string | undefined {
    const keys = lineage.flatMap(({ i18nKey }) =>
      [`models.${i18nKey}`, `activerecord.models.${i18nKey}`].flatMap((key) => [`${key}.${form}`, key]),
    );
    return this.#translate(keys, englishNoun(this.#sources.inflector, lineage[0], form), undefined);
  }

  /** Any key in the reader's language beats a closer key in another. That goes for the built-in English too. */
  #translate(keys: readonly string[], english: string | undefined, values: Fields | undefined): string | undefined {
    const { dictionary } = this.#sources;
    for (const locale of dictionary.fallbacks(this.#locale)) {
      for (const key of keys) {
        const text = dictionary.text(locale, key, values);
        if (text) return text;
      }
      if (locale === "en" && english !== undefined) break;
    }
    return english;
  }
}
