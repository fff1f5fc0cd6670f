import { RoutingError } from "../errors/routing-error.ts";
import { didYouMean } from "../errors/suggest.ts";
import { camelize } from "../inflect/case.ts";
import { hasSegment } from "../pattern/tokens.ts";
import type { Match } from "../recognize/match.ts";
import type { ActionContext } from "../routes/endpoints.ts";
import { showSource } from "../routes/table.ts";
import { actionNames, type Controllers, findAction, findController } from "./controllers.ts";
import { expectResponse } from "./responses.ts";

/** Whether the URL names a controller that the app lacks. Such a match is none, and later routes get their turn. */
export function namesUnknownController(controllers: Controllers, { route, params }: Match): boolean {
  if (route.kind !== "action" || findController(controllers, String(params.controller))) return false;
  return hasSegment(route.tokens, "controller");
}

/** Runs a route's action. It gives `undefined` where the URL names one that does not exist. */
export async function callAction(controllers: Controllers, context: ActionContext): Promise<Response | undefined> {
  const { route, params } = context;
  const [controllerName, actionName] = [String(params.controller), String(params.action ?? "index")];
  const endpoint = `${controllerName}#${actionName}`;
  const actionFromUrl = hasSegment(route.tokens, "action");
  const refuse = (code: "missing_controller" | "missing_action", problem: string): RoutingError => {
    const { source } = route.origin;
    const message = `The route ${route.pattern}${source ? ` (${showSource(source)})` : ""} leads to ${endpoint}, but ${problem}`;
    return new RoutingError(code, message, { controller: controllerName, action: actionName, source });
  };

  const given = findController(controllers, controllerName);
  if (!given) {
    const fix = didYouMean(controllerName, Object.keys(controllers)) || " Add it to createHandler()'s `controllers`.";
    throw refuse("missing_controller", `there is no controller "${controllerName}".${fix}`);
  }
  const controller: object = typeof given === "function" ? Reflect.construct(given, [context]) : given;
  const action = findAction(controller, actionName, actionFromUrl);
  if (action) return expectResponse(await action.call(controller, context), `The action ${endpoint}`);
  if (actionFromUrl || hasSegment(route.tokens, "controller")) return undefined;

  const method = camelize(actionName);
  const fix = didYouMean(method, actionNames(controller)) || " Add it, or leave the route out with `only` or `except`.";
  throw refuse("missing_action", `that controller has no action "${method}".${fix}`);
}
