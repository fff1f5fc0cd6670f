// A route set inside another: reached by `mounted`, or served under its mount.
import { compileRoute, createModules } from "../href/compile-route.ts";
import { indexOn, segmentKeysOf } from "../href/compiled-table.ts";
import { describeRoute, type RouteDescription, underMount } from "../href/describe-route.ts";
import { Generator } from "../href/generator.ts";
import type { Template } from "../href/template.ts";
import type { UrlOptions } from "../href/url-options.ts";
import { describe } from "../support/describe.ts";
import { cached, own, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Match, Route } from "../table/route.ts";
import { type BoundTable, boundTableOf, isRouteSet, withGenerator } from "./bound-table.ts";
import { forRequest, PageRequest, type ServedRequest, servedRequestsOf, withinMount } from "./current-request.ts";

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
export function describeIn({ table, mount }: BoundTable, route: Route): RouteDescription {
  const description = describeRoute(table, route);
  return mount?.isInPaths ? underMount(describeIn(mount.outer, mount.route), description) : description;
}

/** What `with` has chosen for the outer set holds inside too. Of its configured defaults, the mount takes its own. */
function generatorUnder(outer: BoundTable, route: Route, inner: BoundTable, served?: UrlOptions): Generator {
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

/** What a server knows of a request that its URL does not tell. */
export interface Served {
  /** The route set whose table has the match. */
  readonly bound: BoundTable;
  readonly match: Match;
  /** Set where a mount or a framework has put the table under a prefix. */
  readonly scriptName: string | undefined;
  /** The normal path that follows the `scriptName`. */
  readonly path: string;
  /** The same for the route set that mounts this one. Its match is the mount's. */
  readonly mountedIn?: Served | undefined;
}

/** Notes how a request is being served, so that any route set of the table, or of one around it, takes it in the same way. */
export function markServed(request: Request, served: Served): void {
  const { bound, mountedIn } = served;
  servedRequestsOf(bound.generator.compiled).set(request, new Serving(served));
  if (mountedIn) markServed(request, mountedIn);
}

/** It holds no request, since a WeakMap whose values hold their keys is slow to collect. */
class Serving implements ServedRequest {
  readonly #served: Served;

  constructor(served: Served) {
    this.#served = served;
  }

  get path(): string {
    return this.#served.path;
  }

  bind(bound: BoundTable, request: Request): BoundTable {
    return bindServed(bound, request, this.#served);
  }
}

function bindServed(bound: BoundTable, request: Request, { match, scriptName, mountedIn }: Served): BoundTable {
  const { table, recognizer } = bound;
  const current = new PageRequest(bound.generator.compiled, request, () => match);
  const outer = mountedIn && forRequest(mountedIn.bound, request);
  const mount = mountedIn && outer && { outer, route: mountedIn.match.route, isServed: true, isInPaths: false };
  const params = mount && changeableParams(mount.outer, mount.route, bound);
  if (mount && params) {
    const served = Object.fromEntries(params.map((name) => [name, own(match.params, name) ?? null]));
    const generator = generatorUnder(mount.outer, mount.route, bound, served).forRequest(current);
    return { table, recognizer, generator, current, mount: { ...mount, isInPaths: true } };
  }
  const generator = scriptName === undefined ? bound.generator : bound.generator.with({ scriptName });
  return { table, recognizer, generator: generator.forRequest(current), current, mount };
}

/**
 * The params of a served mount, if a call may give them other values. Otherwise the mount's path is fixed text before
 * each URL: where it has none, where a route inside has one of the same name, and where the set has a prefix of its own.
 */
function changeableParams(outer: BoundTable, route: Route, inner: BoundTable): string[] | undefined {
  const names = outer.generator.settings.template(route).segments.map(({ name }) => name);
  const { compiled } = inner.generator;
  const hasLocale = (): boolean => inner.table.list.some(({ locale, pattern }) => locale || /:locale\b/.test(pattern));
  const isTaken = (name: string): boolean =>
    name === "format" || (segmentKeysOf(compiled).includes(name) && (name !== "locale" || hasLocale()));
  return names.length > 0 && !names.some(isTaken) && !compiled.table.defaultUrlOptions.scriptName ? names : undefined;
}
