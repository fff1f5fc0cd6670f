import { readParams, writeAnchor, writePrefix } from "../../href/call.ts";
import { writeOrigin } from "../../href/origin.ts";
import { joinEntries } from "../../href/query.ts";
import { splitUrl, type UrlParts } from "../../href/split-url.ts";
import { toParam } from "../../record/record.ts";
import type { Destination } from "../../route-set/bound-table.ts";
import { describe } from "../../support/describe.ts";
import {
  checkDotSegments,
  escapeFormatDot,
  escapeFragment,
  escapeGlob,
  escapeQuery,
  escapeSegment,
} from "../../support/escape.ts";
import { isUrl, own } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { isRouteRedirect, type Redirect, type RedirectOptions } from "../../table/route.ts";
import { segmentsOf } from "../../table/tokens.ts";
import { stepsTo } from "../dispatch/destination.ts";
import { refuseDotSegments } from "../dispatch/path-spelling.ts";
import { ClientError, readClientInput } from "../errors/client-error.ts";
import { routeLocation } from "./redirect-to-route.ts";

/** The full URL that a redirect leads to. As in Rails, only a path with no leading slash goes under the prefix. */
export async function redirectLocation(
  redirect: Redirect,
  destination: Destination,
  request: Request,
): Promise<string> {
  const current = new URL(request.url);
  if (isRouteRedirect(redirect)) return toLocation(routeLocation(redirect, destination, request), current);
  const { match } = destination;
  const to = redirect.target;
  if (typeof to === "object") return replaceParts(to, destination, current);
  const parts = typeof to === "string" ? fillTemplate(to, destination) : readAnswer(await to(match.params, request));
  const { origin, path, search, hash } = parts;
  return toLocation(
    (origin ? origin + path : current.origin + under(destination.scriptName, path)) + search + hash,
    current,
  );
}

function readAnswer(answer: unknown): UrlParts {
  // `/${params.path}` must not lead to another host, so only an answer with a protocol leaves this one.
  if (isUrl(answer)) return splitUrl(`${answer}`.replace(/^\/+/, "/"));
  const message = `The function of a redirect() must return a path or a URL, not ${describe(answer)}.`;
  throw new RoutingError("invalid_response", message);
}

function replaceParts(options: RedirectOptions, destination: Destination, current: URL): string {
  const { path: template, ...urlOptions } = options;
  // `completePath` adds a `scriptName` that is given, in place of the current one.
  const scriptName = options.scriptName === undefined ? destination.scriptName : "";
  // A new host keeps the request's port, unless it brings a port or a protocol itself.
  const port = /:(\d+\/?$|\/\/)/.test(options.host ?? "") ? undefined : current.port;
  const { tldLength } = destination.bound.generator.defaults;
  // `URL` accepts some hosts that `writeOrigin` refuses. In the request's Host header, that is the client's fault.
  readClientInput(() => writeOrigin({}, current));
  const origin = writeOrigin({ port, tldLength, ...urlOptions, onlyPath: false }, current);

  const given = template === undefined ? undefined : fillTemplate(template, destination);
  const elsewhere = options.host ?? options.domain;
  const path = given ? under(elsewhere === undefined ? scriptName : "", given.path) : scriptName + destination.path;
  const written = splitUrl(completePath(path, urlOptions));
  const queries = [given?.search, options.params ? written.search : current.search];
  const search = queries.flatMap((query) => query?.slice(1) || []).join("&");
  return toLocation(origin + written.path + (search && `?${search}`) + (written.hash || (given?.hash ?? "")), current);
}

/** Adds the options that shape a path to one that no route has written. */
function completePath(path: string, { scriptName, trailingSlash, params, anchor }: RedirectOptions): string {
  const end = trailingSlash && !path.endsWith("/") ? "/" : "";
  const query = joinEntries(readParams(params));
  return writePrefix(scriptName) + checkDotSegments(path) + end + (query && `?${query}`) + writeAnchor(anchor);
}

/** A relative path goes under the `scriptName`, and an absolute one does not. */
function under(scriptName: string, path: string): string {
  if (path === "") return scriptName || "/";
  return path.startsWith("/") ? path : `${scriptName}/${path}`;
}

/** Passing the text through `URL` escapes whatever a header may not hold. */
function toLocation(text: string, current: URL): string {
  if (!URL.canParse(text, current.href)) {
    throw new ClientError("invalid_value", `The redirect would lead to ${describe(text)}, which is not a valid URL.`);
  }
  const url = new URL(text, current);
  if (url.pathname.startsWith("//")) url.pathname = url.pathname.replace(/^\/+/, "/");
  return url.href;
}

const PLACEHOLDER = /%\{(\w+)\}/g;

/** Fills in each `%{param}`. The template is split first, so that a value stays within the part that it was put in. */
function fillTemplate(template: string, destination: Destination): UrlParts {
  const { params, route } = destination.match;
  const textOf = (name: string): string => toParam(own(params, name)) ?? "";
  const fill = (part: string, write: (text: string, name: string, after: string) => string): string =>
    part.replace(PLACEHOLDER, (placeholder, name: string, at: number) =>
      write(textOf(name), name, part.slice(at + placeholder.length)),
    );

  const globs = globsOf(destination);
  let { origin, path, search, hash } = splitUrl(template);
  // In `https://docs.example.com%{tail}`, a glob that is empty or starts with a slash is the start of the path.
  const [, host = "", lastName = ""] = /^(.*\/\/.+)%\{(\w+)\}$/s.exec(origin) ?? [];
  if (globs.has(lastName) && /^(\/|$)/.test(textOf(lastName))) [origin, path] = [host, `%{${lastName}}${path}`];

  const filled = fill(path, (text, name) =>
    escapeFormatDot(globs.has(name) ? asGlob(text) : escapeSegment(text), route.formats ?? []),
  );
  return {
    origin: fill(origin, asSubdomain),
    // An optional param that is absent leaves its slashes behind.
    path: filled === path ? path : refuseDotSegments(filled).replace(/\/{2,}/g, "/"),
    search: fill(search, escapeQuery),
    hash: fill(hash, escapeFragment),
  };
}

/** The names of the globs of a destination's route, and of the mounts around it. */
function globsOf(destination: Destination): Set<string> {
  const segments = stepsTo(destination).flatMap(({ match }) => segmentsOf(match.route.tokens));
  return new Set(segments.filter(({ glob }) => glob).map(({ name }) => name));
}

/** Under `wiki(*tail)` the value starts with a slash, which is a slash like its others. */
function asGlob(text: string): string {
  return /^\/(?!\/)/.test(text) ? `/${escapeGlob(text.slice(1))}` : escapeGlob(text);
}

/** In a host, a param may be one label under a domain that the template spells out, and nothing else. */
function asSubdomain(text: string, name: string, after: string): string {
  if (/^[\w-]+$/.test(text) && /\.[a-z\d-]+(:\d+)?$/i.test(after)) return text;
  const message = `In a redirect's host, %{${name}} can only be one label of a subdomain, and ${describe(text)} is not.`;
  throw new ClientError("invalid_value", message, { key: name });
}
