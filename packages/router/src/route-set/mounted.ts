// A route set inside another, whose URLs start with the path of its mount.
import { compileRoute, createModules } from "../href/compile-route.ts";
import { indexOn, segmentKeysOf } from "../href/compiled-table.ts";
import { describeRoute, type RouteDescription, underMount } from "../href/describe-route.ts";
import { Generator } from "../href/generator.ts";
import type { Template } from "../href/template.ts";
import type { UrlOptions } from "../href/url-options.ts";
import { describe } from "../support/describe.ts";
import { cached, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Route } from "../table/route.ts";
import type { QuerySetting } from "../table/table.ts";
import { type BoundTable, boundTableOf, isRouteSet, withGenerator } from "./bound-table.ts";
import { withinMount } from "./current-request.ts";

/** For each mount of a table, its routes with that mount's path before them. */
const mountedTemplatesOf = /* @__PURE__ */ indexOn(() => new WeakMap<Template, Map<Route, Template>>());

/** The route set that is mounted under a name, whose URLs start with the mount's path. */
export function bindMounted(outer: BoundTable, name: string): BoundTable {
  const route = outer.generator.compiled.named(String(name));
  if (!route || !isRouteSet(route.to)) throw noSuchMount(outer, name);
  const inner = boundTableOf(route.to);
  const mount = { outer, route, isServed: false, isInPaths: true };
  return withinMount(withGenerator(inner, generatorUnder(outer, route, inner)), mount);
}

/** A route, with the paths of the mounts around it. */
export function describeIn(bound: BoundTable, route: Route): RouteDescription {
  const { table, mount } = bound;
  const description = { ...describeRoute(table, route), querySetting: querySettingOf(bound) };
  return mount?.isInPaths ? underMount(describeIn(mount.outer, mount.route), description) : description;
}

const querySettingOf = ({ table, mount }: BoundTable): QuerySetting | undefined =>
  table.query ?? (mount && querySettingOf(mount.outer));

/** For each generator of a table, the same under the `query` setting of a set around it. */
const respelledOf = /* @__PURE__ */ indexOn(() => new WeakMap<Generator["settings"], Map<QuerySetting, Generator>>());

/** The generator of a set that is served under a fixed prefix. Its routes lack the mount's path, but take its setting. */
export function generatorBehind(outer: BoundTable, { table, generator }: BoundTable): Generator {
  const querySetting = querySettingOf(outer);
  if (!querySetting || table.query) return generator;
  const { compiled, settings } = generator;
  return cached(
    cached(respelledOf(compiled), settings, () => new Map()),
    querySetting,
    () => {
      const templates = new Map<Route, Template>();
      const compile = (route: Route): Template =>
        compileRoute({ ...describeRoute(table, route), querySetting }, createModules());
      const template = (route: Route): Template =>
        route.actionRules?.query ? cached(templates, route, compile) : settings.template(route);
      return Generator.create(compiled, { ...settings, template });
    },
  );
}

/** What `with` has chosen for the outer set holds inside too. Of its configured defaults, the mount takes its own. */
export function generatorUnder(outer: BoundTable, route: Route, inner: BoundTable, served?: UrlOptions): Generator {
  const { compiled, settings } = inner.generator;
  const around = outer.generator.settings;
  const mount = around.template(route);
  const templates = cached(mountedTemplatesOf(compiled), mount, () => new Map<Route, Template>());
  const compile = (one: Route): Template =>
    compileRoute(underMount(describeIn(outer, route), describeRoute(compiled.table, one)), createModules());
  const ofMount = pick(around.configured, (key) => typeof mount.roles.get(key) === "number");
  const { scriptName, locale } = outer.generator.defaults;
  const outerKeys = [...new Set([...around.outerKeys, ...segmentKeysOf(outer.generator.compiled), "locale"])];
  // A page's `id` is no id of the mounted table's.
  const isShared = (key: string): boolean => key === "locale" || !outerKeys.includes(key) || mount.roles.has(key);
  return Generator.create(compiled, {
    configured: { ...inheritedOptions(outer, inner), ...settings.configured, ...ofMount, scriptName },
    chosen: {
      ...pick(around.chosen ?? {}, isShared),
      ...served,
      ...pick(settings.chosen ?? {}, (key) => key !== "scriptName"),
    },
    locale: settings.locale ?? around.locale ?? (typeof locale === "string" ? locale : undefined),
    outerKeys: outerKeys.filter((key) => !(key in inner.generator.defaults)),
    template: (one) => cached(templates, one, compile),
  });
}

/** Where the outer app has fixed its host, a mounted one that has none of its own must not take the request's. */
export function inheritedOptions(outer: BoundTable, inner: BoundTable): UrlOptions {
  const { defaults } = inner.generator;
  if (defaults.host) return {};
  return pick(
    outer.generator.defaults,
    (key) => ["host", "protocol", "port", "tldLength"].includes(key) && !(key in defaults),
  );
}

function noSuchMount({ table }: BoundTable, name: string): RoutingError {
  const names = [...table.named.values()].flatMap((route) => (isRouteSet(route.to) && route.name) || []);
  const fix =
    didYouMean(String(name), names) || ' Name the mount, as in r.mount(forum, { at: "/forum", as: "forum" }).';
  return new RoutingError("unknown_route", `No route set is mounted as ${describe(name)}.${fix}`, {
    name,
    known: names,
  });
}
