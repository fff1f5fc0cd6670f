import { isUrlOption } from "../href/url-options.ts";
import { refuseOption } from "../support/check-options.ts";
import { pick } from "../support/objects.ts";
import { normalizeLabels } from "../table/constraints.ts";
import type { HostPattern, Route } from "../table/route.ts";

/** What a route asks of the host, and the defaults that its URLs get from that. */
export type HostSettings = Pick<Route, "constraints" | "defaults" | "hostPattern">;

const HOST_KEYS = ["host", "hostname", "subdomain", "domain"];
const PARAM_LABEL = /^:[a-z_]\w*$/i;
const FIXED_LABEL = /^[a-z\d_-]+$/;

/** Reads `hostname` as `host`, and moves a constraint with params, such as `":tenant"`, to `hostPattern`. */
export function settleHost(given: Pick<Route, "constraints" | "defaults">, segments: readonly string[]): HostSettings {
  const keys = Object.keys(given.constraints).filter((key) => HOST_KEYS.includes(key) && !segments.includes(key));
  if (keys.length === 0) return { constraints: given.constraints, defaults: given.defaults, hostPattern: undefined };
  const constraints = { ...given.constraints };
  const defaults = { ...given.defaults };
  let hostPattern: HostPattern | undefined;

  // `host` and `hostname` are one constraint, so the innermost of the two replaces the other.
  const hostKey = keys.findLast((key) => key === "host" || key === "hostname");
  const { hostname } = constraints;
  if (keys.includes("hostname") && hostname !== undefined && !segments.includes("host")) {
    delete constraints.hostname;
    if (hostKey === "hostname") constraints.host = hostname;
    if (hostKey === "hostname" && typeof hostname === "string") defaults.host = hostname;
  }

  for (const key of HOST_KEYS.filter((one) => !segments.includes(one))) {
    const constraint = constraints[key];
    if (![constraint].flat().some(hasParam)) continue;
    if (typeof constraint !== "string" || (key !== "host" && key !== "subdomain") || hostPattern) {
      refuseOption(key, `"${key}" cannot have a param here. Put params in one string, under "host" or "subdomain".`);
    }
    hostPattern = Object.freeze({ option: key, labels: readLabels(key, constraint, segments) });
  }
  const isKept = (key: string): boolean => key !== hostPattern?.option;
  return { constraints: pick(constraints, isKept), defaults: pick(defaults, isKept), hostPattern };
}

/** A colon before a letter, where it is not part of an IPv6 address. */
const hasParam = (text: unknown): boolean => typeof text === "string" && /^[^[]*:[a-z_]/i.test(text);

function readLabels(option: string, pattern: string, segments: readonly string[]): readonly string[] {
  const taken = [...segments, "controller", "action", "format"];
  const labels = pattern
    .replace(/\.$/, "")
    .split(".")
    .map((label) => {
      if (!PARAM_LABEL.test(label)) {
        const fixed = normalizeLabels(label);
        if (FIXED_LABEL.test(fixed)) return fixed;
        const problem = `"${label}" in the ${option} "${pattern}" is neither a param nor a name between dots.`;
        return refuseOption(option, `${problem} Write, say, ":tenant.example.com", with no protocol or port.`);
      }
      const name = label.slice(1);
      if (taken.includes(name) || isUrlOption(name) || name === "__proto__") {
        refuseOption(
          option,
          `The name "${name}" in the ${option} "${pattern}" is taken. Choose another, such as ":tenant".`,
        );
      }
      taken.push(name);
      return label;
    });
  return Object.freeze(labels);
}
