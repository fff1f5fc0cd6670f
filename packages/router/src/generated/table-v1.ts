// The `table` of a generated file. Such files outlive the release that wrote them, so a field may be added to these
// types, but none may change its meaning.

import { createCatalog } from "../href/catalog.ts";
import { Generator } from "../href/generator.ts";
import type { UrlOptions } from "../href/url-options.ts";
import type { RouteTable, RouteTypes } from "../route-set/types.ts";
import { TABLE_VIEW, type View } from "../route-set/view.ts";
import { createInflector, type Inflections } from "../support/inflection/inflector.ts";
import { cached, type Fields, lazy } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Constraint } from "../table/constraints.ts";
import { type ResolveRule, resolveBlock } from "../table/resolve-rule.ts";
import type { HostPattern, ResourceOrigin, Route, RouteOrigin } from "../table/route.ts";
import { type CustomUrl, helperStem, type Table } from "../table/table.ts";
import type { Token } from "../table/tokens.ts";
import type { DefaultsReaderV1 } from "./url-defaults.ts";

/** Escaped text, a param, a glob, or an optional group. */
export type TokenV1 = string | { readonly param: string } | { readonly glob: string } | readonly TokenV1[];

/** A RegExp, a value, or a list of values. */
type ConstraintV1 =
  { readonly source: string; readonly flags: string } | string | number | boolean | readonly (string | number)[];

/** One of the resources around a route. */
interface ResourceV1 {
  readonly name: string;
  readonly model: string;
  readonly member: string;
  readonly singleton?: boolean;
  readonly param: string;
  readonly segment?: string;
}

/** A route of a stored table. What is empty or false is left out. */
interface TableRouteV1 {
  readonly name?: string;
  readonly verbs: readonly string[];
  readonly pattern: string;
  readonly tokens: readonly TokenV1[];
  /** Left out for an action. */
  readonly kind?: "redirect" | "app";
  /** Set for a mount, which matches the start of a path. */
  readonly prefix?: boolean;
  readonly greedy?: boolean;
  readonly defaults: Readonly<Record<string, unknown>>;
  readonly constraints?: Readonly<Record<string, ConstraintV1>>;
  readonly formats?: readonly string[];
  readonly hostPattern?: HostPattern;
  readonly locale?: string;
  /** Indexes into the table's `resources`, outermost first. */
  readonly resources?: readonly number[];
  readonly level?: "collection" | "member" | "new" | "nested";
  readonly word?: string;
  readonly shallow?: boolean;
  readonly scopes?: readonly string[];
  /** The defaults that `pathFor` must repeat, and those of them that a scope gave. */
  readonly optionKeys?: readonly string[];
  readonly scopeKeys?: readonly string[];
}

/** A `resolve` or a `direct`. One with no rule is a block, which stayed in the route file. */
interface CustomUrlV1 {
  readonly name: string;
  readonly rule?: ResolveRule;
  readonly defaults?: Readonly<Record<string, unknown>>;
}

/** A route table, as a generated file of format 1 stores it. */
interface TableV1 {
  readonly routes: readonly TableRouteV1[];
  readonly resources?: readonly ResourceV1[];
  /** For each localized route, the indexes of its versions, the first locale first. */
  readonly translations?: readonly (readonly number[])[];
  /** By the model's name in snake case. */
  readonly resolvers?: Readonly<Record<string, CustomUrlV1>>;
  readonly directs?: readonly CustomUrlV1[];
  readonly inflections?: Inflections;
  readonly paramCase?: "snake" | "camel";
  readonly defaultUrlOptions?: UrlOptions;
}

/**
 * The value of a generated `table`. The JSON, a `TableV1`, is read on first use.
 *
 * @example
 * export const table = tableV1<AppRoutes>(json, () => readDefaults?.());
 */
export function tableV1<Types extends RouteTypes>(json: string, readDefaults?: DefaultsReaderV1): RouteTable<Types> {
  const view = lazy(() => createView(readTable(JSON.parse(json)), readDefaults));
  return Object.freeze({
    format: 1,
    get [TABLE_VIEW]() {
      return view();
    },
  });
}

function createView(table: Table, readDefaults: DefaultsReaderV1 | undefined): View {
  // In a browser, the page's own origin serves where no option gives one.
  const page = globalThis.location && { origin: () => globalThis.location, params: () => ({}) };
  const base = Generator.create(createCatalog(table)).forRequest(page);
  let generator = base;
  let chosen: UrlOptions | undefined;
  return {
    table,
    recognizer: undefined,
    current: undefined,
    mount: undefined,
    get generator() {
      const latest = readDefaults?.();
      if (latest !== chosen) generator = latest ? base.with(latest) : base;
      chosen = latest;
      return generator;
    },
  };
}

function readTable(data: TableV1): Table {
  const { resources = [], resolvers = {}, directs = [], defaultUrlOptions = {}, paramCase } = data;
  const origins = resources.map((resource) => ({ singleton: false, segment: undefined, ...resource }));
  const list = data.routes.map((route) => readRoute(route, origins));

  const translations = new Map<Route, Map<string, Route>>();
  for (const indexes of data.translations ?? []) {
    const versions = new Map<string, Route>();
    for (const route of indexes.map((index) => list[index] as Route)) {
      translations.set(route, versions.set(route.locale as string, route));
    }
  }
  const named = new Map<string, Route>();
  for (const route of list) {
    const [first = route] = translations.get(route)?.values() ?? [];
    if (route.name !== undefined) cached(named, helperStem(route.name), () => first);
  }
  return {
    list,
    named,
    translations,
    directs: new Map(directs.map((direct) => [helperStem(direct.name), readCustomUrl("direct", direct)])),
    resolvers: new Map(Object.entries(resolvers).map(([model, stored]) => [model, readCustomUrl("resolve", stored)])),
    inflector: createInflector(data.inflections),
    defaultUrlOptions,
    paramCase,
  };
}

/** Only the server needs a route's endpoint, middleware and predicates, so a stored route has none. */
function readRoute(stored: TableRouteV1, resources: readonly ResourceOrigin[]): Route {
  const { name, verbs, pattern, kind = "action", greedy = false } = stored;
  const { formats, hostPattern, locale, level, word, shallow = false, scopes = [] } = stored;
  const { optionKeys = [], scopeKeys = [] } = stored;
  const origin: RouteOrigin = {
    resources: stored.resources?.map((index) => resources[index] as ResourceOrigin) ?? [],
    ...{ level, word, shallow, scopes, optionKeys, scopeKeys },
    source: undefined,
  };
  return {
    ...{ name, verbs, pattern, kind, greedy, formats, hostPattern, locale, origin },
    tokens: stored.tokens.map(readToken),
    constraints: Object.fromEntries(
      Object.entries(stored.constraints ?? {}).map(([key, given]) => [key, readConstraint(given)]),
    ),
    anchored: !stored.prefix,
    defaults: stored.defaults as Route["defaults"],
    expressPath: "",
    to: undefined,
    predicates: [],
    middleware: [],
    middlewareRules: undefined,
  };
}

function readConstraint(stored: ConstraintV1): Constraint {
  return typeof stored === "object" && "source" in stored ? new RegExp(stored.source, stored.flags) : stored;
}

function readToken(token: TokenV1): Token {
  if (typeof token === "string") return { type: "text", value: token };
  if ("param" in token) return { type: "param", name: token.param };
  return "glob" in token ? { type: "wildcard", name: token.glob } : { type: "group", tokens: token.map(readToken) };
}

function readCustomUrl(method: "direct" | "resolve", { name, rule, defaults = {} }: CustomUrlV1): CustomUrl {
  const known: { name: string; defaults: Fields; source: undefined } = { name, defaults, source: undefined };
  return rule ? { ...known, rule, block: resolveBlock(rule) } : { ...known, block: () => refuseBlock(method, name) };
}

function refuseBlock(method: "direct" | "resolve", name: string): never {
  const problem = `${method}("${name}") has a block, which the generated table cannot hold.`;
  const asData = method === "resolve" ? `Write it as data, as in r.resolve("${name}", ["basket"]), or use` : "Use";
  throw new RoutingError("block_not_generated", `${problem} ${asData} the route set.`, { name });
}
