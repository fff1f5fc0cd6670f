// Reads options into a call. Defaults and a call's own options are read alike, one on top of the other.

import { toParam } from "../record/record.ts";
import { isOptions } from "../record/row-or-options.ts";
import { describe } from "../support/describe.ts";
import { checkDotSegments, escapeFragment } from "../support/escape.ts";
import { type Fields, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { joinEntries, type QueryEntry, toEntries, toEntry } from "./query.ts";
import type { Call, Template } from "./template.ts";

/** A route under some layers of defaults, of which the last counts most. */
export function readDefaults(route: Template, layers: readonly (Fields | undefined)[]): Call {
  const defaults: unknown[] = [];
  const call: Call = {
    route,
    basis: "values",
    values: defaults,
    defaults,
    query: [],
    params: [],
    prefix: "",
    extension: "",
    search: "",
    hash: "",
    trailingSlash: false,
    format: undefined,
    origin: undefined,
    defaultOrigin: {},
  };
  for (const options of layers) if (options) addOptions(call, route.query?.(call, options, true) ?? options, true);
  call.defaultOrigin.options = call.origin;
  return call;
}

/** Starts a call, in which each key is a segment, a URL option or a query parameter. */
export function startCall(under: Call, options?: Fields): Call {
  const { route } = under;
  // A spread here would make a call with options half as slow again.
  const call: Call = {
    route,
    basis: "values",
    values: new Array(route.segments.length),
    defaults: under.defaults,
    query: under.query,
    params: under.params,
    prefix: under.prefix,
    extension: under.extension,
    search: under.search,
    hash: under.hash,
    trailingSlash: under.trailingSlash,
    format: under.format,
    origin: undefined,
    defaultOrigin: under.defaultOrigin,
  };
  if (!options) return call;
  addOptions(call, route.query?.(call, options) ?? options, false);
  // In `{ org_id: org }`, a loaded org brings its tenant.
  route.loadedParams?.fill(call, call.values);
  return call;
}

function addOptions(call: Call, options: Fields, areDefaults: boolean): void {
  const { route, params } = call;
  const query: QueryEntry[] = [];
  for (const key of Object.keys(options)) {
    const value = options[key];
    const role = route.roles.get(key);
    if (key === "format" && value !== undefined) call.format = value;
    if (typeof role === "number") {
      // An id that is given but undefined must not be replaced by the current page's.
      if (value !== undefined || call.defaults[role] === undefined) call.values[role] = value ?? null;
    } else if (value === undefined || role === "ignored") continue;
    else if (role === "option") addPathOption(call, key, value, options);
    else if (role === "origin" || (role && areDefaults)) call.origin = { ...call.origin, [key]: value };
    else query.push(toEntry(key, value, route.strict));
  }
  if (query.length > 0 || call.params !== params) setQuery(call, replaceEntries(call.query, query));
}

function addPathOption(call: Call, key: string, value: unknown, options: Fields): void {
  const { route } = call;
  if (key === "format") {
    const text = route.format?.text(route, route.format, value);
    call.extension = text && text !== route.defaults.format ? `.${text}` : "";
  } else if (key === "anchor") call.hash = writeAnchor(value);
  else if (key === "params") call.params = readParams(value, route.strict);
  else if (key === "scriptName") call.prefix = writePrefix(value);
  else if (key === "trailingSlash") call.trailingSlash = value;
  else if (value) {
    const isOpen = (name: string, given: unknown): boolean =>
      isSegmentKey(route, name) && given !== undefined && !Object.hasOwn(options, name);
    addOptions(call, pick(isOptions(value) ? value : refuseUrlOption(key, value), isOpen), false);
  }
}

/** Whether a key fills one of a route's segments. */
export const isSegmentKey = ({ roles, format }: Template, key: string): boolean =>
  typeof roles.get(key) === "number" || (key === "format" && !!format);

/** Gives a call its query. The call's `params` option beats its keys. */
export function setQuery(call: Call, query: readonly QueryEntry[]): void {
  call.query = query;
  const text = joinEntries(call.params.length > 0 ? replaceEntries(query, call.params) : query);
  const search = call.route.spelling?.(text) ?? text;
  call.search = search && `?${search}`;
}

function replaceEntries(under: readonly QueryEntry[], over: readonly QueryEntry[]): readonly QueryEntry[] {
  if (under.length === 0) return over;
  return [...under.filter((entry) => !over.some(({ key }) => key === entry.key)), ...over];
}

export function refuseUrlOption(option: string, value: unknown): never {
  // What stands before an `@` may be a password. Every helper's bundle has this, so it does without `maskCredentials`.
  const shown = describe(typeof value === "string" ? value.replace(/^.*@/s, "***@") : value);
  throw new RoutingError("invalid_url_option", `A URL cannot take ${shown} for "${option}".`, {
    option,
  });
}

export const optionText = (option: string, value: unknown): string => toParam(value) ?? refuseUrlOption(option, value);

/** The parts of an option, which must match `pattern`. */
export function matchOption(option: string, value: unknown, pattern: RegExp): (string | undefined)[] {
  return pattern.exec(optionText(option, value)) ?? refuseUrlOption(option, value);
}

/** The `scriptName` option as the start of a path. */
export function writePrefix(scriptName: unknown): string {
  if (!scriptName) return "";
  return checkDotSegments(matchOption("scriptName", scriptName, /^((?:\/[\w!$-.:;=@~]+)*)\/?$/)[1] as string);
}

/** The `anchor` option as the end of a URL. */
export function writeAnchor(anchor: unknown): string {
  const text = anchor == null || anchor === false ? "" : optionText("anchor", anchor);
  return text && `#${escapeFragment(text)}`;
}

/** The `params` option as a part of a query. */
export function readParams(params: unknown, isStrict?: boolean): QueryEntry[] {
  if (params == null || params === false) return [];
  const isQuery = isOptions(params) || params instanceof URLSearchParams;
  return isQuery ? toEntries(params, isStrict) : refuseUrlOption("params", params);
}
