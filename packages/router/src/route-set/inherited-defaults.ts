// Which defaults a mounted route set takes from the one around it, for writing and for recognizing alike.
import { type CompiledTable, indexOn, segmentKeysOf } from "../href/compiled-table.ts";
import { Generator, type GeneratorSettings, nearestLocale } from "../href/generator.ts";
import { isOriginOption, originUnder, type UrlOptions } from "../href/url-options.ts";
import { toParam } from "../record/record.ts";
import { BoundedMap } from "../support/bounded-map.ts";
import { cached, type Fields, own, pick } from "../support/objects.ts";
import { toTextTest } from "../table/constraints.ts";
import { hostParams, type Route } from "../table/route.ts";
import { type BoundTable, boundTableOf, type CurrentRequest, withGenerator } from "./bound-table.ts";

type Defaults = Omit<GeneratorSettings, "template">;

/**
 * The defaults of `inner` under the mount `route`.
 *
 * @param served What the request has given the mount, which beats the outer set's defaults.
 */
export function defaultsUnder(outer: BoundTable, route: Route, inner: BoundTable, served?: UrlOptions): Defaults {
  const { compiled, settings } = inner.generator;
  const around = outer.generator.settings;
  const { roles } = around.template(route);
  const outerKeys = [...new Set([...around.outerKeys, ...segmentKeysOf(outer.generator.compiled), "locale"])];
  // The outer set's `id` is no id of the mounted table's.
  const isShared = (key: string): boolean => !outerKeys.includes(key) || roles.has(key) || isSiteWide(compiled, key);
  const drawn = boundTableOf(route.to).generator.defaults;
  const ofMount = pick(around.configured, (key) => typeof roles.get(key) === "number");
  const chosen = pick(around.chosen ?? {}, (key) => key !== "scriptName" && isShared(key));
  // `de` serves for `de-AT`, but only in the routes that are localized.
  const { locale } = outer.generator.defaults;
  const isRegional = typeof locale === "string" && nearestLocale(locale, localesOf(compiled)) !== locale;
  return {
    configured: { ...configuredUnder(around.configured, route, isShared), ...ofMount },
    chosen: { ...chosen, ...served, ...settings.chosen },
    locale: settings.locale ?? around.locale ?? (isRegional ? locale : undefined),
    outerKeys: outerKeys.filter((key) => !(key in drawn)),
  };
}

/** The `defaultUrlOptions` of a mounted set, over those of the outer set's that it can use. */
function configuredUnder(outer: UrlOptions, mount: Route, isShared: (key: string) => boolean): UrlOptions {
  const { compiled, defaults } = boundTableOf(mount.to).generator;
  const ofInner = compiled.table.defaultUrlOptions;
  const given: Record<string, unknown> = { ...outer.pathParams, ...outer };
  if (typeof given.locale === "string") given.locale = nearestLocale(given.locale, localesOf(compiled));
  const inherited = pick(given, (key, value) => {
    if (key === "scriptName" || key === "pathParams" || isOriginOption(key)) return false;
    if (own(ofInner, key) !== undefined || own(ofInner.pathParams ?? {}, key) !== undefined) return false;
    return isShared(key) && !(key in mount.defaults) && takesEverywhere(compiled, key, value);
  });
  const isSegment = (key: string): boolean => key === "locale" || !(key in outer) || isSiteWide(compiled, key);
  const pathParams = { ...pick(inherited, isSegment), ...ofInner.pathParams };
  // Its host may be one that it was mounted `with`.
  const withOrigin = defaults.host ? ofInner : originUnder(outer, ofInner);
  const options = { ...withOrigin, ...pick(inherited, (key) => !isSegment(key)) };
  return Object.keys(pathParams).length > 0 ? { ...options, pathParams } : options;
}

/** A locale or a tenant means the same on both sides of a mount. */
export const isSiteWide = (inner: CompiledTable, key: string): boolean => key === "locale" || tenantsOf(inner).has(key);

const tenantsOf = /* @__PURE__ */ indexOn(({ table }) => new Set(table.list.flatMap(hostParams)));

export const localesOf: (compiled: CompiledTable) => string[] = /* @__PURE__ */ indexOn(({ table }) => [
  ...new Set([...table.translations.values()].flatMap((versions) => [...versions.keys()])),
]);

const verdictsOf = /* @__PURE__ */ indexOn(() => new BoundedMap<string, boolean>());

/** Whether no route of a table refuses a default, as one under `formats: ["xml"]` refuses the format `json`. */
function takesEverywhere(compiled: CompiledTable, key: string, value: unknown): boolean {
  if (value == null || (key !== "format" && !segmentKeysOf(compiled).includes(key))) return true;
  const text = toParam(value) ?? "";
  const takes = (route: Route): boolean => {
    const versions = compiled.table.translations.get(route);
    if (key === "locale" && versions) return versions.has(text);
    if (key in route.defaults) return true;
    if (key === "format" && route.formats?.includes(text) === false) return false;
    const constraint = own(route.constraints, key);
    return constraint === undefined || toTextTest(constraint).test(text);
  };
  return cached(verdictsOf(compiled), `${key}=${text}`, () => compiled.table.list.every(takes));
}

/** On a mounted set's own page, the page's locale and tenant beat a default that the set has only inherited. */
export function onPage(generator: Generator, current: CurrentRequest): Generator {
  const { compiled, settings } = generator;
  const { pathParams } = settings.configured;
  const ofInner = compiled.table.defaultUrlOptions.pathParams ?? {};
  const params: Fields | undefined = pathParams && current.match()?.params;
  if (!pathParams || !params) return generator.forRequest(current);
  const stays = (key: string): boolean => key in ofInner || own(params, key) === undefined;
  const configured = { ...settings.configured, pathParams: pick(pathParams, stays) };
  return Generator.create(compiled, { ...settings, configured }).forRequest(current);
}

const insidesOf = /* @__PURE__ */ indexOn(() => new WeakMap<GeneratorSettings, Map<Route, BoundTable>>());

/** The set that a route mounts, for matching the rest of a path. Its routes lack the mount's path. */
export function boundInside(outer: BoundTable, route: Route): BoundTable {
  const { compiled, settings } = outer.generator;
  const insides = cached(insidesOf(compiled), settings, () => new Map<Route, BoundTable>());
  return cached(insides, route, () => {
    const inner = boundTableOf(route.to);
    const { configured, chosen } = defaultsUnder(outer, route, inner);
    const generator = Generator.create(inner.generator.compiled, { ...inner.generator.settings, configured });
    // A `redirect()` reads this of what was chosen. The rest comes with the request, whose own values beat it.
    return withGenerator(inner, generator.with({ tldLength: chosen?.tldLength }));
  });
}
