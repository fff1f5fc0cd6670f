import type { Identify } from "@switchyard/polymorphic";
import type { RouteSet } from "@switchyard/router";
import { checkOptions, isPlainObject, isQuery, isUrl, type OptionRules } from "@switchyard/router/internal";
import type { Translations } from "../labels/dictionary.ts";
import { type I18next, isI18next } from "../labels/i18next.ts";

/**
 * What links know of the page that they are on.
 *
 * @example
 * const { link } = links.forView({ request, resource: post, locale: "de" });
 */
export interface ViewOptions {
  /** Gives the current page, the referrer, and the parents of a nested resource. */
  readonly request?: Request | undefined;
  /**
   * The path of the page that is shown, if that is not the request's, as for a form that comes back after a failed POST.
   *
   * @example links.forView({ request, page: newPostPath() });
   */
  readonly page?: string | URL | null | undefined;
  /** The record that the page is about, alone or after its parents in an array. */
  readonly resource?: object | null | undefined;
  /** The records that the page lists, or their class. */
  readonly collection?: object | null | undefined;
  /** The language of the labels. */
  readonly locale?: string | null | undefined;
  /** Sent as `authenticity_token` by every button that is not a GET. */
  readonly csrfToken?: string | null | undefined;
  /** The namespace to try first for a record on this page, such as `"admin"`. */
  readonly within?: string | readonly string[] | undefined;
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
  /** The namespace to try first for a record, such as `"admin"` or `["api", "v1"]`. */
  readonly within?: string | readonly string[] | undefined;
}

const isText = (value: unknown): boolean => typeof value === "string";
const isFunction = (value: unknown): boolean => typeof value === "function";
const isTextOrNull = (value: unknown): boolean => value === null || isText(value);

/** A promise or a query is an object too, and forgetting `await` is a common slip. */
const isObjectOrNull = (value: unknown): boolean =>
  (typeof value === "object" || isFunction(value)) && !isQuery(Object(value));

const hasOnly = (object: unknown, test: (value: unknown) => boolean): boolean =>
  isPlainObject(object) && Object.values(object).every(test);

const WITHIN: OptionRules = { within: [(value) => [value].flat().every(isText), 'a namespace such as "admin"'] };

const SETTING_RULES: OptionRules = {
  ...WITHIN,
  identify: [isFunction, "a function"],
  translations: [
    (value) => isI18next(value) || hasOnly(value, isPlainObject),
    "texts by locale, as { en: {…} }, or an i18next instance",
  ],
  locale: [(value) => isText(value) && value !== "", 'a locale such as "en"'],
  scopes: [(value) => Array.isArray(value) && value.every(isText), 'an array of keys such as "links.{{action}}"'],
  mappings: [(value) => hasOnly(value, (url) => isUrl(url) || isFunction(url)), "an object of URLs and functions"],
  domSelectors: [(value) => typeof value === "boolean", "true or false"],
};

const VIEW_RULES: OptionRules = {
  ...WITHIN,
  request: [isObjectOrNull, "a Fetch Request"],
  page: [(value) => value === null || isUrl(value), "a path or a URL"],
  resource: [isObjectOrNull, "a record (await it first)"],
  collection: [isObjectOrNull, "an array of records or their class (await it first)"],
  locale: [isTextOrNull, 'a locale such as "de"'],
  csrfToken: [isTextOrNull, "a string"],
};

export const checkSettings = (given: unknown): LinksOptions =>
  checkOptions<LinksOptions>("createLinks()", given, SETTING_RULES);

export const checkView = (given: unknown): ViewOptions => checkOptions<ViewOptions>("forView()", given, VIEW_RULES);
