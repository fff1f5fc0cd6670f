import { cached, type Fields, pick } from "../objects.ts";
import type { Route } from "../routes/route.ts";
import type { UrlOptions } from "../url/url-options.ts";
import { type RequestOrigin, writeOrigin } from "../url/write-url.ts";
import { bindArguments } from "./bind-arguments.ts";
import { completeParams, writeByAction } from "./by-action.ts";
import type { Catalog } from "./catalog.ts";
import { fillTemplate } from "./fill-template.ts";
import { fixedPieces, type Writer, withShortcut } from "./shortcut.ts";
import type { Fallbacks, Template } from "./template.ts";

/** Whether a path or a full URL is wanted. */
export type Form = "path" | "url";

/** What generation takes from the current request, each part on first use. */
export interface Surroundings {
  readonly origin: () => RequestOrigin;
  readonly recall: () => Fields;
}

type PathPieces = Map<Template, string[] | false>;

/** Writes a table's URLs under one view's options and request. */
export class Generator {
  readonly catalog: Catalog;
  /** The configured options, overlaid with those of `with`. */
  readonly defaults: UrlOptions;
  readonly #chosen: UrlOptions;
  readonly #request: Surroundings | undefined;
  /** Shared by the views that differ only in their request, so that each request need not work them out again. */
  readonly #pathPieces: PathPieces;

  constructor(catalog: Catalog, chosen: UrlOptions = {}, request?: Surroundings, pathPieces: PathPieces = new Map()) {
    this.catalog = catalog;
    this.defaults = { ...catalog.table.defaultUrlOptions, ...chosen };
    this.#chosen = chosen;
    this.#request = request;
    this.#pathPieces = pathPieces;
  }

  with(options: UrlOptions): Generator {
    return new Generator(
      this.catalog,
      { ...this.#chosen, ...pick(options, (_, value) => value !== undefined) },
      this.#request,
    );
  }

  forRequest(request: Surroundings): Generator {
    return new Generator(this.catalog, this.#chosen, request, this.#pathPieces);
  }

  /** Whether a full URL can be written with these options. */
  knowsHost(options: UrlOptions = {}): boolean {
    return Boolean(options.host ?? this.defaults.host ?? this.#request);
  }

  /** All of a URL that comes before its path. */
  origin(options: UrlOptions): string {
    return writeOrigin({ ...this.defaults, ...options }, this.#request?.origin());
  }

  /** What stands in for the values that a caller leaves out of a route. */
  fallbacks(template: Template): Fallbacks {
    // A view may choose a segment, such as the locale, but not the subdomain that a route is tied to.
    const chosenSegments = pick(this.#chosen, (key) => template.segments.some(({ name }) => name === key));
    return { defaults: { ...this.defaults, ...template.defaults, ...chosenSegments }, recall: this.#request?.recall };
  }

  /** Writes a route from the hash form. */
  write(route: Route, params: Fields, form: Form): string {
    const template = this.catalog.template(route);
    return this.#fill(template, params, this.fallbacks(template), form);
  }

  /** Writes the route that a `controller` and an `action` lead to. */
  writeByAction(given: Fields, form: Form): string {
    const recall = this.#request?.recall;
    const recalled = recall?.() ?? {};
    const params = completeParams(given, recalled);
    return writeByAction(this.catalog, { ...recalled, ...this.defaults, ...params }, (route) =>
      this.#fill(this.catalog.template(route), params, { defaults: this.defaults, recall }, form),
    );
  }

  /** The function behind `postPath` or `postUrl`. */
  helper(route: Route, form: Form): Writer {
    const template = this.catalog.template(route);
    let fallbacks: Fallbacks | undefined;
    const general: Writer = (...args) => {
      fallbacks ??= this.fallbacks(template);
      return this.#fill(template, bindArguments(template, args, fallbacks), fallbacks, form);
    };
    const pieces = this.#pieces(template, form);
    return pieces ? withShortcut(template, pieces, general) : general;
  }

  #pieces(template: Template, form: Form): string[] | false {
    const find = (): string[] | false =>
      fixedPieces(template, (marked, given) => this.#fill(marked, given, this.fallbacks(template), form)) ?? false;
    if (form === "url") return this.knowsHost() && find();
    const mayRecall = template.segments.some(({ optional, sticky, name }) => optional && (sticky || name !== "format"));
    return this.#request && mayRecall ? find() : cached(this.#pathPieces, template, find);
  }

  #fill(template: Template, params: Fields, fallbacks: Fallbacks, form: Form): string {
    const origin = (options: UrlOptions): string => writeOrigin(options, this.#request?.origin());
    return fillTemplate(template, params, fallbacks, form === "url" ? origin : undefined);
  }
}
