import { cached, type Fields, pick } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { Catalog } from "./catalog.ts";
import type { CompiledRoute } from "./compile-route.ts";
import type { UrlOptions } from "./url-options.ts";
import { writeLink } from "./write-link.ts";
import { writeUrl } from "./write-origin.ts";
import { writePath } from "./write-route.ts";
import { writeOrigin } from "./write-url.ts";
import { type BoundRoute, bindOptions, createWriter, type RequestContext, type Writer } from "./writer.ts";

/** What to write: a path, a full URL, or for a link a path unless it leads to another origin. */
export type UrlKind = "path" | "url" | "link";

/** What sets one view of a table apart from another, its request aside. */
export interface ViewSettings {
  /** The app's defaults. */
  readonly configured: UrlOptions;
  /** The options of `with`. */
  readonly chosen: UrlOptions | undefined;
  /** A locale that only localized routes take. */
  readonly locale: string | undefined;
  /** The catalog's compiled routes, or those with a mount's path before them. */
  readonly compiled: (route: Route) => CompiledRoute;
}

/** The writers of all views that have the same settings. */
class Writers {
  readonly settings: ViewSettings;
  readonly byRoute = new Map<Route, Writer>();
  /** Those that `pathFor` uses, which leave out the defaults of the route's segments. */
  byAction: Map<Route, Writer> | undefined;
  defaults: UrlOptions | undefined;

  constructor(settings: ViewSettings) {
    this.settings = settings;
  }
}

/** Writes a table's URLs under one view's defaults and request. */
export class Generator {
  readonly catalog: Catalog;
  readonly request: RequestContext | undefined;
  readonly #writers: Writers;

  private constructor(catalog: Catalog, writers: Writers, request: RequestContext | undefined) {
    this.catalog = catalog;
    this.request = request;
    this.#writers = writers;
  }

  static create(catalog: Catalog, settings?: Partial<ViewSettings>): Generator {
    const { table, compiled } = catalog;
    const usual = { configured: table.defaultUrlOptions, chosen: undefined, locale: undefined, compiled };
    return new Generator(catalog, new Writers({ ...usual, ...settings }), undefined);
  }

  get settings(): ViewSettings {
    return this.#writers.settings;
  }

  /** The configured options, overlaid with those of `with`. */
  get defaults(): UrlOptions {
    const { configured, chosen } = this.settings;
    this.#writers.defaults ??= chosen ? { ...configured, ...chosen } : configured;
    return this.#writers.defaults;
  }

  with(options: UrlOptions): Generator {
    const { configured, chosen, locale, compiled } = this.settings;
    const given = Object.values(options).includes(undefined)
      ? pick(options, (_, value) => value !== undefined)
      : options;
    return this.#under({ configured, chosen: { ...chosen, ...given }, locale, compiled });
  }

  /** A generator whose localized routes are in a locale, or in its language: `de` serves for `de-AT`. */
  inLocale(locale: string): Generator {
    const { configured, chosen, compiled } = this.settings;
    return this.#under({ configured, chosen, locale, compiled });
  }

  forRequest(request: RequestContext | undefined): Generator {
    return new Generator(this.catalog, this.#writers, request);
  }

  /** Whether a full URL can be written with these options. */
  knowsHost(options: UrlOptions = {}): boolean {
    return Boolean(options.host ?? this.defaults.host ?? this.request);
  }

  /** All of a URL that comes before its path. */
  origin(options: UrlOptions): string {
    return writeOrigin({ ...this.defaults, ...options }, this.request?.origin());
  }

  writer(route: Route): Writer {
    const { byRoute } = this.#writers;
    return byRoute.get(route) ?? cached(byRoute, route, () => this.#createWriter(route));
  }

  /**
   * A writer for a route that was chosen by its action. As in Rails, the route's defaults then fill no segment. The
   * host that it is tied to still holds, since the URL would lead nowhere on another.
   */
  writerForAction(route: Route): Writer {
    this.#writers.byAction ??= new Map();
    const { byAction } = this.#writers;
    return byAction.get(route) ?? cached(byAction, route, () => this.#createWriter(route, true));
  }

  /** Writes a route from params in which each key is a segment, a URL option or a query parameter. */
  write(route: Route, params: Fields | undefined, kind: UrlKind): string {
    return this.finish(bindOptions(this.writer(route), params), kind);
  }

  /** Writes a call whose values are bound. */
  finish(bound: BoundRoute, kind: UrlKind): string {
    if (kind === "path") return writePath(bound, this.request);
    return kind === "url" ? writeUrl(bound, this.request) : writeLink(bound, this.request, this.defaults);
  }

  #under(settings: ViewSettings): Generator {
    return new Generator(this.catalog, new Writers(settings), this.request);
  }

  #createWriter(route: Route, isByAction = false): Writer {
    const { configured, chosen, locale, compiled } = this.settings;
    const { locale: slot, template, roles } = compiled(route);
    const ofRoute = isByAction ? pick(template.defaults, (key) => roles.get(key) === "origin") : template.defaults;
    const writer = createWriter(compiled(route), configured, chosen, ofRoute);
    if (slot && locale !== undefined) {
      writer.defaults[slot.index] = nearestLocale(locale, template.translations ?? {});
    }
    return writer;
  }
}

function nearestLocale(wanted: string, translations: Fields): string {
  if (Object.hasOwn(translations, wanted)) return wanted;
  const spell = (locale: string): string => `${locale.toLowerCase().replaceAll("_", "-")}-`;
  const fitting = Object.keys(translations).filter((known) => spell(wanted).startsWith(spell(known)));
  return fitting.sort((a, b) => b.length - a.length)[0] ?? wanted;
}
