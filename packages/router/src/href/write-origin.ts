import type { UrlOptions } from "./url-options.ts";
import { refuseSegments, writePath } from "./write-route.ts";
import { type RequestOrigin, writeOrigin } from "./write-url.ts";
import type { BoundRoute, OriginOption, RequestContext, WrittenOrigin } from "./writer.ts";

/** Writes a call's full URL. `fallback` is the origin to use where there is no request. */
export function writeUrl(bound: BoundRoute, request: RequestContext | undefined, fallback?: RequestOrigin): string {
  const path = writePath(bound, request);
  return originOf(bound, request?.origin() ?? fallback).text + path;
}

/**
 * The origin of a call whose path has been written. Checking one takes longer than writing a path does, and a writer
 * nearly always meets the same one again.
 */
export function originOf(bound: BoundRoute, request: RequestOrigin | undefined): WrittenOrigin {
  const { writer } = bound;
  const options = bound.settings.origin;
  const tenant = writer.route.hostLabels && tenantOf(bound);
  const last = writer.lastOrigin;
  const isSameRequest =
    last?.request === request ||
    (last?.request?.host === request?.host && last?.request?.protocol === request?.protocol);
  if (last && isSameRequest && last.tenant === tenant && isSameOptions(last.options, options)) return last;

  writer.lastOrigin = {
    options,
    tenant,
    request,
    text: writeTenantOrigin(bound, toUrlOptions(options), request, tenant),
  };
  return writer.lastOrigin;
}

function isSameOptions(a: OriginOption | undefined, b: OriginOption | undefined): boolean {
  return a === b || (a?.key === b?.key && a?.value === b?.value && isSameOptions(a?.earlier, b?.earlier));
}

/** The options that were given after `since`, as an object. */
export function toUrlOptions(option: OriginOption | undefined, since?: OriginOption): UrlOptions {
  return option && option !== since ? { ...toUrlOptions(option.earlier, since), [option.key]: option.value } : {};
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
function tenantOf(bound: BoundRoute): string | undefined {
  const { writer, values, settings } = bound;
  for (let option = settings.origin; option && option !== writer.settings.origin; option = option.earlier) {
    if (option.key === "subdomain" || (option.key === "onlyPath" && option.value)) return undefined;
  }
  let tenant = "";
  for (const label of writer.route.hostLabels ?? []) {
    const text = typeof label === "string" ? label : ((values[label.index] ?? "") as string);
    if (typeof label !== "string" && (text === "" || label.constraint?.test(text) === false))
      refuseSegments(bound, [label], undefined);
    tenant = tenant === "" ? text : `${tenant}.${text}`;
  }
  return tenant;
}
