import { refuseOption } from "../errors/check-options.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { cached, type Fields, pick } from "../objects.ts";
import { readPattern } from "../pattern/pattern.ts";
import type { Route, RouteOrigin } from "../routes/route.ts";
import { middlewareOf } from "./draw-middleware.ts";
import type { Drawing } from "./drawing.ts";
import { type EndpointOptions, readEndpoint } from "./endpoint.ts";
import { merge, NONE, NOTHING } from "./merge.ts";
import { isMatchOption } from "./option-rules.ts";
import type { MatchOptions } from "./options.ts";
import { interpolatedNames, isRedirect } from "./redirect.ts";
import { constrain, type Scope } from "./scope.ts";
import { frozenCopy, settleConstraints, sortExtras } from "./settings.ts";
import { withSource } from "./source-location.ts";

/** A route whose name, place and endpoint are settled. */
interface Draft {
  readonly name: string | undefined;
  readonly word: string | undefined;
  readonly path: string;
  readonly endpoint: EndpointOptions;
  readonly options: MatchOptions;
}

/** Combines a draft with its scope into a frozen route. */
export function buildRoute(drawing: Drawing, scope: Scope, draft: Draft): Route {
  const { options } = draft;
  const { via = scope.inherited.via, format = scope.inherited.format } = options;
  const { pattern, expressPath, tokens, segments } = cached(
    drawing.patterns,
    withFormat(draft.path, format),
    readPattern,
  );
  const { kind, to, params } = readEndpoint(draft.endpoint, {
    module: scope.module,
    segments,
    inflector: drawing.inflector,
  });

  const extras = sortExtras(merge(merge(scope.extras, ownExtras(options)), params));
  const settled = constrain(constrain(scope, { constraints: extras.constraints }), options);
  const constraints = settleConstraints(settled.constraints, format, segments);
  const implied = merge<string>(
    segments.includes("action") && !constraints.action ? { action: "index" } : NOTHING,
    typeof format === "string" ? { format } : NOTHING,
  );
  const defaults = merge(merge(implied, settled.defaults), extras.defaults);
  for (const key of isRedirect(to) ? interpolatedNames(to) : NONE) {
    if (!segments.includes(key) && !Object.hasOwn(defaults, key)) {
      throw new RoutingError("invalid_route", `The redirect uses %{${key}}, but ${draft.path} has no such param.`);
    }
  }

  const { middleware, middlewareRules } = middlewareOf(scope.middleware, { kind, to, tokens, defaults });

  return Object.freeze({
    name: draft.name,
    verbs: typeof via === "string" ? cached(drawing.verbs, via, readVerbs) : readVerbs(via),
    pattern,
    expressPath,
    tokens,
    anchored: options.anchor ?? true,
    greedy: format === false,
    kind,
    to,
    defaults: defaults === params ? Object.freeze(defaults) : frozenCopy(defaults),
    constraints,
    predicates: settled.predicates,
    middleware,
    middlewareRules,
    formats: undefined,
    locale: undefined,
    hostPattern: undefined,
    origin: originOf(drawing, scope, draft.word, extras.defaults),
  });
}

function ownExtras(options: MatchOptions): Fields {
  return Object.keys(options).every(isMatchOption) ? NOTHING : pick(options, (key) => !isMatchOption(key));
}

function originOf(drawing: Drawing, scope: Scope, word: string | undefined, plainOptions: Fields): RouteOrigin {
  const { level, resources, extras } = scope;
  const origin: Omit<RouteOrigin, "source"> = {
    resources: cached(drawing.origins, resources, originsOf),
    level: level === "root" || level === "body" ? "collection" : level,
    word,
    shallow: scope.shortened,
    scopes: scope.names,
    optionKeys: optionKeysOf(plainOptions),
    scopeKeys: extras === NOTHING ? NONE : Object.freeze(Object.keys(extras)),
  };
  return Object.freeze(withSource(origin, drawing.site));
}

const originsOf = (resources: Scope["resources"]): RouteOrigin["resources"] =>
  Object.freeze(resources.map((resource) => resource.origin));

const USUAL_KEYS = /* @__PURE__ */ Object.freeze(["controller", "action"]);

function optionKeysOf(plainOptions: Fields): readonly string[] {
  const keys = Object.keys(plainOptions);
  const isUsual = keys.length === 2 && keys[0] === USUAL_KEYS[0] && keys[1] === USUAL_KEYS[1];
  return isUsual ? USUAL_KEYS : Object.freeze(keys.filter((key) => key !== "to"));
}

function withFormat(path: string, format: MatchOptions["format"]): string {
  if (format === false || /[:*]format\b/.test(path)) return path;
  if (format === true) return `${path}.:format`;
  return path === "/" ? path : `${path}(.:format)`;
}

function readVerbs(via: MatchOptions["via"] = []): readonly string[] {
  const verbs = [...new Set([via].flat().map((verb) => verb.toUpperCase()))];
  if (verbs.length === 0)
    refuseOption("via", 'match() needs its verbs: add via: ["get", "post"] or via: "all", or use get().');
  return verbs.includes("ALL") ? NONE : Object.freeze(verbs);
}
