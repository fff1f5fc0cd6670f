import { pick } from "../support/objects.ts";
import type { CompiledRoute } from "./compile-route.ts";
import type { UrlOptions } from "./url-options.ts";
import { originOf, toUrlOptions, writeTenantOrigin } from "./write-origin.ts";
import { writePath } from "./write-route.ts";
import { type RequestOrigin, writeOrigin } from "./write-url.ts";
import type { BoundRoute, RequestContext } from "./writer.ts";

/** Writes a call for a link: as a path, unless its route, its tenant or its options name another origin. */
export function writeLink(bound: BoundRoute, request: RequestContext | undefined, viewOptions: UrlOptions): string {
  const { writer, values, settings } = bound;
  const { route } = writer;
  const namesOrigin = settings.origin !== writer.settings.origin;
  const namesTenant = route.hostLabels?.some((label) => typeof label !== "string" && values[label.index] != null);
  const path = writePath(bound, request);
  if (!namesOrigin && !route.hostLabels && !(settings.origin && isTiedToOrigin(route))) return path;
  // With no request, a link that names no tenant is within the page's own, and with no host there is only the path.
  if (!request && !namesOrigin && !namesTenant && (route.hostLabels || !toUrlOptions(settings.origin).host))
    return path;

  const origin = originOf(bound, request?.origin());
  origin.isCurrent ??= staysOn(request?.origin() ?? configuredOrigin(viewOptions), bound, origin.tenant);
  return origin.isCurrent ? path : origin.text + path;
}

/** Whether a route is constrained to one host, subdomain, protocol or port. */
function isTiedToOrigin({ template: { defaults }, roles }: CompiledRoute): boolean {
  for (const key in defaults) if (roles.get(key) === "origin") return true;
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
function staysOn(current: RequestOrigin | undefined, bound: BoundRoute, tenant: string | undefined): boolean {
  if (!current) return false;
  const { writer, settings } = bound;
  const ofRoute = (key: string): boolean => key === "tldLength" || Object.hasOwn(writer.route.template.defaults, key);
  const asked: UrlOptions = {
    ...pick(toUrlOptions(settings.origin), ofRoute),
    ...toUrlOptions(settings.origin, writer.settings.origin),
  };
  // A host with no port is the same host on whichever port it is being served.
  const port = /:\d+\/?$|\/\//.test(asked.host ?? "") ? undefined : /(?<=:)\d+$/.exec(current.host)?.[0];
  return writeTenantOrigin(bound, { port, ...asked }, current, tenant) === writeOrigin({}, current);
}
