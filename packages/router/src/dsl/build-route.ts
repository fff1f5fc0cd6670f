import { nearMiss, refuseOption } from "../errors/check-options.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { type Fields, isObject, pick } from "../objects.ts";
import { parsePattern, printExpressPath, printPattern, segmentsOf } from "../pattern/tokens.ts";
import { type Constraint, isSchema, URL_KEYS } from "../routes/constraints.ts";
import type { DefaultValue, Route, RouteOrigin } from "../routes/route.ts";
import type { Drawing } from "./drawing.ts";
import { readEndpoint } from "./endpoint.ts";
import type { MatchOptions } from "./options.ts";
import { interpolatedNames, isRedirect } from "./redirect.ts";
import { constrain, type Scope } from "./scope.ts";

/** A route whose name and place are settled. */
interface Draft {
  readonly name: string | undefined;
  readonly word: string | undefined;
  readonly pattern: string;
  readonly options: MatchOptions;
}

/** Rails reads these from the request. To ignore one, like a constraint on a segment that is not there, would open the route. */
const UNSUPPORTED_REQUEST_KEYS = ["ip", "remoteIp", "remoteAddr", "userAgent", "referer", "requestMethod", "ssl"];

/** Combines a draft with its scope into a frozen route. */
export function buildRoute(
  { inflector, source }: Drawing,
  scope: Scope,
  { name, word, pattern, options }: Draft,
): Route {
  const {
    to,
    controller,
    action,
    via,
    format,
    anchor = true,
    constraints,
    defaults,
    ...ownExtras
  } = { ...scope.inherited, ...options };
  const tokens = parsePattern(withFormat(pattern, format));
  const segments = segmentsOf(tokens).map((segment) => segment.name);
  const endpoint = readEndpoint({ to, controller, action }, { module: scope.module, segments, inflector });

  const extras: Fields = { ...scope.extras, ...ownExtras, ...endpoint.params };
  const extraConstraints = pick(
    extras,
    (_, value) => value instanceof RegExp || isSchema(value),
  ) as Route["constraints"];
  const extraDefaults = pick(extras, (key) => !Object.hasOwn(extraConstraints, key)) as Route["defaults"];
  const settled = constrain(constrain(scope, { constraints: extraConstraints }), { constraints, defaults });

  const allConstraints = relevantConstraints(
    { ...formatConstraint(format, segments), ...settled.constraints },
    segments,
  );
  const allDefaults: Record<string, DefaultValue> = {
    ...(segments.includes("action") && !allConstraints.action && { action: "index" }),
    ...(typeof format === "string" && { format }),
    ...settled.defaults,
    ...extraDefaults,
  };
  for (const key of isRedirect(to) ? interpolatedNames(to) : []) {
    if (!segments.includes(key) && !Object.hasOwn(allDefaults, key)) {
      throw new RoutingError("invalid_route", `The redirect uses %{${key}}, but ${pattern} has no such param.`);
    }
  }

  const origin: RouteOrigin = {
    resources: Object.freeze(scope.resources.map((resource) => Object.freeze(resource.origin))),
    level: scope.level === "root" || scope.level === "body" ? "collection" : scope.level,
    word,
    shallow: scope.shortened,
    scopes: Object.freeze(scope.names),
    optionKeys: Object.freeze(Object.keys(extraDefaults).filter((key) => key !== "to")),
    scopeKeys: Object.freeze(Object.keys(scope.extras)),
    source,
  };
  return Object.freeze({
    name,
    verbs: Object.freeze(readVerbs(via)),
    pattern: printPattern(tokens),
    expressPath: printExpressPath(tokens),
    tokens,
    anchored: anchor,
    greedy: format === false,
    kind: endpoint.kind,
    to: endpoint.to,
    defaults: frozenCopy(allDefaults),
    constraints: Object.freeze(allConstraints),
    predicates: Object.freeze(settled.predicates),
    origin: Object.freeze(origin),
  });
}

function withFormat(pattern: string, format: MatchOptions["format"]): string {
  if (format === false || /[:*]format\b/.test(pattern)) return pattern;
  if (format === true) return `${pattern}.:format`;
  return pattern === "/" ? pattern : `${pattern}(.:format)`;
}

function formatConstraint(format: MatchOptions["format"], segments: readonly string[]): Route["constraints"] {
  return format && segments.includes("format") ? { format: format === true ? /.+/ : format } : {};
}

function readVerbs(via: MatchOptions["via"] = []): string[] {
  const verbs = [...new Set([via].flat().map((verb) => verb.toUpperCase()))];
  if (verbs.length === 0)
    refuseOption("via", 'match() needs its verbs: add via: ["get", "post"] or via: "all", or use get().');
  return verbs.includes("ALL") ? [] : verbs;
}

/** A scope's constraint on `:id` says nothing of a route without one. */
function relevantConstraints(
  constraints: Route["constraints"],
  segments: readonly string[],
): Record<string, Constraint> {
  const relevant = Object.entries(constraints).filter(([key, constraint]) => {
    if (segments.includes(key)) return checkSegmentConstraint(key, constraint);
    if (key === "format" || URL_KEYS.includes(key)) return true;
    const meant = nearMiss(key, ["subdomain", "protocol", ...UNSUPPORTED_REQUEST_KEYS]);
    if (!meant) return false;
    const fix = URL_KEYS.includes(meant) ? `Did you mean "${meant}"?` : "Use a function: (request) => boolean.";
    return refuseOption(key, `"${key}" is neither a segment nor one of ${URL_KEYS.join(", ")}. ${fix}`);
  });
  return Object.fromEntries(relevant.map(([key, value]) => [key, Array.isArray(value) ? frozenCopy(value) : value]));
}

function checkSegmentConstraint(key: string, constraint: Constraint): true {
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

/** Defaults reach every request's params, so no request may be able to change them for the next. */
function frozenCopy<T>(data: T): T {
  if (Array.isArray(data)) return Object.freeze(data.map(frozenCopy)) as T;
  if (!isObject(data)) return data;
  return Object.freeze(Object.fromEntries(Object.entries(data).map(([key, value]) => [key, frozenCopy(value)]))) as T;
}
