import { pick } from "../objects.ts";
import type { UrlOptions } from "../url/url-options.ts";
import { type RequestOrigin, writeOrigin } from "../url/write-url.ts";
import { originOf, tenantOf, writeTenantOrigin } from "./write-origin.ts";
import { writePath } from "./write-route.ts";
import type { BoundRoute, RequestContext, WrittenOrigin } from "./writer.ts";

/** Writes a call for a link: as a path, unless its route, its tenant or its options name another origin. */
export function writeLink(bound: BoundRoute, request: RequestContext | undefined, viewOptions: UrlOptions): string {
  const { writer, settings } = bound;
  const { route, defaults } = writer;
  const namesOrigin = settings.origin !== defaults.origin;
  const namesTenant = route.hostLabels?.some((label) => typeof label !== "string" && bound.values[label.index] != null);
  const path = writePath(bound, request);
  if (!namesOrigin && !route.hostLabels && !route.tiedToOrigin) return path;

  // With no request, a link that names no tenant is within the page's own, and with no host there is only the path.
  if (!request && !namesOrigin && !namesTenant && (route.hostLabels || !settings.origin.host)) return path;

  const origin = originOf(bound, request?.origin());
  // The answer depends on just what the origin's text does, so it is kept with that.
  const written = writer.lastOrigin as WrittenOrigin;
  written.isCurrent ??= staysOn(request?.origin() ?? configuredOrigin(viewOptions), bound);
  return written.isCurrent ? path : origin + path;
}

/** Where a page is taken to be when there is no request. */
function configuredOrigin(options: UrlOptions): RequestOrigin | undefined {
  if (!options.host) return undefined;
  const { protocol, host } = new URL(writeOrigin({ ...options, onlyPath: false }), "http://localhost");
  return { protocol, host };
}

/**
 * Whether the current origin is all that the route and the call ask for. The app's own default host has no say: in
 * development it is often not the one that is being served.
 */
function staysOn(current: RequestOrigin | undefined, bound: BoundRoute): boolean {
  if (!current) return false;
  const { writer, settings } = bound;
  const isAsked = (key: string, value: unknown): boolean =>
    key === "tldLength" || value !== writer.defaults.origin[key] || Object.hasOwn(writer.route.template.defaults, key);
  const asked: UrlOptions = pick(settings.origin, isAsked);
  // A host with no port is the same host on whichever port it is being served.
  const port = /:\d+\/?$|\/\//.test(asked.host ?? "") ? undefined : /(?<=:)\d+$/.exec(current.host)?.[0];
  const wanted = writeTenantOrigin(bound, { port, ...asked }, current, tenantOf(bound));
  return wanted === writeOrigin({}, current);
}
