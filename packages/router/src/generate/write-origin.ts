import type { UrlOptions } from "../url/url-options.ts";
import { type RequestOrigin, writeOrigin } from "../url/write-url.ts";
import { refuseFaults, writePath } from "./write-route.ts";
import type { BoundRoute, RequestContext } from "./writer.ts";

/** Writes a call's full URL. `fallback` is the origin to use where there is no request. */
export function writeUrl(bound: BoundRoute, request?: RequestContext, fallback?: RequestOrigin): string {
  const path = writePath(bound, request);
  return originOf(bound, request?.origin() ?? fallback) + path;
}

/** Checking an origin takes longer than writing a path, and a writer nearly always meets the same one again. */
export function originOf(bound: BoundRoute, request: RequestOrigin | undefined): string {
  const { writer, settings } = bound;
  const tenant = writer.route.hostLabels && !settings.origin.onlyPath ? tenantOf(bound) : undefined;
  const last = writer.lastOrigin;
  const isSame = last?.key === settings.originKey && last.tenant === tenant;
  if (isSame && last.request?.host === request?.host && last.request?.protocol === request?.protocol) return last.text;

  const text = writeTenantOrigin(bound, settings.origin, request, tenant);
  writer.lastOrigin = { key: settings.originKey, tenant, request, text };
  return text;
}

export function writeTenantOrigin(
  { writer }: BoundRoute,
  options: UrlOptions,
  request: RequestOrigin | undefined,
  tenant: string | undefined,
): string {
  const isSubdomain = tenant !== undefined && writer.route.template.hostPattern?.option === "subdomain";
  return isSubdomain ? writeOrigin({ ...options, subdomain: tenant }, request) : writeOrigin(options, request, tenant);
}

/** The route's host pattern with its params filled in. A `subdomain` that the call itself gives takes its place. */
export function tenantOf({ writer: { route, defaults }, values, settings }: BoundRoute): string | undefined {
  if (!route.hostLabels || settings.origin.subdomain !== defaults.origin.subdomain) return undefined;
  let tenant = "";
  for (const label of route.hostLabels) {
    const text = typeof label === "string" ? label : (values[label.index] as string);
    if (typeof label !== "string" && (text === "" || label.constraint?.test(text) === false)) {
      refuseFaults(route.template, [{ slot: label, text }]);
    }
    tenant = tenant === "" ? text : `${tenant}.${text}`;
  }
  return tenant;
}
