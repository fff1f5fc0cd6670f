import type { AnyRouteSet } from "../../route-set/types.ts";
import { actionNames, type Controllers, findAction, findController } from "../../serve/controllers.ts";
import { camelize } from "../../support/inflection/case.ts";
import { isObject, pick } from "../../support/objects.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Route } from "../../table/route.ts";
import { hasSegment } from "../../table/tokens.ts";
import { listRoutes } from "../inspect/list-routes.ts";
import { loadModule, refuseExports } from "./load-module.ts";

/** A route whose controller or action does not exist. */
export interface MissingAction {
  readonly route: Route;
  readonly problem: string;
}

/** A file's export named `controllers`, or else its default export, or else its exports themselves. */
export async function loadControllers(file: string): Promise<Controllers> {
  const exports = { ...(await loadModule(file)) };
  const map = exports.controllers ?? exports.default ?? (Object.keys(exports).length > 0 ? exports : undefined);
  if (isObject(map)) return pick(map, (_, value) => Object(value) === value) as Controllers;
  return refuseExports(file, exports, "controllers", "Write: export default { posts, comments };");
}

/** The routes for which a server with these controllers is certain to find no action. */
export function findMissingActions(routes: AnyRouteSet, controllers: Controllers): MissingAction[] {
  return listRoutes(routes.list).flatMap((route) => {
    const problem = route.kind === "action" && describeMissing(routes, route, controllers);
    return problem ? { route, problem } : [];
  });
}

function describeMissing(routes: AnyRouteSet, route: Route, controllers: Controllers): string | undefined {
  if (hasSegment(route.tokens, "controller")) return undefined;
  const [name, action] = [`${route.defaults.controller}`, `${route.defaults.action}`];
  const given = findController(controllers, name);
  if (!given) return `There is no controller "${name}".${didYouMean(name, Object.keys(controllers))}`;
  if (hasSegment(route.tokens, "action")) return undefined;

  const holder = typeof given === "function" ? (given.prototype ?? {}) : given;
  if (findAction(holder, action, false)) return undefined;
  const controller = typeof given === "function" ? instantiate(given, routes, route) : given;
  if (!controller || findAction(controller, action, false)) return undefined;
  const method = camelize(action);
  return `The controller "${name}" has no action "${method}".${didYouMean(method, actionNames(controller))}`;
}

/** An action may be a field, which only an instance has. Gives `undefined` if the class needs a real request. */
function instantiate(controller: CallableFunction, routes: AnyRouteSet, route: Route): object | undefined {
  const request = new Request("http://localhost/");
  try {
    return Reflect.construct(controller, [
      { request, params: { ...route.defaults }, query: {}, route, routes, locals: {} },
    ]);
  } catch {
    return undefined;
  }
}
