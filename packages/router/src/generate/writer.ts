import { type Fields, mayBeOptions, own } from "../objects.ts";
import { toParam } from "../url/to-param.ts";
import type { UrlOptions } from "../url/url-options.ts";
import { joinEntries, type QueryEntry, toEntry } from "../url/write-query.ts";
import { type RequestOrigin, readParams, refuseUrlOption, writeAnchor, writePrefix } from "../url/write-url.ts";
import type { CompiledRoute } from "./compile-route.ts";

/** Options, sorted by what they do. Defaults and a call's own options are read alike, one on top of the other. */
export interface Settings {
  /** By slot. `undefined` means that nothing was said, and `null` that the segment is to be left out. */
  readonly values: unknown[];
  query: readonly QueryEntry[];
  /** The `params` option, which beats the keys of `query`. */
  params: readonly QueryEntry[];
  /** The `scriptName`, the query and the anchor as text. */
  prefix: string;
  search: string;
  hash: string;
  trailingSlash: boolean;
  /** The `format` option, whether or not the path shows it. */
  format: unknown;
  origin: UrlOptions;
  /** The same for equal `origin`s, so that the last one written can be used again. */
  originKey: string;
}

/** A route under one set of defaults. Every URL is written through one. */
export interface Writer {
  readonly route: CompiledRoute;
  readonly defaults: Settings;
  lastOrigin: WrittenOrigin | undefined;
}

/** An origin's text, and all that it was made from. */
export interface WrittenOrigin {
  readonly key: string;
  readonly tenant: string | undefined;
  readonly request: RequestOrigin | undefined;
  readonly text: string;
  /** Whether it is the current page's, once a link has asked. */
  isCurrent?: boolean;
}

/** One call of a writer: the values that the caller gave, and the settings that apply. */
export interface BoundRoute {
  readonly writer: Writer;
  readonly values: unknown[];
  readonly settings: Settings;
}

/** What the current request adds to a call. Each part is worked out when first asked for. */
export interface RequestContext {
  origin(): RequestOrigin;
  /** The request's params, which stand in for segments that a call leaves out. */
  params(): Fields;
}

const NO_SETTINGS: Settings = {
  values: [],
  query: [],
  params: [],
  prefix: "",
  search: "",
  hash: "",
  trailingSlash: false,
  format: undefined,
  origin: {},
  originKey: "",
};

/**
 * A route's own defaults beat the app's. What a view has chosen beats the app's too, and for a segment, such as a
 * locale, the route's as well. But no view moves a route off the subdomain that it is tied to.
 */
export function createWriter(
  route: CompiledRoute,
  app?: Fields,
  view?: Fields,
  ofRoute: Fields = route.template.defaults,
): Writer {
  let defaults = NO_SETTINGS;
  for (const options of [app, view, ofRoute]) {
    if (options) defaults = readSettings(route, options, defaults, [...defaults.values]);
  }
  for (const { name, index } of route.slots) {
    const chosen = view && own(view, name);
    if (chosen !== undefined) defaults.values[index] = chosen;
  }
  return { route, defaults, lastOrigin: undefined };
}

/** Starts a call, in which each key is a segment, a URL option or a query parameter. */
export function bindOptions(writer: Writer, options?: Fields): BoundRoute {
  const values: unknown[] = new Array(writer.route.slots.length);
  const settings = options ? readSettings(writer.route, options, writer.defaults, values) : writer.defaults;
  return { writer, values, settings };
}

/** Lays options over other settings. The segments among them go into `values`. */
function readSettings({ roles }: CompiledRoute, options: Fields, under: Settings, values: unknown[]): Settings {
  const settings: Settings = { ...under, values };
  let query: QueryEntry[] | undefined;
  for (const key of Object.keys(options)) {
    const value = options[key];
    const role = roles.get(key);
    // An id that is given but undefined must not be replaced by the current page's.
    if (typeof role === "object") values[role.index] = value === undefined ? (under.values[role.index] ?? null) : value;
    else if (value === undefined) continue;
    else if (role === "origin") setOriginOption(settings, key, value);
    else if (role === "path") setPathOption(settings, key, value);
    else if (role === undefined) query = append(query, toEntry(key, value));
    if (key === "format") settings.format = value;
  }
  if (options.pathParams && roles.get("pathParams") === "path") addPathParams(roles, options, values);
  if (query) settings.query = replaceEntries(under.query, query);
  if (query || settings.params !== under.params) {
    const search = joinEntries(replaceEntries(settings.query, settings.params));
    settings.search = search && `?${search}`;
  }
  return settings;
}

function append<T>(list: T[] | undefined, item: T): T[] {
  if (!list) return [item];
  list.push(item);
  return list;
}

function replaceEntries(under: readonly QueryEntry[], over: readonly QueryEntry[]): readonly QueryEntry[] {
  if (under.length === 0 || over.length === 0) return under.length === 0 ? over : under;
  const replaced = new Set(over.map(({ key }) => key));
  return [...under.filter(({ key }) => !replaced.has(key)), ...over];
}

function setOriginOption(settings: Settings, key: string, value: unknown): void {
  const text = toParam(value) ?? (value && typeof value !== "boolean" ? refuseUrlOption(key, value) : undefined);
  settings.origin = { ...settings.origin, [key]: value };
  settings.originKey += text === undefined ? `${key} ${value} ` : `${key} ${text.length} ${text}`;
}

function setPathOption(settings: Settings, key: string, value: unknown): void {
  if (key === "anchor") settings.hash = writeAnchor(value);
  else if (key === "params") settings.params = readParams(value);
  else if (key === "scriptName") settings.prefix = writePrefix(value);
  else if (key === "trailingSlash") settings.trailingSlash = Boolean(value);
}

function addPathParams(roles: CompiledRoute["roles"], options: Fields, values: unknown[]): void {
  const { pathParams } = options;
  for (const [key, value] of Object.entries(
    mayBeOptions(pathParams) ? pathParams : refuseUrlOption("pathParams", pathParams),
  )) {
    const role = roles.get(key);
    if (typeof role === "object" && value !== undefined && own(options, key) === undefined) values[role.index] = value;
  }
}
