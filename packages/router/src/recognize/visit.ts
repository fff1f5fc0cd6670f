import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { lazy } from "../objects.ts";
import type { UrlOptions } from "../url/url-options.ts";
import { writeOrigin } from "../url/write-url.ts";
import type { Visit } from "./request-tests.ts";

/** The protocol and authority of a full URL. */
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;

/** What follows the origin, if there is one. Unlike `new URL`, this takes `//a` for a path. */
export function withoutOrigin(pathOrUrl: string): string {
  return pathOrUrl[0] === "/" ? pathOrUrl : pathOrUrl.replace(ORIGIN, "");
}

export function visitOf(request: Request, { tldLength }: UrlOptions): Visit {
  return { url: lazy(() => new URL(request.url)), request: () => request, tldLength };
}

/** Stands in for the request when there is only a verb and a path or URL. A bare path is on the configured host. */
export function imaginedVisit(verb: string, pathOrUrl: string, defaults: UrlOptions): Visit {
  const url = lazy(() => {
    const origin = writeOrigin({ host: "localhost", ...defaults, onlyPath: false }).replace(/^\/\//, "http://");
    const full = ORIGIN.test(pathOrUrl) ? pathOrUrl : origin + pathOrUrl.replace(/^\/?/, "/");
    if (!URL.canParse(full)) throw new RoutingError("invalid_argument", `${describe(pathOrUrl)} is not a valid URL.`);
    return Object.assign(new URL(full), { username: "", password: "" });
  });
  // The constructor refuses some verbs that a route may take, such as TRACE.
  const request = lazy(() => Object.defineProperty(new Request(url()), "method", { value: verb.toUpperCase() }));
  return { url, request, tldLength: defaults.tldLength };
}
