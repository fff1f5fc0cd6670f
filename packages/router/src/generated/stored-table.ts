// What both formats of a generated `table` store alike. Such files outlive the release that wrote them, so a field may
// be added to these types, but none may change its meaning.
import type { UrlOptions } from "../href/url-options.ts";
import type { Inflections, Inflector } from "../support/inflection/inflector.ts";
import { cached, type Fields } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Constraint } from "../table/constraints.ts";
import type { ResolveRule } from "../table/resolve-rule.ts";
import type { HostPattern, ResourceOrigin, Route } from "../table/route.ts";
import { type CustomUrl, helperStem, type Table } from "../table/table.ts";
import type { Token } from "../table/tokens.ts";

/** Escaped text, a param, a glob, or an optional group. */
export type StoredToken = string | { readonly param: string } | { readonly glob: string } | readonly StoredToken[];

/** A RegExp, a value, or a list of values. */
type StoredConstraint =
  { readonly source: string; readonly flags: string } | string | number | boolean | readonly (string | number)[];

/** One of the resources around a route. */
interface StoredResource {
  readonly name: string;
  readonly model: string;
  readonly member: string;
  readonly singleton?: boolean;
  readonly param: string;
  readonly segment?: string;
}

/** What records and links read of a route, and what tells the current page. What is empty or false is left out. */
export interface StoredRoute {
  readonly name?: string | undefined;
  readonly verbs: readonly string[];
  readonly pattern: string;
  readonly tokens: readonly StoredToken[];
  /** Left out for an action. */
  readonly kind?: "redirect" | "app";
  /** Set for a mount, which matches the start of a path. */
  readonly prefix?: boolean;
  readonly greedy?: boolean;
  readonly defaults: Fields;
  readonly constraints?: Readonly<Record<string, StoredConstraint>>;
  readonly formats?: readonly string[] | undefined;
  readonly hostPattern?: HostPattern;
  readonly locale?: string;
  /** Indexes into the table's `resources`, outermost first. */
  readonly resources?: readonly number[];
  readonly level?: "collection" | "member" | "new" | "nested";
  readonly word?: string | null | undefined;
  readonly shallow?: boolean;
  readonly scopes?: readonly string[];
  /** The defaults that `pathFor` must repeat, and those of them that a scope gave. */
  readonly optionKeys?: readonly string[];
  readonly scopeKeys?: readonly string[];
}

/** A `resolve` or a `direct`. One with no rule is a block, which stayed in the route file. */
interface StoredCustomUrl {
  readonly name: string;
  readonly rule?: ResolveRule;
  readonly defaults?: Fields;
}

export interface StoredSettings {
  readonly resources?: readonly StoredResource[];
  /** For each localized route, the indexes of its versions, the first locale first. */
  readonly translations?: readonly (readonly number[])[];
  /** By the model's name in snake case. */
  readonly resolvers?: Readonly<Record<string, StoredCustomUrl>>;
  readonly directs?: readonly StoredCustomUrl[];
  readonly inflections?: Inflections;
  readonly paramCase?: "snake" | "camel";
  readonly defaultUrlOptions?: UrlOptions;
  readonly strict?: boolean;
}

export function readTable(routes: readonly StoredRoute[], settings: StoredSettings, inflector: Inflector): Table {
  const { resources = [], resolvers = {}, directs = [], defaultUrlOptions = {}, paramCase, strict } = settings;
  const origins = resources.map((resource) => ({ singleton: false, segment: undefined, ...resource }));
  const list = routes.map((route) => readRoute(route, origins));

  const translations = new Map<Route, Map<string, Route>>();
  for (const indexes of settings.translations ?? []) {
    const versions = new Map<string, Route>();
    for (const route of indexes.map((index) => list[index] as Route)) {
      cached(versions, route.locale as string, () => route);
      translations.set(route, versions);
    }
  }
  const named = new Map<string, Route>();
  for (const route of list) {
    const [first = route] = translations.get(route)?.values() ?? [];
    if (route.name !== undefined) cached(named, helperStem(route.name), () => first);
  }
  return {
    ...{ list, named, translations, inflector, defaultUrlOptions, paramCase, strict },
    directs: new Map(directs.map((direct) => [helperStem(direct.name), readCustomUrl("direct", direct)])),
    resolvers: new Map(Object.entries(resolvers).map(([model, stored]) => [model, readCustomUrl("resolve", stored)])),
  };
}

/** Only the server needs these. */
const NOT_STORED = { expressPath: "", to: undefined, predicates: [], middleware: [] };

export function readRoute(stored: StoredRoute, origins: readonly ResourceOrigin[]): Route {
  const { name, verbs, pattern, kind = "action", greedy = false, formats, hostPattern, locale } = stored;
  const { level, word, shallow = false, scopes = [], optionKeys = [], scopeKeys = [] } = stored;
  const resources = stored.resources?.map((index) => origins[index] as ResourceOrigin) ?? [];
  const constraints = Object.entries(stored.constraints ?? {}).map(([key, given]) => [key, readConstraint(given)]);
  return {
    ...{ name, verbs, pattern, kind, greedy, formats, hostPattern, locale, ...NOT_STORED },
    origin: { resources, level, word: word ?? undefined, shallow, scopes, optionKeys, scopeKeys, source: undefined },
    tokens: stored.tokens.map(readToken),
    constraints: Object.fromEntries(constraints),
    anchored: !stored.prefix,
    defaults: stored.defaults as Route["defaults"],
  };
}

function readConstraint(stored: StoredConstraint): Constraint {
  return typeof stored === "object" && "source" in stored ? new RegExp(stored.source, stored.flags) : stored;
}

function readToken(token: StoredToken): Token {
  if (typeof token === "string") return { type: "text", value: token };
  if ("param" in token) return { type: "param", name: token.param };
  return "glob" in token ? { type: "wildcard", name: token.glob } : { type: "group", tokens: token.map(readToken) };
}

function readCustomUrl(method: "direct" | "resolve", { name, rule, defaults = {} }: StoredCustomUrl): CustomUrl {
  return { name, defaults, source: undefined, ...(rule ? { rule } : { block: () => refuseBlock(method, name) }) };
}

function refuseBlock(method: "direct" | "resolve", name: string): never {
  const problem = `${method}("${name}") has a block, which the generated table cannot hold.`;
  const asData = method === "resolve" ? `Write it as data, as in r.resolve("${name}", ["basket"]), or use` : "Use";
  throw new RoutingError("block_not_generated", `${problem} ${asData} the route set.`, { name });
}
