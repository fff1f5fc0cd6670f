import { cached, type Fields, pick } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import { startCall } from "./call.ts";
import { type CompiledTable, segmentKeysOf } from "./compiled-table.ts";
import { layerDefaults } from "./defaults.ts";
import { originText, writeLink, writeOrigin } from "./origin.ts";
import { writePath } from "./path.ts";
import type { Call, RequestContext, Template } from "./template.ts";
import { AMBIGUOUS_OPTIONS, isOriginOption, type UrlOptions } from "./url-options.ts";

/** What to write: a path, a full URL, or for a link a path unless it leads to another origin. */
export type UrlKind = "path" | "url" | "link";

/** What sets one route set apart from another of the same table, its request aside. */
export interface GeneratorSettings {
  /** The app's defaults. */
  readonly configured: UrlOptions;
  /** The options of `with`. */
  readonly chosen: UrlOptions | undefined;
  /** A locale that only localized routes take. */
  readonly locale: string | undefined;
  /** Under a mount, the segments of the tables around it. Their defaults stay out of this one's queries. */
  readonly outerKeys: readonly string[];
  /** The table's own templates, or those with a mount's path before them. */
  readonly template: (route: Route) => Template;
}

/** What all generators with the same settings share, whatever their request. */
interface Shared {
  readonly settings: GeneratorSettings;
  readonly byRoute: Map<Route, Call>;
  /** For `pathFor`, which leaves out the defaults of the route's segments. */
  byAction?: Map<Route, Call>;
  defaults?: UrlOptions;
}

/** Writes a table's URLs under some defaults, and perhaps for one request. */
export class Generator {
  readonly compiled: CompiledTable;
  readonly request: RequestContext | undefined;
  readonly #shared: Shared;

  private constructor(compiled: CompiledTable, shared: Shared, request: RequestContext | undefined) {
    this.compiled = compiled;
    this.request = request;
    this.#shared = shared;
  }

  static create(compiled: CompiledTable, given?: Partial<GeneratorSettings>): Generator {
    const { table, template } = compiled;
    const usual = {
      configured: table.defaultUrlOptions,
      chosen: undefined,
      locale: undefined,
      outerKeys: [],
      template,
    };
    return new Generator(compiled, { settings: { ...usual, ...given }, byRoute: new Map() }, undefined);
  }

  get settings(): GeneratorSettings {
    return this.#shared.settings;
  }

  /** The configured options, overlaid with those of `with`. */
  get defaults(): UrlOptions {
    const { configured, chosen } = this.settings;
    this.#shared.defaults ??= chosen ? { ...configured, ...chosen } : configured;
    return this.#shared.defaults;
  }

  /** The keys whose defaults only fill segments, and never reach the query. */
  get segmentKeys(): readonly string[] {
    const { outerKeys } = this.settings;
    return this.compiled.table.strict ? outerKeys.concat(segmentKeysOf(this.compiled)) : outerKeys;
  }

  with(options: UrlOptions): Generator {
    const { chosen, locale } = this.settings;
    const given = Object.values(options).includes(undefined)
      ? pick(options, (_, value) => value !== undefined)
      : options;
    return this.#under({ ...chosen, ...given }, locale);
  }

  /** A generator whose localized routes are in a locale, or in its language: `de` serves for `de-AT`. */
  inLocale(locale: string): Generator {
    return this.#under(this.settings.chosen, locale);
  }

  forRequest(request: RequestContext | undefined): Generator {
    return new Generator(this.compiled, this.#shared, request);
  }

  /** Whether a full URL can be written with these options. */
  knowsHost(options: UrlOptions = {}): boolean {
    return Boolean(options.host ?? this.defaults.host ?? this.request);
  }

  /** All of a URL that comes before its path. */
  origin(options: UrlOptions): string {
    const own = this.compiled.table.strict ? pick(options, (key) => !AMBIGUOUS_OPTIONS.includes(key)) : options;
    return writeOrigin({ ...this.defaults, ...own }, this.request?.origin());
  }

  /** A route under the defaults, from which its calls start. */
  defaultsOf(route: Route): Call {
    const { byRoute } = this.#shared;
    return byRoute.get(route) ?? cached(byRoute, route, () => this.#readDefaults(route, false));
  }

  /**
   * The same for a route that was chosen by its action. As in Rails, the route's defaults then fill no segment. The
   * host that it is tied to still holds, since the URL would lead nowhere on another.
   */
  defaultsByAction(route: Route): Call {
    this.#shared.byAction ??= new Map();
    const { byAction } = this.#shared;
    return byAction.get(route) ?? cached(byAction, route, () => this.#readDefaults(route, true));
  }

  /** Writes a route from params in which each key is a segment, a URL option or a query parameter. */
  write(route: Route, params: Fields | undefined, kind: UrlKind): string {
    return this.finish(startCall(this.defaultsOf(route), params), kind);
  }

  /** Writes a call that has its values. */
  finish(call: Call, kind: UrlKind): string {
    if (kind === "link") return writeLink(call, this.request, this.defaults);
    const path = writePath(call, this.request);
    return kind === "url" ? originText(call, this.request) + path : path;
  }

  #under(chosen: UrlOptions | undefined, locale: string | undefined): Generator {
    const { configured, outerKeys, template } = this.settings;
    const settings = { configured, chosen, locale, outerKeys, template };
    return new Generator(this.compiled, { settings, byRoute: new Map() }, this.request);
  }

  #readDefaults(route: Route, isByAction: boolean): Call {
    const { configured, chosen, locale } = this.settings;
    const template = this.settings.template(route);
    const isOrigin = (key: string): boolean => isOriginOption(key) && typeof template.roles.get(key) !== "number";
    const inLocale = locale !== undefined &&
      template.locales && { ...chosen, locale: nearestLocale(locale, template.locales) };
    const defaults = { configured, chosen: inLocale || chosen, segmentKeys: this.segmentKeys };
    return layerDefaults(template, defaults, isByAction ? pick(template.defaults, isOrigin) : template.defaults);
  }
}

/** Of some locales, the wanted one or else its language. If neither is there, it gives the wanted one. */
export function nearestLocale(wanted: string, locales: readonly string[]): string {
  if (locales.includes(wanted)) return wanted;
  const spell = (locale: string): string => `${locale.toLowerCase().replaceAll("_", "-")}-`;
  const fitting = locales.filter((known) => spell(wanted).startsWith(spell(known)));
  return fitting.sort((a, b) => b.length - a.length)[0] ?? wanted;
}
