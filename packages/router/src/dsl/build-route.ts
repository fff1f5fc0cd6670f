import { refuseOption } from "../support/check-options.ts";
import { cached, type Fields, pick } from "../support/objects.ts";
import { hostParams, type Route, type RouteOrigin } from "../table/route.ts";
import { readPattern } from "../table/tokens.ts";
import { frozenCopy, settleConstraints, sortExtras } from "./constraints.ts";
import { middlewareOf } from "./draw-middleware.ts";
import type { Drawing } from "./drawing.ts";
import { type EndpointOptions, readEndpoint } from "./endpoint.ts";
import { formatsOf, withFormat } from "./formats.ts";
import { settleHost } from "./hosts.ts";
import { EMPTY_LIST, EMPTY_OBJECT, merge } from "./merge.ts";
import { isMatchOption } from "./option-rules.ts";
import type { MatchOptions } from "./options.ts";
import { checkInterpolation, isRedirect } from "./redirect.ts";
import { constrain, type Scope } from "./scope.ts";
import { withSource } from "./source-location.ts";

/** A route whose name, path and endpoint are settled. */
export interface Draft {
  readonly name: string | undefined;
  readonly word: string | undefined;
  readonly path: string;
  /** `undefined` for a page, which nothing answers. */
  readonly endpoint: EndpointOptions | undefined;
  readonly options: MatchOptions;
  readonly locale?: string;
}

/** Combines a draft with its scope into a frozen route. */
export function buildRoute(drawing: Drawing, scope: Scope, draft: Draft): Route {
  const { options, locale } = draft;
  const { via = scope.inherited.via, format = scope.inherited.format } = options;
  const formats = drawing.formats && formatsOf(drawing.formats, [format, constrain(scope, options).constraints.format]);
  const path = withFormat(draft.path, format, formats);
  const { pattern, expressPath, tokens, segments } = cached(drawing.patterns, path, readPattern);
  const { inflector } = drawing;
  const { kind, to, params } = readEndpoint(draft.endpoint, { module: scope.module, segments, inflector });

  const extras = sortExtras(merge(merge(scope.extras, ownExtras(options)), params));
  const settled = constrain(constrain(scope, { constraints: extras.constraints }), options);
  const host = settleHost(settled, locale === undefined ? segments : [...segments, "locale"]);
  const paramNames = host.hostPattern ? [...segments, ...hostParams(host)] : segments;
  const constraints = settleConstraints(host.constraints, format, paramNames);
  const implied = merge<string>(
    segments.includes("action") && !constraints.action ? { action: "index" } : EMPTY_OBJECT,
    typeof format === "string" ? { format } : EMPTY_OBJECT,
  );
  const given = merge(merge(implied, host.defaults), extras.defaults);
  const defaults = locale === undefined ? given : { ...given, locale };
  if (isRedirect(to)) checkInterpolation(to, draft.path, [...paramNames, ...Object.keys(defaults)]);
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
    formats,
    locale,
    hostPattern: host.hostPattern,
    origin: originOf(drawing, scope, draft.word, extras.defaults),
  });
}

function ownExtras(options: MatchOptions): Fields {
  return Object.keys(options).every(isMatchOption) ? EMPTY_OBJECT : pick(options, (key) => !isMatchOption(key));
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
    scopeKeys: extras === EMPTY_OBJECT ? EMPTY_LIST : Object.freeze(Object.keys(extras)),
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

function readVerbs(via: MatchOptions["via"] = []): readonly string[] {
  const verbs = [...new Set([via].flat().map((verb) => verb.toUpperCase()))];
  if (verbs.length === 0)
    refuseOption("via", 'match() needs its verbs: add via: ["get", "post"] or via: "all", or use get().');
  return verbs.includes("ALL") ? EMPTY_LIST : Object.freeze(verbs);
}
