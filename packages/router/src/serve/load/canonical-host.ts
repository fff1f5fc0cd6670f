// The part of a canonical redirect that changes the host, for a tenant that has been renamed.
import { fetchRequestOf, type RequestHead } from "../../recognize/request-head.ts";
import type { Destination } from "../../route-set/bound-table.ts";

interface ParamValue {
  readonly step: Destination;
  readonly segment: string;
  readonly value: string;
  readonly inHost: boolean;
}

/** A param as a host has it, or `undefined` if no host could. */
export const asLabel = (text = ""): string | undefined => (/^[\w-]{1,63}$/.test(text) ? text.toLowerCase() : undefined);

/** The same GET or HEAD, with the records' values in its host. */
export function underPresentHost(request: RequestHead, found: readonly ParamValue[]): RequestHead {
  const url = new URL(request.url);
  const labels = url.hostname.split(".");
  for (const { step, segment, value, inHost } of found) {
    if (inHost) labels[step.match.route.hostPattern?.labels.indexOf(`:${segment}`) ?? 0] = value;
  }
  if (labels.join(".") === url.hostname) return request;
  url.hostname = labels.join(".");
  return new Request(url, { method: request.method, headers: fetchRequestOf(request).headers });
}
