import { toParam } from "../records/to-param.ts";
import { describe } from "../support/describe.ts";
import { normalizeHost, splitHost } from "../support/host.ts";
import { mayBeOptions } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { escapeFragment, escapeQuery } from "./escape.ts";
import type { UrlOptions } from "./url-options.ts";
import { joinEntries, type QueryEntry, toEntries } from "./write-query.ts";

/** The current request's protocol and host, which serve where no option gives them. */
export type RequestOrigin = Pick<URL, "protocol" | "host">;

/** What the `host` option may be: `example.com`, or as much as `https://example.com:3000/`. */
const HOST = /^(\w+:\/\/)?(\[.*]|[^:/]+)(?::(\d+))?\/?$/;

/** `https`, `https:`, `https://` or `//`, but no protocol that runs a script. */
const PROTOCOL = /^(?!(?:javascript|vbscript|data)(?:[:/]|$))([a-z][a-z\d+.-]*)?:?(?:\/\/)?$/i;

export function refuseUrlOption(option: string, value: unknown): never {
  throw new RoutingError("invalid_url_option", `A URL cannot take ${describe(value)} for "${option}".`, { option });
}

const optionText = (option: string, value: unknown): string => toParam(value) ?? refuseUrlOption(option, value);

/** The parts of an option, which must match `pattern`. */
function matchOption(option: string, value: unknown, pattern: RegExp): (string | undefined)[] {
  return pattern.exec(optionText(option, value)) ?? refuseUrlOption(option, value);
}

/** All of a URL that comes before its path. `hostname` replaces the name of the host, but not its protocol or port. */
export function writeOrigin(options: UrlOptions, request?: RequestOrigin, hostname?: string): string {
  if (options.onlyPath) return "";
  const host = options.host ?? request?.host ?? hostname;
  if (!host) throw new RoutingError("missing_host", "A URL needs a host: pass { host } or set defaultUrlOptions.");
  const [, hostProtocol, hostName = "", hostPort] = matchOption("host", host, HOST);

  const protocol = options.protocol ?? hostProtocol ?? request?.protocol ?? "http";
  const [, scheme] = matchOption("protocol", protocol || "//", PROTOCOL);
  const name = withDomains(hostname ?? hostName, options);
  const port = options.port === undefined ? hostPort : options.port;
  const usualPort = scheme && (/^(https|wss)$/i.test(scheme) ? 443 : 80);
  return (
    (scheme ? `${scheme}://` : "//") +
    writeCredentials(options) +
    (normalizeHost(name) ?? refuseUrlOption("host", name)) +
    (port && Number(port) !== usualPort ? `:${matchOption("port", port, /^\d{1,5}$/)[0]}` : "")
  );
}

function writeCredentials({ user, password }: UrlOptions): string {
  if (!user || !password) return "";
  return `${escapeQuery(optionText("user", user))}:${escapeQuery(optionText("password", password))}@`.replaceAll(
    "+",
    "%20",
  );
}

function withDomains(hostname: string, { subdomain = true, domain, tldLength }: UrlOptions): string {
  const parts = (subdomain !== true || domain) && splitHost(hostname, tldLength ?? 1);
  if (!parts) return hostname;
  const prefix = subdomain === true ? parts[0] : subdomain && optionText("subdomain", subdomain);
  return (prefix ? `${prefix}.` : "") + (domain || parts[1]);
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
export function readParams(params: unknown): QueryEntry[] {
  if (params == null || params === false) return [];
  return mayBeOptions(params) || params instanceof URLSearchParams
    ? toEntries(params)
    : refuseUrlOption("params", params);
}

/** Browsers resolve `.` and `..`, escaped or not, so a path with one would lead to another route. */
export function checkDotSegments(path: string): string {
  if (!/\/(\.|%2e){1,2}(\/|$)/i.test(path)) return path;
  throw new RoutingError("invalid_value", 'A URL cannot take "." or ".." for a segment.');
}

export const withTrailingSlash = (path: string): string => (path.endsWith("/") ? path : `${path}/`);

/** Adds the options that shape a path to one that no route has written, such as a redirect's. */
export function completePath(path: string, { scriptName, trailingSlash, params, anchor }: UrlOptions): string {
  const search = joinEntries(readParams(params));
  const full = writePrefix(scriptName) + checkDotSegments(trailingSlash ? withTrailingSlash(path) : path);
  return full + (search && `?${search}`) + writeAnchor(anchor);
}
