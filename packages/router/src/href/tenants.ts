// Routes that take params from the host, as under `subdomain: ":tenant"`.

import { valueFor } from "./fill.ts";
import { refuseSegments, textsFor } from "./path.ts";
import { paramText, refuseValue } from "./segment.ts";
import type { Call, Segment, Template, TemplateOptions, Texts } from "./template.ts";
import { segmentAt } from "./template.ts";

/** A value as one label of a host name. Hosts have no capitals, so a constraint must see it in lower case. */
export function labelText(route: Template, segment: Segment, value: unknown): string {
  const text = paramText(route, segment, value);
  if (/^[\da-z_-]{0,63}$/.test(text)) return text;
  if (/^[\w-]{1,63}$/.test(text)) return text.toLowerCase();
  return refuseValue(route, segment, decodeURIComponent(text), "Give one label of a host name, such as acme");
}

/** A path has no host, but its call settles the tenant: the values at `indexes` are replaced by their texts. */
export function tenantTexts(indexes: readonly number[], texts: Texts): Texts {
  return (call, request) => {
    const { route, values } = call;
    for (const index of indexes) {
      const segment = segmentAt(route, index);
      values[index] = segment.text(route, segment, valueFor(call, index, request));
    }
    return textsFor(texts, call, request);
  };
}

/** The host or the subdomain, from `labels`: text, or the index of a segment. A `subdomain` in the call replaces it. */
export function tenantOrigin(
  option: "host" | "subdomain",
  labels: readonly (string | number)[],
): NonNullable<TemplateOptions["origin"]> {
  return (call) => {
    if (call.origin?.subdomain !== undefined || call.origin?.onlyPath) return undefined;
    let name = "";
    for (const label of labels) name += (name && ".") + (typeof label === "string" ? label : tenantOf(call, label));
    return option === "host" ? { hostname: name } : { subdomain: name };
  };
}

function tenantOf(call: Call, index: number): string {
  const tenant = segmentAt(call.route, index);
  const text = call.values[index] as string;
  return text && tenant.constraint?.test(text) !== false
    ? text
    : refuseSegments(call, (segment) => segment === tenant, undefined);
}
