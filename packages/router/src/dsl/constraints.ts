import { isUrlOption } from "../href/url-options.ts";
import { nearMiss, refuseOption } from "../support/check-options.ts";
import { maskCredentials } from "../support/credentials.ts";
import { type Fields, isObject, pick } from "../support/objects.ts";
import { type Constraint, isSchema, normalizeLabels, URL_KEYS } from "../table/constraints.ts";
import type { HostPattern, Route } from "../table/route.ts";
import { EMPTY_OBJECT, merge } from "./merge.ts";

type ConstraintsByKey = Route["constraints"];

/** Rails can constrain these parts of a request. They are refused here, since ignoring one would leave the route open. */
const UNSUPPORTED_REQUEST_KEYS = ["ip", "remoteIp", "remoteAddr", "userAgent", "referer", "requestMethod", "ssl"];

/** Sorts options that the DSL does not know: a RegExp or a schema is a constraint, and anything else a default. */
export function splitExtras(extras: Fields): Pick<Route, "constraints" | "defaults"> {
  const constrains = (value: unknown): boolean =>
    value instanceof RegExp || (typeof value !== "string" && isSchema(value));
  if (!Object.values(extras).some(constrains))
    return { constraints: EMPTY_OBJECT, defaults: extras as Route["defaults"] };
  return {
    constraints: pick(extras, (_, value) => constrains(value)) as ConstraintsByKey,
    defaults: pick(extras, (_, value) => !constrains(value)) as Route["defaults"],
  };
}

/** Checks and freezes a route's constraints, and drops those that its scopes put on segments that it does not have. */
export function resolveConstraints(
  given: ConstraintsByKey,
  format: boolean | string | RegExp | undefined,
  segments: readonly string[],
): ConstraintsByKey {
  const all = format && segments.includes("format") ? merge({ format: format === true ? /.+/ : format }, given) : given;
  if (all === EMPTY_OBJECT) return all;
  const relevant = Object.entries(all).filter(([key, constraint]) =>
    segments.includes(key) ? checkOnSegment(key, constraint) : isOnRequest(key),
  );
  return Object.freeze(
    Object.fromEntries(relevant.map(([key, value]) => [key, Array.isArray(value) ? frozenCopy(value) : value])),
  );
}

function isOnRequest(key: string): boolean {
  if (key === "format" || key === "hostname" || URL_KEYS.includes(key)) return true;
  if (key === "id" || key.endsWith("_id")) return false;
  const meant = nearMiss(key, ["subdomain", "protocol", ...UNSUPPORTED_REQUEST_KEYS]);
  if (!meant) return false;
  const fix = UNSUPPORTED_REQUEST_KEYS.includes(meant)
    ? "Use a function: (request) => boolean."
    : `Did you mean "${meant}"?`;
  return refuseOption(key, `"${key}" is neither a segment nor one of ${URL_KEYS.join(", ")}. ${fix}`);
}

function checkOnSegment(key: string, constraint: Constraint): true {
  if (typeof constraint === "boolean")
    refuseOption(key, `The segment "${key}" cannot be constrained to ${constraint}.`);
  if (constraint instanceof RegExp && /^(\^|\\A)|(?<!\\)(\\\\)*(\$|\\[zZ])$/.test(constraint.source)) {
    refuseOption(
      key,
      `The constraint ${constraint} on "${key}" has an anchor. Remove it: a segment is always matched whole.`,
    );
  }
  return true;
}

/** Every request's params share a route's defaults, so they are frozen all the way down. */
export function frozenCopy<T>(data: T): T {
  if (Array.isArray(data)) return Object.freeze(data.map(frozenCopy)) as T;
  if (!isObject(data)) return data;
  return Object.freeze(Object.fromEntries(Object.entries(data).map(([key, value]) => [key, frozenCopy(value)]))) as T;
}

/** What a route asks of the host, and the defaults that its URLs get from that. */
type HostSettings = Pick<Route, "constraints" | "defaults" | "hostPattern">;

const HOST_KEYS = ["host", "hostname", "subdomain", "domain"];
const PARAM_LABEL = /^:[a-z_]\w*$/i;
const FIXED_LABEL = /^[a-z\d_-]+$/;

/** Reads `hostname` as `host`, and moves a constraint with params, such as `":tenant"`, to `hostPattern`. */
export function resolveHost(given: Pick<Route, "constraints" | "defaults">, segments: readonly string[]): HostSettings {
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
  if (pattern.includes("@"))
    refuseOption(option, `The ${option} "${maskCredentials(pattern, option)}" cannot have credentials.`);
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
