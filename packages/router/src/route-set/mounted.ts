import { type CompiledRoute, compileRoute } from "../href/compile-route.ts";
import { Generator } from "../href/generator.ts";
import { mountTemplate } from "../href/mount-template.ts";
import type { UrlOptions } from "../href/url-options.ts";
import { describe } from "../support/describe.ts";
import { cached, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Route } from "../table/route.ts";
import { withinMount } from "./current-request.ts";
import { isRouteSet, type View, viewOf, withGenerator } from "./view.ts";

/** For each mount of a table, its routes with that mount's path before them. */
const createMountedRoutes = (): WeakMap<CompiledRoute, Map<Route, CompiledRoute>> => new WeakMap();

/** A view of the route set that is mounted under a name, whose URLs start with the mount's path. */
export function mountedView(outer: View, name: string): View {
  const route = outer.generator.catalog.named(String(name));
  if (!route || !isRouteSet(route.to)) throw noSuchMount(outer, name);
  const inner = viewOf(route.to);
  const { catalog, defaults } = inner.generator;
  const around = outer.generator.settings;
  const mount = around.compiled(route);

  const routes = cached(catalog.memo(createMountedRoutes), mount, () => new Map<Route, CompiledRoute>());
  const compile = (own: Route): CompiledRoute => compileRoute(mountTemplate(mount.template, catalog.template(own)));
  const forMount = (options: UrlOptions = {}): UrlOptions =>
    pick(options, (key) => typeof mount.roles.get(key) === "object");
  const { scriptName, locale } = outer.generator.defaults;
  const generator = Generator.create(catalog, {
    configured: { ...inheritedOptions(outer, inner), ...defaults, ...forMount(around.configured), scriptName },
    chosen: forMount(around.chosen),
    locale: around.locale ?? (typeof locale === "string" ? locale : undefined),
    compiled: (own) => cached(routes, own, compile),
  });
  return withinMount(withGenerator(inner, generator), { outer, route, isServed: false });
}

/** Where the outer app has fixed its host, a mounted one that has none of its own must not take the request's. */
export function inheritedOptions(outer: View, inner: View): UrlOptions {
  const own = inner.generator.defaults;
  if (own.host) return {};
  return pick(
    outer.generator.defaults,
    (key) => ["host", "protocol", "port", "tldLength"].includes(key) && !(key in own),
  );
}

function noSuchMount({ table }: View, name: string): RoutingError {
  const names = [...table.named.values()].flatMap((route) => (isRouteSet(route.to) && route.name) || []);
  const fix =
    didYouMean(String(name), names) || ' Name the mount, as in r.mount(forum, { at: "/forum", as: "forum" }).';
  return new RoutingError("unknown_route", `No route set is mounted as ${describe(name)}.${fix}`, {
    name,
    known: names,
  });
}
