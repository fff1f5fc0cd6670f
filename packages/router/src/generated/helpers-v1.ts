// The helpers of a generated file of format 1, which stores its routes as data. Each is compiled on first use.
import { compileRoute, createModules } from "../href/compile-route.ts";
import { layerDefaults } from "../href/defaults.ts";
import { type RouteDescription, type SegmentDescription, sortKeys } from "../href/describe-route.ts";
import type { DefaultsSource } from "../href/helper.ts";
import type { Href } from "../href/href.ts";
import type { Call } from "../href/template.ts";
import type { UrlOptions } from "../href/url-options.ts";
import { plainName } from "../record/record.ts";
import { regularForm } from "../support/inflection/inflector.ts";
import { pathV2, urlV2 } from "./helpers-v2.ts";

/**
 * A piece of a stored route's path: escaped text, the index of a segment, or an optional group of pieces.
 *
 * @example
 * const parts: PartV1[] = ["/posts/", 0, [".", 1]];
 */
export type PartV1 = string | number | readonly PartV1[];

/**
 * A param or a glob, as a generated file of format 1 stores it.
 *
 * @example
 * const idSegment: SegmentV1 = { name: "id", fields: ["id", "_id"], links: [] };
 */
export interface SegmentV1 {
  readonly name: string;
  /** Another key that gives it. */
  readonly alias?: string;
  /** Where the record that this segment stands for keeps the value. */
  readonly fields: readonly string[];
  /** The foreign keys by which any other record gives it. */
  readonly links: readonly string[];
  /** The names of the model that it stands for. */
  readonly models?: readonly string[];
  readonly optional?: boolean;
  readonly glob?: boolean;
  /** Set for a tenant, a locale or a mount's param, which is given by name only. */
  readonly outer?: boolean;
  readonly constraint?: RegExp;
}

/**
 * A named route, as a generated file of format 1 stores it.
 *
 * @example
 * const postRoute: RouteV1 = { name: "post", pattern: "/posts/:id", parts: ["/posts/", 0], segments: [idSegment], defaults: {} };
 */
export interface RouteV1 {
  readonly name: string;
  readonly pattern: string;
  readonly parts: readonly PartV1[];
  readonly segments: readonly SegmentV1[];
  readonly defaults: Readonly<Record<string, unknown>>;
  /** The names of the model that the route is about. */
  readonly models?: readonly string[];
  /** The only formats that it takes. */
  readonly formats?: readonly string[];
  /** Its parts in each locale, the first locale first. */
  readonly translations?: Readonly<Record<string, readonly PartV1[]>>;
  /** The part of the host that its tenant fills. */
  readonly hostPattern?: { readonly option: "host" | "subdomain"; readonly labels: readonly string[] };
}

/**
 * The body of a generated `…Path` helper. `chosen` holds the defaults that were set at run time.
 *
 * @example
 * pathV1(postRoute, [1, { page: 2 }]); // "/posts/1?page=2"
 */
export function pathV1(
  route: RouteV1,
  args: readonly unknown[],
  defaultUrlOptions?: UrlOptions,
  chosen?: UrlOptions,
): Href {
  return prepare(route, defaultUrlOptions, chosen).path(...args);
}

/**
 * The body of a generated `…Url` helper. In a browser, the page's own origin serves where no option gives one.
 *
 * @example
 * urlV1(postRoute, [1], { host: "example.com" }); // "http://example.com/posts/1"
 */
export function urlV1(
  route: RouteV1,
  args: readonly unknown[],
  defaultUrlOptions?: UrlOptions,
  chosen?: UrlOptions,
): Href {
  return prepare(route, defaultUrlOptions, chosen).url(...args);
}

const PREPARED: unique symbol = /* @__PURE__ */ Symbol();

interface Prepared {
  readonly path: (...args: unknown[]) => Href;
  readonly url: (...args: unknown[]) => Href;
  useDefaults(configured: UrlOptions | undefined, chosen: UrlOptions | undefined): void;
}

/** A generated file holds its routes as constants, so each keeps its own helpers, and no global cache is needed. */
function prepare(route: RouteV1 & { [PREPARED]?: Prepared }, configured?: UrlOptions, chosen?: UrlOptions): Prepared {
  const prepared = route[PREPARED] ?? createHelpers(route);
  prepared.useDefaults(configured, chosen);
  return prepared;
}

function createHelpers(route: RouteV1): Prepared {
  const template = compileRoute(describe(route), createModules());
  let under: { configured: UrlOptions | undefined; chosen: UrlOptions | undefined; call: Call } | undefined;
  const latest = (): Call => under?.call as Call;
  const source: DefaultsSource = { defaultsFor: latest, latest };
  const prepared: Prepared = {
    path: pathV2(template, source),
    url: urlV2(template, source),
    useDefaults(configured, chosen) {
      if (under && under.configured === configured && under.chosen === chosen) return;
      under = { configured, chosen, call: layerDefaults(template, { configured, chosen, segmentKeys: [] }) };
    },
  };
  Reflect.defineProperty(route, PREPARED, { value: prepared });
  return prepared;
}

function describe(route: RouteV1): RouteDescription {
  const { segments, models = [], translations } = route;
  const locales = translations && Object.entries(translations).map(([locale, parts]) => [locale, { parts }]);
  return {
    ...route,
    segments: segments.map(describeSegment),
    models: inBothNumbers(models),
    locales: locales && Object.fromEntries(locales),
  };
}

/** The first files of this format name no models. There, only its name says that `:post_id` stands for a post. */
function describeSegment({ links, outer, ...segment }: SegmentV1): SegmentDescription {
  const { name, fields, models = name.match(/^.+(?=_id$|Id$)/) ?? [] } = segment;
  return {
    ...segment,
    ...sortKeys(links.length > 0 ? links : fields, models),
    models: inBothNumbers(models),
    namedOnly: outer,
  };
}

/** The format stores no plurals, so only regular ones are known. */
function inBothNumbers(models: readonly string[]): string[] {
  return models
    .flatMap((model) => [model, `${model}s`, regularForm(model, "plural")])
    .map((name) => plainName(name.replace(/.*\//, "")));
}
