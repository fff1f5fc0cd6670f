import { cached } from "../support/objects.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Note } from "../table/table.ts";
import type { PathTranslations } from "./options.ts";
import type { CallSite } from "./source-location.ts";

interface WordUse {
  readonly locale: string;
  readonly site: CallSite;
  readonly inPaths: Set<string>;
}

/** Finds the words of `localized` that translate nothing. Blocks that share one object of words count as one. */
export class UnusedWords {
  readonly #uses = new Map<object, WordUse>();

  addBlock(translations: PathTranslations, site: CallSite): void {
    for (const [locale, words] of Object.entries(translations)) {
      cached(this.#uses, words, () => ({ locale, site, inPaths: new Set<string>() }));
    }
  }

  addPath(translations: PathTranslations, wordsOfPath: readonly string[]): void {
    for (const words of Object.values(translations)) {
      for (const word of wordsOfPath) this.#uses.get(words)?.inPaths.add(word);
    }
  }

  notes(): Note[] {
    return [...this.#uses].flatMap(([words, { locale, site, inPaths }]) =>
      Object.keys(words)
        .filter((word) => !inPaths.has(word))
        .map((word) => ({
          message: `"${word}" in "${locale}" translates nothing: no path in the block has that word.${didYouMean(word, inPaths)}`,
          source: site(),
        })),
    );
  }
}
