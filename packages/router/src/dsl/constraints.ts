import { nearMiss, refuseOption } from "../support/check-options.ts";
import { type Fields, isObject, pick } from "../support/objects.ts";
import { type Constraint, isSchema, URL_KEYS } from "../table/constraints.ts";
import type { Route } from "../table/route.ts";
import { EMPTY_OBJECT, merge } from "./merge.ts";

type ConstraintsByKey = Route["constraints"];

/** Rails can constrain these parts of a request. They are refused here, since ignoring one would leave the route open. */
const UNSUPPORTED_REQUEST_KEYS = ["ip", "remoteIp", "remoteAddr", "userAgent", "referer", "requestMethod", "ssl"];

/** Sorts options that the DSL does not know: a RegExp or a schema is a constraint, and anything else a default. */
export function sortExtras(extras: Fields): Pick<Route, "constraints" | "defaults"> {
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
export function settleConstraints(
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
