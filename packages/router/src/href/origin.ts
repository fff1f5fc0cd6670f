// All of a URL that comes before its path.

import { escapeQuery } from "../support/escape.ts";
import { normalizeHost, splitHost } from "../support/host.ts";
import { type Fields, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { matchOption, optionText, refuseUrlOption } from "./call.ts";
import { writePath } from "./path.ts";
import type { Call, RequestContext, RequestOrigin, WrittenOrigin } from "./template.ts";
import type { UrlOptions } from "./url-options.ts";

/** What the `host` option may be: `example.com`, or as much as `https://example.com:3000/`. */
const HOST = /^(\w+:\/\/)?(\[.*]|[^:/]+)(?::(\d+))?\/?$/;

/** `https`, `https:`, `https://` or `//`, but no protocol that runs a script. */
const PROTOCOL = /^(?!(?:javascript|vbscript|data)(?:[:/]|$))([a-z][a-z\d+.-]*)?:?(?:\/\/)?$/i;

/** Writes an origin from URL options. A tenant's `hostname` replaces the host's name, but not its protocol or port. */
export function writeOrigin(options: UrlOptions, page?: RequestOrigin, hostname?: unknown): string {
  if (options.onlyPath) return "";
  const host = options.host ?? page?.host ?? hostname;
  if (!host) throw new RoutingError("missing_host", "A URL needs a host: pass { host } or set defaultUrlOptions.");
  const [, hostProtocol, ownName = "", hostPort] = matchOption("host", host, HOST);
  const protocol = options.protocol ?? hostProtocol ?? page?.protocol ?? "http";
  const [, scheme] = matchOption("protocol", protocol || "//", PROTOCOL);
  const name = withDomains(`${hostname ?? ownName}`, options);
  const port = options.port === undefined ? hostPort : options.port;
  const usualPort = scheme && (/^(https|wss)$/i.test(scheme) ? 443 : 80);
  return (
    (scheme ? `${scheme}://` : "//") +
    writeCredentials(options) +
    (normalizeHost(name) ?? refuseUrlOption("host", name)) +
    (port && Number(port) !== usualPort ? `:${matchOption("port", port, /^\d{1,5}$/)[0]}` : "")
  );
}

/** The name of the host that some options lead to. */
export const hostnameOf = (options: Fields): string =>
  new URL(writeOrigin({ ...options, protocol: "http", onlyPath: false })).hostname;

function writeCredentials({ user, password }: UrlOptions): string {
  if (!user || !password) return "";
  const credentials = `${escapeQuery(optionText("user", user))}:${escapeQuery(optionText("password", password))}@`;
  return credentials.replaceAll("+", "%20");
}

function withDomains(hostname: string, { subdomain = true, domain, tldLength }: UrlOptions): string {
  const parts = (subdomain !== true || domain) && splitHost(hostname, tldLength);
  if (!parts) return hostname;
  const prefix = subdomain === true ? parts[0] : subdomain && optionText("subdomain", subdomain);
  return (prefix ? `${prefix}.` : "") + (domain || parts[1]);
}

/** What comes before the path of a call whose path has been written. With no request, a browser's page may serve. */
export function originText(call: Call, request: RequestContext | undefined, page?: RequestOrigin): string {
  return originOf(call, request?.origin() ?? page).text;
}

/**
 * The origin of a call whose path has been written. Checking one takes longer than writing a path does, and a route
 * nearly always meets the same one again.
 */
function originOf(call: Call, page: RequestOrigin | undefined): WrittenOrigin {
  const { origin: ofCall, defaultOrigin } = call;
  const ofRoute = call.route.origin?.(call);
  const { last } = defaultOrigin;
  const isSamePage =
    last?.page === page || (last?.page?.host === page?.host && last?.page?.protocol === page?.protocol);
  if (last && isSamePage && isSame(last.ofCall, ofCall) && isSame(last.ofRoute, ofRoute)) return last;
  const text = writeOrigin({ ...defaultOrigin.options, ...ofRoute, ...ofCall }, page, ofRoute?.hostname);
  defaultOrigin.last = { text, ofCall, ofRoute, page };
  return defaultOrigin.last;
}

/** A record, such as an account for the `subdomain`, is never the same: it may have changed since the last call. */
function isSame(a: Fields | undefined, b: Fields | undefined): boolean {
  if (!a || !b) return a === b;
  for (const key in a) if (a[key] !== b[key] || (a[key] && typeof a[key] === "object")) return false;
  for (const key in b) if (a[key] !== b[key]) return false;
  return true;
}

/** Writes a call for a link: as a path, unless its route, its tenant or its options name another origin. */
export function writeLink(call: Call, request: RequestContext | undefined, defaults: UrlOptions): string {
  const { route, values, defaultOrigin } = call;
  if (!call.origin && !route.origin && !(defaultOrigin.options && isTiedToOrigin(call)))
    return writePath(call, request);
  const tenants = route.segments.flatMap(({ name, namedOnly, optional }, index) =>
    route.origin && namedOnly && optional && name !== "locale" ? index : [],
  );
  const namesOrigin = call.origin || tenants.some((index) => values[index] != null);
  const path = writePath(call, request);
  // With no request, a link that names no tenant is within the page's own, and with no host there is only the path.
  if (
    !request &&
    !namesOrigin &&
    (tenants.length > 0 || !(route.origin?.(call)?.host ?? defaultOrigin.options?.host))
  ) {
    return path;
  }
  const origin = originOf(call, request?.origin());
  origin.isCurrent ??= staysOn(request?.origin() ?? configuredOrigin(defaults), call, origin);
  return origin.isCurrent ? path : origin.text + path;
}

/** Whether a route is constrained to one host, subdomain, protocol or port. */
function isTiedToOrigin({ route, defaultOrigin }: Call): boolean {
  for (const key in route.defaults) if (defaultOrigin.options?.[key] !== undefined) return true;
  return false;
}

/** Where a page is taken to be when there is no request. */
function configuredOrigin(options: UrlOptions): RequestOrigin | undefined {
  return options.host ? new URL(writeOrigin({ ...options, onlyPath: false }), "http://localhost") : undefined;
}

/**
 * Whether the current origin is all that the route and the call ask for. The app's own default host has no say: in
 * development it is often not the one that is being served.
 */
function staysOn(current: RequestOrigin | undefined, call: Call, { ofCall, ofRoute }: WrittenOrigin): boolean {
  if (!current) return false;
  const isAsked = (key: string): boolean => key === "tldLength" || Object.hasOwn(call.route.defaults, key);
  const asked: UrlOptions = { ...pick(call.defaultOrigin.options ?? {}, isAsked), ...ofRoute, ...ofCall };
  // A host with no port is the same host on whichever port it is being served.
  const port = /:\d+\/?$|\/\//.test(asked.host ?? "") ? undefined : /(?<=:)\d+$/.exec(current.host)?.[0];
  return writeOrigin({ port, ...asked }, current, ofRoute?.hostname) === writeOrigin({}, current);
}
