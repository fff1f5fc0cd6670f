import { describe } from "./errors/describe.ts";
import { RoutingError } from "./errors/routing-error.ts";
import { didYouMean } from "./errors/suggest.ts";
import { createCatalog } from "./generate/catalog.ts";
import { type Form, Generator } from "./generate/generator.ts";
import { allHelpers, helpersOnDemand } from "./helpers.ts";
import { type Fields, isObject, lazy, mayBeOptions } from "./objects.ts";
import type { Match } from "./recognize/match.ts";
import { stripScriptName } from "./recognize/normalize-path.ts";
import { isRequest, pathOf, Recognizer } from "./recognize/recognizer.ts";
import { follow, siteByName } from "./records/locate.ts";
import type { RouteSet } from "./route-set.ts";
import { helperStem, type Table } from "./routes/table.ts";

/** What lies behind a route set. The sibling packages and the later stages reach it through `viewOf`. */
export interface View {
  readonly table: Table;
  readonly recognizer: Recognizer;
  readonly generator: Generator;
  /** The request that the view is for, if any. */
  readonly request: Request | undefined;
  /** That request's route and params. */
  readonly match: () => Match | undefined;
}

const VIEW = Symbol.for("switchyard.view");

export function isRouteSet(value: unknown): value is RouteSet {
  return isObject(value) && VIEW in value;
}

export function viewOf(routes: unknown): View {
  if (isRouteSet(routes)) return Reflect.get(routes, VIEW);
  throw new RoutingError(
    "invalid_argument",
    `Expected the route set that drawRoutes() returns, not ${describe(routes)}.`,
  );
}

export function createRouteSet(table: Table): RouteSet {
  const generator = new Generator(createCatalog(table));
  return present(
    { table, recognizer: new Recognizer(table), generator, request: undefined, match: () => undefined },
    allHelpers,
  );
}

/** What a server knows of a request that its URL does not tell. */
interface Served {
  readonly match: Match;
  /** Set where a mount or a framework has put the table under a prefix. */
  readonly scriptName: string | undefined;
}

const createServedRequests = (): WeakMap<Request, Served> => new WeakMap();

/**
 * A route set for a request that is being served. Any other view of the table will take the request in the same way.
 */
export function bindServed(view: View, request: Request, served: Served): RouteSet {
  view.generator.catalog.memo(createServedRequests).set(request, served);
  return bindRequest(view, request);
}

function bindRequest(view: View, request: Request): RouteSet {
  if (!isRequest(request)) {
    throw new RoutingError("invalid_argument", `forRequest() takes a Fetch Request, not ${describe(request)}.`);
  }
  const { match: known, scriptName } = view.generator.catalog.memo(createServedRequests).get(request) ?? {};
  const match = known ? () => known : lazy(() => recognizeCurrent(view, request));
  const generator = (scriptName === undefined ? view.generator : view.generator.with({ scriptName })).forRequest({
    origin: lazy(() => new URL(request.url)),
    recall: () => match()?.params ?? {},
  });
  return present({ ...view, generator, request, match }, helpersOnDemand);
}

function recognizeCurrent({ recognizer, generator }: View, request: Request): Match | undefined {
  try {
    const path = pathOf(request);
    return recognizer.find(request, request.method, stripScriptName(path, generator.defaults.scriptName) ?? path);
  } catch (error) {
    // The page that reports a bad path needs links too.
    if (error instanceof RoutingError && (error.code === "bad_escape" || error.code === "path_too_long"))
      return undefined;
    throw error;
  }
}

function present(view: View, makeHelpers: typeof allHelpers): RouteSet {
  const { table, recognizer, generator } = view;
  let helpers: ReturnType<typeof allHelpers> | undefined;
  const members = {
    [VIEW]: view,
    list: table.list,
    inflector: table.inflector,
    get helpers() {
      helpers ??= makeHelpers(generator);
      return helpers;
    },
    recognize: (verbOrRequest: string | Request, pathOrUrl?: string) => recognizer.recognize(verbOrRequest, pathOrUrl),
    path: (name: string, params: unknown = {}) => writeNamed(generator, name, readOptions("path()", params), "path"),
    url: (name: string, params: unknown = {}) => writeNamed(generator, name, readOptions("url()", params), "url"),
    pathFor: (params: unknown) => generator.writeByAction(readOptions("pathFor()", params), "path"),
    urlFor: (params: unknown) => generator.writeByAction(readOptions("urlFor()", params), "url"),
    with: (options: unknown) =>
      present({ ...view, generator: generator.with(readOptions("with()", options)) }, helpersOnDemand),
    forRequest: (request: Request) => bindRequest(view, request),
  };
  // Inside, URLs are plain strings. This is the one place where they become `Href`.
  return Object.freeze(members) as unknown as RouteSet;
}

/** Refuses a record where options belong, since each of its columns would become a query parameter. */
export function readOptions(owner: string, options: unknown): Fields {
  if (mayBeOptions(options)) return options;
  const given = isObject(options) ? "a record or an instance of a class" : describe(options);
  throw new RoutingError("invalid_argument", `${owner} takes a plain object of options, not ${given}.`);
}

function writeNamed(generator: Generator, name: string, params: Fields, form: Form): string {
  const { named, directs } = generator.catalog.table;
  const stem = helperStem(String(name));
  const route = named.get(stem);
  if (route) return generator.write(route, params, form);
  const direct = directs.get(stem);
  if (direct)
    return follow(siteByName(generator), direct, direct.block({ ...direct.defaults, ...params }), params, form).url;
  const names = [...named.values(), ...directs.values()].flatMap((entry) => entry.name ?? []);
  throw new RoutingError("unknown_route", `No route is named ${describe(name)}.${didYouMean(String(name), names)}`, {
    name,
  });
}
