import type { UrlOptions } from "../href/url-options.ts";
import { HOST_PARTS, hasEmptyLabel, splitHost } from "../support/host.ts";
import { own } from "../support/objects.ts";
import {
  allowedTexts,
  type Constraint,
  isSchema,
  normalizeLabels,
  settled,
  statelessFlags,
  type TextTest,
  toTextTest,
} from "../table/constraints.ts";
import { type HostPattern, hostParams, type Params, type Route } from "../table/route.ts";
import { hasSegment } from "../table/tokens.ts";
import { fetchRequestOf, type RequestHead } from "./request-head.ts";

/** A request as constraints see it. Each part is worked out on first use, since most routes ask for none. */
export interface RequestParts {
  readonly head: RequestHead;
  readonly url: URL;
  readonly host: HostParts;
}

/** The parts of a host, by the names that constraints give them. */
export type HostParts = Readonly<Record<string, string>>;

/** A name with an empty label has no parts, and so meets no constraint on the host. */
export function hostPartsOf(url: URL, defaults: UrlOptions | undefined): HostParts {
  if (hasEmptyLabel(url.hostname)) return {};
  const hostname = normalizeLabels(url.hostname);
  const [subdomain = "", domain = ""] = splitHost(hostname, defaults?.tldLength) ?? [];
  return { host: hostname, hostname, subdomain, domain };
}

/** The parts of a request that a server has received. */
export class ReceivedParts implements RequestParts {
  readonly head: RequestHead;
  readonly #defaults: UrlOptions | undefined;
  #url: URL | undefined;
  #host: HostParts | undefined;

  constructor(head: RequestHead, defaults: UrlOptions | undefined) {
    this.head = head;
    this.#defaults = defaults;
  }

  get url(): URL {
    this.#url ??= new URL(this.head.url);
    return this.#url;
  }

  get host(): HostParts {
    this.#host ??= hostPartsOf(this.url, this.#defaults);
    return this.#host;
  }
}

/** Whether a request meets one constraint of a route. The test of a host pattern also adds its params. */
export type RequestTest = (request: RequestParts, params: Params) => boolean;

/**
 * What a route asks of a request besides its verb and path. The cheap tests come before the path is matched, so that
 * the routes of other hosts cost no work. Functions come last, so that they see all the params.
 */
export function requestTestsOf(route: Route): { beforePath: RequestTest[]; afterPath: RequestTest[] } {
  const beforePath: RequestTest[] = [];
  const afterPath: RequestTest[] = [];
  for (const [key, constraint] of requestConstraintsOf(route)) {
    (isSchema(constraint) ? afterPath : beforePath).push(partTest(key, constraint));
  }
  if (route.hostPattern) afterPath.push(hostPatternTest(route.hostPattern, route.constraints));
  // A generated table stores no functions.
  for (const accepts of route.predicates ?? []) {
    afterPath.push((request, params) => Boolean(settled(accepts(fetchRequestOf(request.head), params))));
  }
  return { beforePath, afterPath };
}

/** The constraints of a route that are on parts of the request, rather than on its params. */
export function requestConstraintsOf(route: Route): [key: string, constraint: Constraint][] {
  const fromHost = hostParams(route);
  return Object.entries(route.constraints).filter(([key]) => !hasSegment(route.tokens, key) && !fromHost.includes(key));
}

export function partTest(key: string, constraint: Constraint): RequestTest {
  const textTest = toPartTest(key, constraint);
  return (request) => spellingsOf(key, request).some((text) => textTest.test(text));
}

function toPartTest(key: string, constraint: Constraint): TextTest {
  // Unlike a segment's RegExp, this one may match anywhere in the text.
  if (constraint instanceof RegExp) return new RegExp(constraint.source, statelessFlags(constraint));
  if (!HOST_PARTS.includes(key) || typeof constraint === "boolean" || isSchema(constraint))
    return toTextTest(constraint);
  return toTextTest(allowedTexts(constraint).map(normalizeLabels));
}

/** The spellings of one part of a request. A constraint may match any of them. */
function spellingsOf(key: string, request: RequestParts): string[] {
  const { url } = request;
  if (HOST_PARTS.includes(key)) {
    const part = request.host[key];
    return part === undefined ? [] : [part];
  }
  if (key === "protocol") return [url.protocol.slice(0, -1), url.protocol, `${url.protocol}//`];
  if (key === "port") return [url.port || (/^(https|wss):/.test(url.protocol) ? "443" : "80")];
  return [url.searchParams.get("format") ?? acceptedFormat(request.head)];
}

const HOST_LABEL = /^[a-z\d_-]{1,63}$/;

export function hostPatternTest({ option, labels }: HostPattern, constraints: Route["constraints"]): RequestTest {
  const parts = labels.map((label) => {
    const name = label.startsWith(":") ? label.slice(1) : undefined;
    const constraint = name === undefined ? label : own(constraints, name);
    return { name, textTest: constraint === undefined ? undefined : toTextTest(constraint) };
  });
  return (request, params) => {
    const given = request.host[option]?.split(".", parts.length + 1);
    if (given?.length !== parts.length) return false;
    for (const [index, { name, textTest }] of parts.entries()) {
      const label = given[index] ?? "";
      if (!HOST_LABEL.test(label) || textTest?.test(label) === false) return false;
      if (name !== undefined) params[name] = label;
    }
    return true;
  };
}

/** The media types whose format is not their subtype. */
const FORMATS: Readonly<Record<string, string>> = {
  "application/xhtml+xml": "html",
  "text/plain": "text",
  "text/javascript": "js",
  "application/javascript": "js",
  "text/calendar": "ics",
};

/** A browser lists many types whatever it wants, so only an `Accept` header with a single type counts. */
function acceptedFormat(request: RequestHead): string {
  const [, type, subtype] = /^(\w+\/([\w-]+)(?:\+xml)?)\s*(?:;[^,]*)?$/.exec(request.headers.get("accept") ?? "") ?? [];
  return own(FORMATS, type ?? "") ?? subtype ?? "html";
}
