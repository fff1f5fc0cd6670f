import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { type Fields, isPlainObject } from "../objects.ts";
import { escapeFragment, escapeQuery } from "./escape.ts";
import { splitHost } from "./host.ts";
import { toParam } from "./to-param.ts";
import type { UrlOptions } from "./url-options.ts";
import { writeQuery } from "./write-query.ts";

/** The current request's protocol and host, which serve where no option gives them. */
export type RequestOrigin = Pick<URL, "protocol" | "host">;

function refuse(option: string, value: unknown): never {
  throw new RoutingError("invalid_url_option", `A URL cannot take ${describe(value)} for "${option}".`, { option });
}

/** The parts of an option, which must match `pattern`. */
function read(option: string, value: unknown, pattern: RegExp): (string | undefined)[] {
  return pattern.exec(toParam(value) ?? refuse(option, value)) ?? refuse(option, value);
}

/** Completes an escaped path with the script name, trailing slash, query and anchor. */
export function writePath(path: string, query: Fields, options: UrlOptions): string {
  const { scriptName, params = {}, anchor } = options;
  const prefix = read("scriptName", scriptName || "", /^((?:\/[\w!$-.:;=@~]+)*)\/?$/)[1];
  const full = prefix + (options.trailingSlash && !options.format ? path.replace(/\/?$/, "/") : path);
  // Browsers resolve these, escaped or not, so the link would lead to another route.
  if (/\/(\.|%2e){1,2}(\/|$)/i.test(full)) {
    throw new RoutingError("invalid_value", `A URL cannot take "." or ".." for a segment.`);
  }
  const search = writeQuery({ ...query, ...(isPlainObject(params) ? params : refuse("params", params)) });
  const fragment = anchor == null ? "" : escapeFragment(toParam(anchor) ?? refuse("anchor", anchor));
  return full + (search && `?${search}`) + (fragment && `#${fragment}`);
}

/** All of a URL that comes before its path. */
export function writeOrigin(options: UrlOptions, request?: RequestOrigin): string {
  if (options.onlyPath) return "";
  const host = options.host ?? request?.host;
  if (!host) throw new RoutingError("missing_host", "A URL needs a host: pass { host } or set defaultUrlOptions.");
  const [, hostScheme, hostname = "", hostPort] = read("host", host, /^(\w+:\/\/)?(\[.*]|[^:/]+)(?::(\d+))?\/?$/);
  const { protocol = hostScheme ?? request?.protocol ?? "http", port = hostPort, user, password } = options;

  const scheme = read("protocol", protocol || "//", /^(?!javascript|vbscript|data)([a-z][a-z\d+.-]*)?:?(\/\/)?$/i)[1];
  const usualPort = scheme && (/^(https|wss)$/i.test(scheme) ? 443 : 80);
  const credentials = user && password ? `${[user, password].map(escapeCredential).join(":")}@` : "";
  return `${scheme ? `${scheme}:` : ""}//${credentials}${
    read("host", withDomains(hostname, options), /^(\[[\da-f:.]+\]|[\p{L}\p{M}\w.-]+)$/iu)[0]
  }${port && Number(port) !== usualPort ? `:${read("port", port, /^\d{1,5}$/)[0]}` : ""}`;
}

const escapeCredential = (text: unknown): string => escapeQuery(`${text}`).replaceAll("+", "%20");

function withDomains(hostname: string, { subdomain = true, domain, tldLength }: UrlOptions): string {
  const parts = splitHost(hostname, tldLength);
  if (!parts) return hostname;
  const prefix = subdomain === true ? parts[0] : subdomain && (toParam(subdomain) ?? refuse("subdomain", subdomain));
  return (prefix ? `${prefix}.` : "") + (domain ?? parts[1]);
}
