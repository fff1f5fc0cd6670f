import { toParam } from "../record/record.ts";
import { cached, type Fields, own, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Route } from "../table/route.ts";
import { startCall } from "./call.ts";
import { type CompiledTable, indexOn } from "./compiled-table.ts";
import type { Generator, UrlKind } from "./generator.ts";
import type { Segment } from "./template.ts";

/** A route that may lead to an action. */
interface ActionRoute {
  readonly route: Route;
  readonly segments: readonly Segment[];
  /** The defaults that the path cannot express, so that only params which agree with them may choose the route. */
  readonly fixedKeys: readonly string[];
}

const NO_PARAMS: Fields = {};

/** Writes the route that a `controller` and an `action` lead to. Routes that use more of the params are tried first. */
export function writeByAction(generator: Generator, given: Fields, kind: UrlKind): string {
  const { compiled, defaults } = generator;
  const recalled = generator.request?.params() ?? NO_PARAMS;
  const params = completeParams(given, recalled);
  const known = (key: string): unknown => {
    if (Object.hasOwn(params, key)) return params[key];
    return Object.hasOwn(defaults, key) ? defaults[key] : own(recalled, key);
  };

  const [controller, action] = [known("controller"), known("action")];
  const candidates = actionsOf(compiled)(controller, action);
  const ranked = rank(
    candidates.filter(({ route, fixedKeys }) => fixedKeys.every((key) => isSameParam(known(key), route.defaults[key]))),
    known,
  );

  let firstFailure: RoutingError | undefined;
  for (const { route } of ranked) {
    try {
      const start = generator.defaultsByAction(route);
      // Under `strict` or a schema these would go to the query, but here they have chosen the route.
      const isChoice = (key: string): boolean =>
        (key === "controller" || key === "action") && typeof start.route.roles.get(key) !== "number";
      const options = start.route.strict || start.route.query ? pick(params, (key) => !isChoice(key)) : params;
      return generator.finish(startCall(start, options), kind);
    } catch (error) {
      const isMisfit =
        error instanceof RoutingError && (error.code === "missing_keys" || error.code === "broken_constraint");
      if (!isMisfit) throw error;
      firstFailure ??= error;
    }
  }
  throw firstFailure ?? noRoute(compiled, controller, action);
}

/** Completes `controller`, `action` and `id` from the current request, for as long as the caller's agree with it. */
function completeParams(given: Fields, recalled: Fields): Fields {
  const params = { ...given };
  if (params.controller != null) params.action ??= "index";
  for (const key of ["controller", "action", "id"]) {
    if (recalled[key] === undefined || (params[key] !== undefined && params[key] !== recalled[key])) break;
    params[key] = recalled[key];
  }
  const { controller } = params;
  if (typeof controller === "string") params.controller = resolveController(controller, recalled.controller);
  return params;
}

/** Seen from `admin/posts`, `users` is `admin/users` and `/users` is `users`. */
function resolveController(controller: string, current: unknown): string {
  if (controller[0] === "/") return controller.slice(1);
  if (typeof current !== "string" || !current.includes("/")) return controller;
  return [...current.split("/").slice(0, -controller.split("/").length), controller].join("/");
}

const actionsOf = /* @__PURE__ */ indexOn(createIndex);

/** Gives the routes that may lead to a controller's action, in the order drawn. */
function createIndex(compiled: CompiledTable): (controller: unknown, action: unknown) => readonly ActionRoute[] {
  const routes = compiled.routes().filter(({ kind }) => kind === "action");
  const controllers = new Set<unknown>(routes.map(({ defaults }) => defaults.controller));
  const actions = new Set<unknown>(routes.map(({ defaults }) => defaults.action));
  const byController = new Map<unknown, Map<unknown, ActionRoute[]>>();

  function find(controller: unknown, action: unknown): ActionRoute[] {
    const leadsTo = ({ pattern, defaults }: Route, key: string, value: unknown): boolean =>
      (value !== undefined && defaults[key] === value) || pattern.includes(`:${key}`) || pattern.includes(`*${key}`);
    return routes
      .filter((route) => leadsTo(route, "controller", controller) && leadsTo(route, "action", action))
      .map((route) => {
        const template = compiled.template(route);
        const segments = template.format ? [...template.segments, template.format] : template.segments;
        const isFixed = (key: string): boolean =>
          route.defaults[key] !== null && !segments.some(({ name }) => name === key);
        return { route, segments, fixedKeys: route.origin.optionKeys.filter(isFixed) };
      });
  }

  return (givenController, givenAction) => {
    // Names that no route has all share one entry, which keeps the index as small as the table.
    const controller = controllers.has(givenController) ? givenController : undefined;
    const action = actions.has(givenAction) ? givenAction : undefined;
    const byAction = byController.get(controller) ?? cached(byController, controller, () => new Map());
    return byAction.get(action) ?? cached(byAction, action, () => find(controller, action));
  };
}

const isSameParam = (a: unknown, b: unknown): boolean =>
  a === b || (toParam(a) ?? JSON.stringify(a)) === (toParam(b) ?? JSON.stringify(b));

/** Routes that lack a segment go last, since trying one costs an error. */
function rank(candidates: readonly ActionRoute[], known: (key: string) => unknown): readonly ActionRoute[] {
  if (candidates.length < 2) return candidates;
  const scored = candidates.map((candidate) => {
    const { segments, fixedKeys } = candidate;
    const lacksSegment = segments.some(({ name, optional }) => !optional && known(name) == null);
    const score =
      2 * fixedKeys.length + segments.filter(({ name, namedOnly }) => !namedOnly && known(name) != null).length;
    return { candidate, lacksSegment, score };
  });
  scored.sort((a, b) => Number(a.lacksSegment) - Number(b.lacksSegment) || b.score - a.score);
  return scored.map(({ candidate }) => candidate);
}

function noRoute({ table }: CompiledTable, controller: unknown, action: unknown): RoutingError {
  if (typeof controller !== "string") {
    return new RoutingError("no_route", "No route can be chosen without a `controller`.");
  }
  const endpoint = `${controller}#${toParam(action)}`;
  const endpoints = table.list.flatMap(({ kind, defaults }) =>
    kind === "action" ? `${defaults.controller}#${defaults.action}` : [],
  );
  const hint = endpoints.includes(endpoint)
    ? " Its routes have defaults that the params must repeat."
    : didYouMean(endpoint, endpoints);
  return new RoutingError("no_route", `No route leads to ${JSON.stringify(endpoint)}.${hint}`, { controller, action });
}
