import { splitHost } from "../support/host.ts";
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
import type { LazyRequest } from "./lazy-request.ts";

/** Whether a request meets one demand of a route. The test of a host pattern also adds its params. */
export type RequestTest = (request: LazyRequest, params: Params) => boolean;

/** What a route asks of a request besides its verb and path. Functions come last, so that they see all the params. */
export function requestTestsOf(route: Route): RequestTest[] {
  const tests = requestConstraintsOf(route).map(([key, constraint]) => partTest(key, constraint));
  if (route.hostPattern) tests.push(hostPatternTest(route.hostPattern, route.constraints));
  for (const accepts of route.predicates)
    tests.push((request, params) => Boolean(settled(accepts(request.full, params))));
  return tests;
}

/** The constraints of a route that are on parts of the request, rather than on its params. */
export function requestConstraintsOf(route: Route): [key: string, constraint: Constraint][] {
  const fromHost = hostParams(route);
  return Object.entries(route.constraints).filter(([key]) => !hasSegment(route.tokens, key) && !fromHost.includes(key));
}

export function partTest(key: string, constraint: Constraint): RequestTest {
  const demand = toDemand(key, constraint);
  return (request) => spellingsOf(key, request).some((text) => demand.test(text));
}

const HOST_PARTS = ["host", "hostname", "subdomain", "domain"];

function toDemand(key: string, constraint: Constraint): TextTest {
  // Unlike a segment's RegExp, this one may match anywhere in the text.
  if (constraint instanceof RegExp) return new RegExp(constraint.source, statelessFlags(constraint));
  if (!HOST_PARTS.includes(key) || typeof constraint === "boolean" || isSchema(constraint))
    return toTextTest(constraint);
  return toTextTest(allowedTexts(constraint).map(normalizeLabels));
}

/** The spellings of one part of a request. A constraint may match any of them. */
function spellingsOf(key: string, request: LazyRequest): string[] {
  const { url } = request;
  if (HOST_PARTS.includes(key)) return [hostPart(key, request)];
  if (key === "protocol") return [url.protocol.slice(0, -1), url.protocol, `${url.protocol}//`];
  if (key === "port") return [url.port || (/^(https|wss):/.test(url.protocol) ? "443" : "80")];
  return [url.searchParams.get("format") ?? acceptedFormat(request.full)];
}

function hostPart(key: string, { hostname, defaults }: LazyRequest): string {
  if (key === "host" || key === "hostname") return hostname;
  const [subdomain = "", domain = ""] = splitHost(hostname, defaults.tldLength) ?? [];
  return key === "subdomain" ? subdomain : domain;
}

const HOST_LABEL = /^[a-z\d_-]{1,63}$/;

export function hostPatternTest({ option, labels }: HostPattern, constraints: Route["constraints"]): RequestTest {
  const parts = labels.map((label) => {
    const name = label.startsWith(":") ? label.slice(1) : undefined;
    const constraint = name === undefined ? label : own(constraints, name);
    return { name, demand: constraint === undefined ? undefined : toTextTest(constraint) };
  });
  return (request, params) => {
    const given = hostPart(option, request).split(".");
    if (given.length !== parts.length) return false;
    for (const [index, { name, demand }] of parts.entries()) {
      const label = given[index] ?? "";
      if (!HOST_LABEL.test(label) || demand?.test(label) === false) return false;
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
function acceptedFormat(request: Request): string {
  const [, type, subtype] = /^(\w+\/([\w-]+)(?:\+xml)?)\s*(?:;[^,]*)?$/.exec(request.headers.get("accept") ?? "") ?? [];
  return own(FORMATS, type ?? "") ?? subtype ?? "html";
}
