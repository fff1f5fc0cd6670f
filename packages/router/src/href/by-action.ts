import { toParam } from "../records/to-param.ts";
import { cached, type Fields, own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Route } from "../table/route.ts";
import type { Catalog } from "./catalog.ts";
import type { Slot } from "./compile-route.ts";
import type { Generator, UrlKind } from "./generator.ts";
import { bindOptions } from "./writer.ts";

/** A route that may lead to an action. */
interface Candidate {
  readonly route: Route;
  readonly slots: readonly Slot[];
  /** The defaults that the path cannot express, so that only params which agree with them may choose the route. */
  readonly fixedKeys: readonly string[];
}

const NO_PARAMS: Fields = {};

/** Writes the route that a `controller` and an `action` lead to. Routes that use more of the params are tried first. */
export function writeByAction(generator: Generator, given: Fields, kind: UrlKind): string {
  const { catalog, defaults } = generator;
  const recalled = generator.request?.params() ?? NO_PARAMS;
  const params = completeParams(given, recalled);
  const known = (key: string): unknown => {
    if (Object.hasOwn(params, key)) return params[key];
    return Object.hasOwn(defaults, key) ? defaults[key] : own(recalled, key);
  };

  const [controller, action] = [known("controller"), known("action")];
  const candidates = catalog.memo(createIndex)(controller, action);
  const ranked = rank(
    candidates.filter(({ route, fixedKeys }) => fixedKeys.every((key) => isSameParam(known(key), route.defaults[key]))),
    known,
  );

  let firstFailure: RoutingError | undefined;
  for (const { route } of ranked) {
    try {
      return generator.finish(bindOptions(generator.writerForAction(route), params), kind);
    } catch (error) {
      const isMisfit =
        error instanceof RoutingError && (error.code === "missing_keys" || error.code === "broken_constraint");
      if (!isMisfit) throw error;
      firstFailure ??= error;
    }
  }
  throw firstFailure ?? noRoute(catalog, controller, action);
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

/** Gives the routes that may lead to a controller's action, in the order drawn. */
function createIndex(catalog: Catalog): (controller: unknown, action: unknown) => readonly Candidate[] {
  const routes = catalog.routes().filter(({ kind }) => kind === "action");
  const controllers = new Set<unknown>(routes.map(({ defaults }) => defaults.controller));
  const actions = new Set<unknown>(routes.map(({ defaults }) => defaults.action));
  const byController = new Map<unknown, Map<unknown, Candidate[]>>();

  function find(controller: unknown, action: unknown): Candidate[] {
    const leadsTo = ({ pattern, defaults }: Route, key: string, value: unknown): boolean =>
      (value !== undefined && defaults[key] === value) || pattern.includes(`:${key}`) || pattern.includes(`*${key}`);
    return routes
      .filter((route) => leadsTo(route, "controller", controller) && leadsTo(route, "action", action))
      .map((route) => {
        const { slots } = catalog.compiled(route);
        const isFixed = (key: string): boolean =>
          route.defaults[key] !== null && !slots.some(({ name }) => name === key);
        return { route, slots, fixedKeys: route.origin.optionKeys.filter(isFixed) };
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
function rank(candidates: readonly Candidate[], known: (key: string) => unknown): readonly Candidate[] {
  if (candidates.length < 2) return candidates;
  const scored = candidates.map((candidate) => {
    const { slots, fixedKeys } = candidate;
    const lacksSegment = slots.some(({ name, optional }) => !optional && known(name) == null);
    const score = 2 * fixedKeys.length + slots.filter(({ name, outer }) => !outer && known(name) != null).length;
    return { candidate, lacksSegment, score };
  });
  scored.sort((a, b) => Number(a.lacksSegment) - Number(b.lacksSegment) || b.score - a.score);
  return scored.map(({ candidate }) => candidate);
}

function noRoute({ table }: Catalog, controller: unknown, action: unknown): RoutingError {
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
