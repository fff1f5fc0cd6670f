import { writeByAction } from "../href/by-action.ts";
import { compileTable } from "../href/compile-table.ts";
import { indexOn } from "../href/compiled-table.ts";
import { Generator, type UrlKind } from "../href/generator.ts";
import { Locator } from "../locate/locator.ts";
import { Recognizer } from "../recognize/recognizer.ts";
import { readOptions } from "../record/row-or-options.ts";
import { describe } from "../support/describe.ts";
import { cached, type Fields } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import { helperStem, type Table } from "../table/table.ts";
import { BOUND, type BoundTable, isRouteSet, withGenerator } from "./bound-table.ts";
import { forRequest, mountSlotOf } from "./current-request.ts";
import { drawnQueries } from "./drawn-queries.ts";
import { giveQueries } from "./find-query.ts";
import { allHelpers, type Helpers, helpersOnDemand } from "./helpers.ts";
import { pageInLocale } from "./in-locale.ts";
import { bindMounted, leadsOn } from "./mounted.ts";
import { forPage } from "./named-page.ts";
import { reservedValues } from "./reserved-values.ts";
import { writeSelf } from "./to-self.ts";
import type { RouteSet } from "./types.ts";

const recognizerFor = /* @__PURE__ */ indexOn(({ table }) => new Recognizer(table));

export function createRouteSet(table: Table): RouteSet {
  const generator = Generator.create(compileTable(table));
  const recognizer = recognizerFor(generator.compiled);
  const queries = drawnQueries(table);
  if (queries) giveQueries(generator.compiled, queries);
  if (table.list.some(({ to }) => isRouteSet(to))) mountSlotOf(generator.compiled).leadsOn = leadsOn;
  return toRouteSet({ table, recognizer, generator, current: undefined, mount: undefined }, allHelpers);
}

/** The public face of a bound table. */
export function toRouteSet(bound: BoundTable, makeHelpers: typeof allHelpers = helpersOnDemand): RouteSet {
  const { table, generator, mount } = bound;
  const recognizer = recognizerFor(generator.compiled);
  const { configured } = generator.settings;
  let helpers: Helpers | undefined;
  let parent: RouteSet | undefined;
  let mounted: Map<string, RouteSet> | undefined;
  const members = {
    [BOUND]: bound,
    list: table.list,
    inflector: table.inflector,
    get helpers() {
      helpers ??= makeHelpers(generator);
      return helpers;
    },
    get parent() {
      parent ??= mount && toRouteSet(mount.outer);
      return parent;
    },
    recognize: (verbOrRequest: string | Request, pathOrUrl?: string) =>
      recognizer.recognize(verbOrRequest, pathOrUrl, configured),
    path: (name: string, params: unknown = {}) => writeNamed(generator, name, readOptions("path()", params), "path"),
    url: (name: string, params: unknown = {}) => writeNamed(generator, name, readOptions("url()", params), "url"),
    pathFor: (params: unknown) => writeByAction(generator, readOptions("pathFor()", params), "path"),
    urlFor: (params: unknown) => writeByAction(generator, readOptions("urlFor()", params), "url"),
    pathInLocale: (locale: string) => pageInLocale(bound, locale, "path"),
    urlInLocale: (locale: string) => pageInLocale(bound, locale, "url"),
    pathToSelf: (changes: unknown = {}) => writeSelf(bound, changes, "path"),
    urlToSelf: (changes: unknown = {}) => writeSelf(bound, changes, "url"),
    reservedValues: (name: string) =>
      reservedValues(table, generator.compiled.named(String(name)) ?? refuseName(name, [...table.named.values()])),
    with: (options: unknown) => toRouteSet(withGenerator(bound, generator.with(readOptions("with()", options)))),
    forRequest: (request: Request) => toRouteSet(forRequest(bound, request)),
    forPage: (page: string | URL) => toRouteSet(forPage(bound, page)),
    mounted(name: string) {
      mounted ??= new Map();
      return cached(mounted, name, () => toRouteSet(bindMounted(bound, name)));
    },
  };
  // Inside, URLs are plain strings. This is the one place where they become `Href`.
  return Object.freeze(members) as unknown as RouteSet;
}

function writeNamed(generator: Generator, name: string, params: Fields, kind: UrlKind): string {
  const route = generator.compiled.named(String(name));
  if (route) return generator.write(route, params, kind);
  const { named, directs } = generator.compiled.table;
  const direct = directs.get(helperStem(String(name)));
  if (direct) return new Locator({ generator }).locateDirect(direct, [{ ...direct.defaults, ...params }], params, kind);
  return refuseName(name, [...named.values(), ...directs.values()]);
}

function refuseName(name: string, known: readonly { readonly name: string | undefined }[]): never {
  const names = known.flatMap((entry) => entry.name ?? []);
  const message = `No route is named ${describe(name)}.${didYouMean(String(name), names)}`;
  throw new RoutingError("unknown_route", message, { name });
}
