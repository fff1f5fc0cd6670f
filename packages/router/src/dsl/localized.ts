import { refuseOption } from "../support/check-options.ts";
import { describe } from "../support/describe.ts";
import { type Fields, isPlainObject, own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { joinPattern } from "../table/spelling.ts";
import type { PathTranslations } from "./options.ts";
import { changeScope, extendPath, type Scope } from "./scope.ts";

/** Inside the block, paths have this segment where the locale's prefix will go. */
const LOCALE_SEGMENT = /\/:locale\b/;

/** A whole fixed part of a path, between slashes or before any `.:format`. */
const WORD = /(?<=[/(])[^/():*]+?(?=[/()]|\.[:*]|$)/g;

/** A path that does not start with fixed text, and so may match the prefix of another locale. */
const STARTS_WITH_PARAM = /^\/?\(|^\/[^/(]*[:*]/;

/** The scope inside a `localized` block. */
export function enterLocalized(scope: Scope, given: Fields): Scope {
  if (scope.translations) {
    throw new RoutingError(
      "invalid_route",
      "localized() cannot stand inside another. Put all the words in the outer one.",
    );
  }
  return changeScope(scope, {
    translations: checkTranslations(given),
    path: extendPath(scope.path, ":locale"),
    shallowPath: extendPath(scope.shallowPath, ":locale"),
  });
}

/** One route's path in each locale. */
export interface LocalizedPaths {
  /** By locale, the first locale first. */
  readonly paths: ReadonlyMap<string, string>;
  /** The words of the path that a translation may replace. */
  readonly words: readonly string[];
  /** What the scopes around the block put before the locale's prefix. */
  readonly base: string;
  /** Whether the first locale's path may also match those of the others, as `/:slug` matches `/de`. */
  readonly matchesPrefixes: boolean;
}

export function localizePath(path: string, translations: PathTranslations, anchored: boolean): LocalizedPaths {
  if (path.match(/[:*]locale\b/g)?.length !== 1) {
    const message = 'A route inside localized() gets its locale from there. Remove its own ":locale" segment.';
    throw new RoutingError("invalid_route", message);
  }
  const [base = "", rest = ""] = path.split(LOCALE_SEGMENT);
  const paths = Object.entries(translations).map(([locale, words], index): [string, string] => {
    const prefix = index === 0 ? "" : `/${locale}`;
    const translated = rest.replace(WORD, (word) => own(words, word)?.replace(/[\\(){}:*?]/g, "\\$&") ?? word);
    return [locale, joinPattern(base + prefix + translated)];
  });
  return {
    paths: new Map(paths),
    words: rest.match(WORD) ?? [],
    base,
    matchesPrefixes: rest === "" ? !anchored : STARTS_WITH_PARAM.test(rest),
  };
}

function checkTranslations(given: Fields): PathTranslations {
  const example = 'Write, say, { en: {}, de: { posts: "beitraege" } }.';
  if (Object.keys(given).length === 0) refuseOption("locales", `localized() needs at least one locale. ${example}`);
  for (const [locale, words] of Object.entries(given)) {
    if (!/^[a-z][\w-]*$/i.test(locale)) refuseOption(locale, `"${locale}" cannot name a locale. ${example}`);
    if (!isPlainObject(words)) {
      refuseOption(locale, `The words for "${locale}" must be an object, not ${describe(words)}. ${example}`);
    }
    for (const [word, translation] of Object.entries(words)) {
      if (word.includes("/")) refuseOption(word, `"${word}" has a slash. Translate each part of the path on its own.`);
      if (isPathText(translation)) continue;
      refuseOption(word, `"${word}" in "${locale}" must be text for a path, not ${describe(translation)}.`);
    }
  }
  return given as PathTranslations;
}

/** Browsers and servers drop empty parts of a path, `.` and `..`. */
function isPathText(text: unknown): boolean {
  return typeof text === "string" && text.split("/").every((part) => !/^\.{0,2}$/.test(part));
}
