import { frozenCopy } from "../../../dsl/constraints.ts";
import { isUrlOption } from "../../../href/url-options.ts";
import { camelize } from "../../../support/inflection/case.ts";
import { type Fields, own, pick } from "../../../support/objects.ts";
import { URL_KEYS } from "../../../table/constraints.ts";
import type { Redirect, Route, RouteApp, SourceLocation } from "../../../table/route.ts";
import { readPattern } from "../../../table/tokens.ts";
import { claimName } from "../../codegen/syntax.ts";
import { unescapePattern } from "../../unescape-pattern.ts";
import { REDIRECT_STATUSES } from "../redirect-statuses.ts";
import { isAction, type Row, refuseRow } from "./read-rows.ts";

/** @param engine The route set of the engine that the row mounts, if it mounts one. */
export function rowToRoute(row: Row, engine: RouteApp | undefined, source: SourceLocation | undefined): Route {
  const { name, verbs, path, endpoint } = row;
  const { pattern, expressPath, tokens, segments } = readPattern(unescapePattern(nameGlobs(path)));
  const { constraints, defaults } = sortRequirements(row.requirements, segments);
  const redirect = readRedirect(endpoint);
  const kind = isAction(endpoint) ? "action" : redirect ? "redirect" : "app";
  const hasFormat = segments.includes("format");
  const action = kind === "action" ? readAction(endpoint, segments) : {};
  return Object.freeze({
    name,
    verbs: Object.freeze(verbs),
    pattern,
    expressPath,
    tokens,
    // `mount` draws an app for every verb and with no format.
    anchored: !engine && (kind !== "app" || verbs.length > 0 || hasFormat),
    greedy: !hasFormat,
    kind,
    to: kind === "app" ? (engine ?? rackApp(endpoint)) : redirect,
    defaults: frozenCopy({ ...defaults, ...action }) as Route["defaults"],
    constraints: Object.freeze(constraints) as Route["constraints"],
    predicates: Object.freeze([]),
    middleware: Object.freeze([]),
    formats: undefined,
    locale: undefined,
    hostPattern: undefined,
    fromListing: true,
    origin: Object.freeze({
      ...frozenCopy({ resources: [], scopes: [], scopeKeys: [], optionKeys: Object.keys(action) }),
      level: undefined,
      word: name,
      shallow: false,
      source,
    }),
  });
}

/** Since Rails 8, a star that is not part of a word is a glob even with no name. A param needs one, so it gets `glob`. */
function nameGlobs(path: string): string {
  const taken = new Set(path.match(/(?<=[:*])\w+/g));
  return path.replace(/(?<=[/().]|:\w+)\*(?!\w)/g, () => `*${claimName("glob", taken)}`);
}

/** Rails prints a route's defaults and the constraints of its segments as one hash. */
function sortRequirements(printed: Fields, segments: readonly string[]): { constraints: Fields; defaults: Fields } {
  const nameOf = (key: string): string => (segments.includes(key) ? key : optionName(key));
  const all = Object.fromEntries(Object.entries(printed).map(([key, value]) => [nameOf(key), value]));
  const constraints = pick(all, (key, value) => {
    // Rails gives each glob the RegExp `.+?`, which some versions print.
    if (value instanceof RegExp) return segments.includes(key) && value.source !== ".+?";
    return URL_KEYS.includes(key) && !segments.includes(key) && ["string", "number"].includes(typeof value);
  });
  // `format: "json"` is both a default and a constraint, and only the constraint is printed.
  const format = all.format instanceof RegExp && /^\w+$/.test(all.format.source) && { format: all.format.source };
  return { constraints, defaults: { ...pick(all, (_, value) => !(value instanceof RegExp)), ...format } };
}

/** Our name for a URL option such as `trailing_slash`. Any other key stays as it is. */
const optionName = (key: string): string => (isUrlOption(camelize(key)) ? camelize(key) : key);

function readAction(endpoint: string, segments: readonly string[]): Fields {
  const [controller, action] = endpoint.split("#");
  return {
    ...(!segments.includes("controller") && { controller }),
    action: segments.includes("action") ? "index" : action,
  };
}

/** Reads `redirect(301, /posts)`, `redirect(found, path: /posts, subdomain: www)` or, for a block, `redirect(301)`. */
function readRedirect(endpoint: string): Redirect | undefined {
  const [, printed, text] = /^redirect\((\w+)(?:, (.*))?\)$/s.exec(endpoint) ?? [];
  if (!printed) return undefined;
  const status = Number(own(REDIRECT_STATUSES, printed) ?? printed);
  if (Number.isNaN(status)) refuseRow(`Expected a redirect's status, such as 302 or found, not "${printed}".`);
  const pairs = text?.match(/^\w+: /) && text.split(/, (?=\w+: )/).map((pair) => pair.split(/: (.*)/s));
  const options =
    pairs && Object.freeze(Object.fromEntries(pairs.map(([key = "", value]) => [optionName(key), value])));
  return Object.freeze({ kind: "redirect", status, target: options ?? text ?? rackApp(endpoint) });
}

/** Stands for Ruby code, under the name of its class. The rest of what Ruby prints changes at every boot. */
function rackApp(endpoint: string): () => never {
  const name = /^(?:#<)?(\w+(?:::\w+)*)/.exec(endpoint.replace(/^Inline handler.*/, "Proc"))?.[1] ?? "";
  return Object.defineProperty(() => refuseRow(`Only Rails can run ${name}.`), "name", { value: name });
}
