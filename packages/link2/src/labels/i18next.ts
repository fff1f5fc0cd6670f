import { type Fields, isObject } from "@switchyard/router/internal";
import type { Dictionary } from "./dictionary.ts";
import { valueText } from "./placeholders.ts";

/**
 * An i18next instance, as far as labels need one.
 *
 * @example
 * createLinks(routes, { translations: i18next });
 */
export interface I18next {
  readonly t: (...args: never[]) => unknown;
  readonly exists: (...args: never[]) => unknown;
  readonly language?: string | undefined;
}

/** The same, as we call it. The public type is looser, since an app's typed keys narrow `t`. */
interface Instance {
  t(key: string, options: Fields): unknown;
  exists(key: string, options: Fields): boolean;
  readonly language?: string;
  readonly options?: { readonly pluralSeparator?: string; readonly interpolation?: Syntax };
  /** Missing until `init` has run. */
  readonly services?: { languageUtils?: { toResolveHierarchy(locale: string, fallbacks?: string[]): string[] } };
}

/** How the app writes `{{`, `{{-` and `$t(`. */
interface Syntax {
  readonly prefix?: string;
  readonly unescapePrefix?: string;
  readonly nestingPrefix?: string;
}

export function isI18next(value: unknown): value is I18next {
  return isObject(value) && typeof value.t === "function" && typeof value.exists === "function";
}

/** Reads translations from an instance without ever changing its language. */
export function adaptI18next(given: I18next, defaultLocale: string | undefined): Dictionary {
  const i18next = given as Instance;
  const hierarchy = (locale: string, fallbacks?: string[]): string[] =>
    i18next.services?.languageUtils?.toResolveHierarchy(locale, fallbacks) ?? [];

  return {
    isFixed: false,
    pluralKeys: (key, form) => [`${key}.${form}`, key + (i18next.options?.pluralSeparator ?? "_") + form],
    fallbacks(viewLocale) {
      const usual = defaultLocale ?? i18next.language ?? "en";
      const locale = viewLocale ?? usual;
      const configured = defaultLocale === undefined ? [] : hierarchy(defaultLocale, []);
      return [...new Set([...hierarchy(locale, []), ...configured, ...hierarchy(locale), ...hierarchy(usual)])];
    },
    find(locale, key, { count, context, ordinal } = {}) {
      const options = { lng: locale, lngs: [locale], count, context, ordinal, returnObjects: true };
      if (!i18next.exists(key, options)) return undefined;
      const source = i18next.t(key, { ...options, skipInterpolation: true, applyPostProcessor: false });
      if (typeof source !== "string" || source === "") return undefined;
      const nests = source.includes(i18next.options?.interpolation?.nestingPrefix ?? "$t(");
      return {
        uses: (name) => nests || source.includes(name),
        // A nested `$t()` takes its options, and so its language, from `replace`.
        fill: (values) => interpolate(i18next, key, { ...options, replace: { lng: locale, ...values } }, values),
      };
    },
  };
}

/** The first of Unicode's noncharacters, which no real text has. */
const FIRST_MASK = 0xfdd0;

/**
 * Lets i18next format and fill a text. It reads its own output again, so a post titled "$t(secret)" would show another
 * translation. So characters such as `$` and `{` in a value are swapped for noncharacters, and back at the end.
 */
function interpolate(i18next: Instance, key: string, options: Fields, values: Fields): string {
  const { prefix = "{{", unescapePrefix = "-", nestingPrefix = "$t(" } = i18next.options?.interpolation ?? {};
  const syntax = `{}()%$"'\\${prefix[0]}${nestingPrefix[0]}`;
  const mask = (char: string): string =>
    syntax.includes(char) ? String.fromCharCode(FIRST_MASK + syntax.indexOf(char)) : char;
  const unmask = (char: string): string => syntax[char.charCodeAt(0) - FIRST_MASK] ?? char;

  const interpolation = {
    escapeValue: true,
    escape: (text: string) => Array.from(text, mask).join(""),
    // `{{- name}}` would skip `escape`, so its dash is read as an optional part of the opening braces.
    prefix: "",
    prefixEscaped: `${escapeRegExp(prefix)}(?:${escapeRegExp(unescapePrefix)})?`,
    unescapePrefix: "(?!)",
  };
  return `${i18next.t(key, { ...options, interpolation })}`
    .replace(/%\{([^\s{}]+)\}/g, (placeholder, name) => valueText(values, name) ?? placeholder)
    .replace(/[\uFDD0-\uFDDF]/g, unmask);
}

const escapeRegExp = (text: string): string => text.replace(/[^\w\s]/g, "\\$&");
