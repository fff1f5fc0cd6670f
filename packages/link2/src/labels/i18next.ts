import { type Fields, isObject } from "@switchyard/router/internal";
import type { Dictionary } from "./dictionary.ts";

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
  /** Missing until `init` has run. */
  readonly services?: { languageUtils?: { toResolveHierarchy(locale: string, fallbacks?: string[]): string[] } };
}

export function isI18next(value: unknown): value is I18next {
  return isObject(value) && typeof value.t === "function" && typeof value.exists === "function";
}

/** Reads texts from an instance without ever changing its language. */
export function adaptI18next(given: I18next, defaultLocale: string | undefined): Dictionary {
  const i18next = given as Instance;
  const hierarchy = (locale: string, fallbacks?: string[]): string[] =>
    i18next.services?.languageUtils?.toResolveHierarchy(locale, fallbacks) ?? [];

  return {
    isFixed: false,
    fallbacks(viewLocale) {
      const usual = defaultLocale ?? i18next.language ?? "en";
      const locale = viewLocale ?? usual;
      const configured = defaultLocale === undefined ? [] : hierarchy(defaultLocale, []);
      return [...new Set([...hierarchy(locale, []), ...configured, ...hierarchy(locale), ...hierarchy(usual)])];
    },
    text(locale, key, values = {}) {
      const { count, context } = values;
      const options = { lng: locale, lngs: [locale], count, context, returnObjects: true };
      if (!i18next.exists(key, options)) return undefined;
      const text = i18next.t(key, { ...options, replace: withoutText(values), interpolation: { escapeValue: false } });
      return typeof text === "string" ? text : undefined;
    },
  };
}

/**
 * i18next formats numbers and dates, and follows `$t()`. Users' text is kept from it, since it might read that as
 * more of the template: it gets placeholders instead, which the labeller fills.
 */
function withoutText(values: Fields): Fields {
  const all: Fields = { resource: "", resources: "", name: "", ...values };
  return Object.fromEntries(
    Object.entries(all).map(([name, value]) => [
      name,
      typeof value === "number" || value instanceof Date ? value : `%{${name}}`,
    ]),
  );
}
