import { hasSegment } from "../pattern/tokens.ts";
import { type Constraint, settled, statelessFlags, toTextTest } from "../routes/constraints.ts";
import type { Params, Route } from "../routes/route.ts";
import { splitHost } from "../url/host.ts";
import type { Visit } from "./visit.ts";

export type RequestTest = (visit: Visit, params: Params) => boolean;

const FORMATS = new Map([
  ["application/xhtml+xml", "html"],
  ["text/plain", "text"],
  ["text/javascript", "js"],
  ["application/javascript", "js"],
  ["text/calendar", "ics"],
]);

/** The spellings of one part of a request. A constraint may match any of them. */
function spellingsOf(key: string, visit: Visit): string[] {
  const { url } = visit;
  switch (key) {
    case "host":
      return [url.hostname];
    case "subdomain":
    case "domain":
      return [splitHost(url.hostname, visit.defaults.tldLength)?.[key === "subdomain" ? 0 : 1] ?? ""];
    case "protocol":
      return [url.protocol.slice(0, -1), url.protocol, `${url.protocol}//`];
    case "port":
      return [url.port || (/^(https|wss):/.test(url.protocol) ? "443" : "80")];
    default:
      return [url.searchParams.get("format") ?? acceptedFormat(visit.request)];
  }
}

/** A browser lists many types whatever it wants, so only a lone one counts. */
function acceptedFormat(request: Request): string {
  const [, type, subtype] = /^(\w+\/([\w-]+)(?:\+xml)?)\s*(?:;[^,]*)?$/.exec(request.headers.get("accept") ?? "") ?? [];
  return FORMATS.get(type ?? "") ?? subtype ?? "html";
}

function partTest(key: string, constraint: Constraint): RequestTest {
  const demand =
    constraint instanceof RegExp ? new RegExp(constraint.source, statelessFlags(constraint)) : toTextTest(constraint);
  return (visit) => spellingsOf(key, visit).some((text) => demand.test(text));
}

/** What a route asks of a request besides its verb and path. */
export function requestTestsOf(route: Route): RequestTest[] {
  const onRequest = Object.entries(route.constraints).filter(([key]) => !hasSegment(route.tokens, key));
  return [
    ...onRequest.map(([key, constraint]) => partTest(key, constraint)),
    ...route.predicates.map(
      (accepts): RequestTest =>
        (visit, params) =>
          Boolean(settled(accepts(visit.request, params))),
    ),
  ];
}
