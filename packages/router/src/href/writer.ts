import { toParam } from "../records/to-param.ts";
import { type Fields, mayBeOptions, own } from "../support/objects.ts";
import type { CompiledRoute } from "./compile-route.ts";
import { joinEntries, type QueryEntry, toEntry } from "./write-query.ts";
import { type RequestOrigin, readParams, refuseUrlOption, writeAnchor, writePrefix } from "./write-url.ts";

/** Options, sorted by what they do. Defaults and a call's own options are read alike, one on top of the other. */
export interface Settings {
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
  origin: OriginOption | undefined;
}

/** One option such as `host`, and those that were given before it. Paths ignore them, so they are only noted here. */
export interface OriginOption {
  readonly key: string;
  readonly value: unknown;
  readonly earlier: OriginOption | undefined;
}

/** A route under one set of defaults. Every URL is written through one. */
export interface Writer {
  readonly route: CompiledRoute;
  /** By slot. `undefined` means that nothing was said, and `null` that the segment is to be left out. */
  readonly defaults: unknown[];
  readonly settings: Settings;
  lastOrigin: WrittenOrigin | undefined;
}

/** An origin's text, and all that it was made from. */
export interface WrittenOrigin {
  readonly options: OriginOption | undefined;
  readonly tenant: string | undefined;
  readonly request: RequestOrigin | undefined;
  readonly text: string;
  /** Whether it is the current page's, once a link has asked. */
  isCurrent?: boolean;
}

/** One call of a writer: the values that the caller gave, by slot, and the settings that apply. */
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
  query: [],
  params: [],
  prefix: "",
  search: "",
  hash: "",
  trailingSlash: false,
  format: undefined,
  origin: undefined,
};

/** V8 copies field by field many times faster than it spreads. */
function copySettings({ query, params, prefix, search, hash, trailingSlash, format, origin }: Settings): Settings {
  return { query, params, prefix, search, hash, trailingSlash, format, origin };
}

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
  const writer = { route, defaults: emptyValues(route), settings: copySettings(NO_SETTINGS), lastOrigin: undefined };
  for (const options of [app, view, ofRoute]) {
    if (options) writer.settings = readSettings(writer, options, writer.defaults);
  }
  for (const { name, index } of route.slots) {
    const chosen = view && own(view, name);
    if (chosen === undefined) continue;
    writer.defaults[index] = chosen;
    if (name === "format") writer.settings.format = chosen;
  }
  return writer;
}

const emptyValues = ({ slots }: CompiledRoute): unknown[] => new Array(slots.length);

/** Starts a call, in which each key is a segment, a URL option or a query parameter. */
export function bindOptions(writer: Writer, options: Fields | undefined): BoundRoute {
  const values = emptyValues(writer.route);
  return { writer, values, settings: options ? readSettings(writer, options, values) : writer.settings };
}

/** Lays options over a writer's settings. The segments among them go into `values`. */
function readSettings({ route, defaults, settings: under }: Writer, options: Fields, values: unknown[]): Settings {
  const settings = copySettings(under);
  let query: QueryEntry[] | undefined;
  for (const key in options) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this check from such a loop, but not `Object.hasOwn`.
    if (!Object.prototype.hasOwnProperty.call(options, key)) continue;
    const value = options[key];
    const role = route.roles.get(key);
    if (typeof role === "object") {
      // An id that is given but undefined must not be replaced by the current page's.
      if (value !== undefined || defaults[role.index] === undefined) values[role.index] = value ?? null;
    }
    if (value === undefined) continue;
    if (key === "format") settings.format = value;
    if (role === undefined) query = append(query, toEntry(key, value));
    else if (typeof role === "object" || role === "fixed") continue;
    else if (role === "origin") settings.origin = { key, value: originValue(key, value), earlier: settings.origin };
    else if (key === "anchor") settings.hash = writeAnchor(value);
    else if (key === "params") settings.params = readParams(value);
    else if (key === "scriptName") settings.prefix = writePrefix(value);
    else if (key === "trailingSlash") settings.trailingSlash = Boolean(value);
    else addPathParams(route, options, values);
  }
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
  return [...under.filter((entry) => !over.some(({ key }) => key === entry.key)), ...over];
}

/** A record, such as an account for the `subdomain`, is read at once: it may have changed by the next call. */
function originValue(key: string, value: unknown): unknown {
  return typeof value === "object" && value !== null ? (toParam(value) ?? refuseUrlOption(key, value)) : value;
}

function addPathParams({ roles }: CompiledRoute, options: Fields, values: unknown[]): void {
  const pathParams = options.pathParams || {};
  if (!mayBeOptions(pathParams)) refuseUrlOption("pathParams", pathParams);
  for (const [key, value] of Object.entries(pathParams)) {
    const role = roles.get(key);
    if (typeof role === "object" && value !== undefined && !Object.hasOwn(options, key)) values[role.index] = value;
  }
}
