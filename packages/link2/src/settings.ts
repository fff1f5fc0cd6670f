import type { RouteSet } from "@switchyard/router";
import {
  CALLBACK,
  checkOptions,
  FLAG,
  type Identify,
  isPlainObject,
  type OptionRules,
} from "@switchyard/router/internal";
import * as z from "zod/mini";
import type { Translations } from "./labels/dictionary.ts";
import { type I18next, isI18next } from "./labels/i18next.ts";

/**
 * What links know of the page that they are on.
 *
 * @example
 * const { link } = links.forView({ request, resource: post, locale: "de" });
 */
export interface ViewOptions {
  /** Gives the current page, the referrer, and the parents of a nested resource. */
  readonly request?: Request | undefined;
  /** The record that the page is about, alone or after its parents in an array. */
  readonly resource?: object | null | undefined;
  /** The records that the page lists, or their class. */
  readonly collection?: object | null | undefined;
  /** The language of the labels. */
  readonly locale?: string | null | undefined;
  /** Sent as `authenticity_token` by every button that is not a GET. */
  readonly csrfToken?: string | null | undefined;
}

/**
 * Where a shortcut leads: a URL, or a function of the view and the route helpers.
 *
 * @example
 * const inbox: Mapping = ({ locale }) => `/${locale}/inbox`;
 */
export type Mapping<Helpers = RouteSet["helpers"]> =
  string | URL | ((view: ViewOptions, helpers: Helpers) => string | URL);

/**
 * The settings of `createLinks`.
 *
 * @example
 * createLinks(routes, { translations: { de: { links: { back: "Zurück" } } }, mappings: { help: "/faq" } });
 */
export interface LinksOptions<Helpers = RouteSet["helpers"]> {
  /** Names the model of a record that does not say so itself. */
  readonly identify?: Identify | undefined;
  /** Texts by locale, or an i18next instance. */
  readonly translations?: Translations | I18next | undefined;
  /** The default locale: `en`, or the i18next instance's language, unless given. */
  readonly locale?: string | undefined;
  /** The keys to try for a label, in order. They may use `model`, `models`, `controller` and `action`. */
  readonly scopes?: readonly string[] | undefined;
  /** Shortcuts by word, beside or in place of `home` and `back`. */
  readonly mappings?: Readonly<Record<string, Mapping<Helpers>>> | undefined;
  /** `false` leaves out classes such as `edit post id_1`. */
  readonly domSelectors?: boolean | undefined;
}

export function checkSettings(given: unknown): LinksOptions {
  const byLocale = z.record(z.string(), z.custom(isPlainObject));
  const mapping = z.union([z.string(), z.instanceof(URL), CALLBACK[0]]);
  return checkOptions<LinksOptions>("createLinks()", given, {
    identify: CALLBACK,
    translations: [z.union([z.custom(isI18next), byLocale]), "texts by locale, as { en: {…} }, or an i18next instance"],
    locale: [z.string().check(z.minLength(1)), 'a locale such as "en"'],
    scopes: [z.array(z.string()), 'an array of keys such as "links.{{action}}"'],
    mappings: [z.record(z.string(), mapping), "an object of URLs and functions"],
    domSelectors: FLAG,
  });
}

const OBJECT = /* @__PURE__ */ z.custom(
  (value) => value === null || (Object(value) === value && !(value instanceof Promise)),
);
const TEXT = /* @__PURE__ */ z.nullable(/* @__PURE__ */ z.string());

const VIEW_RULES: OptionRules = {
  request: [OBJECT, "a Fetch Request"],
  resource: [OBJECT, "a record (await it first)"],
  collection: [OBJECT, "an array of records or their class (await it first)"],
  locale: [TEXT, 'a locale such as "de"'],
  csrfToken: [TEXT, "a string"],
};

export const checkView = (given: unknown): ViewOptions => checkOptions<ViewOptions>("forView()", given, VIEW_RULES);
