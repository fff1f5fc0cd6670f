import type { RouteTypes, UntypedRoutes } from "../../route-set/types.ts";
import { camelize } from "../../support/inflection/case.ts";
import { own } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { ActionContext } from "../../table/endpoints.ts";
import type { Match, Route } from "../../table/route.ts";
import { showSource } from "../../table/table.ts";
import { hasSegment } from "../../table/tokens.ts";

/**
 * What a route's `"controller#action"` leads to.
 *
 * @example
 * const show: Action = ({ params }) => Response.json({ id: params.id });
 */
export type Action<Types extends RouteTypes = UntypedRoutes> = (
  context: ActionContext<Types>,
) => Response | Promise<Response>;

/**
 * An object of actions, such as a module, or a class. A class gets an instance for each request, and its constructor
 * gets the same context as the action.
 *
 * @example
 * const posts: Controller = { index: () => Response.json([]) };
 */
export type Controller<Types extends RouteTypes = UntypedRoutes> =
  Readonly<Record<string, Action<Types>>> | (new (context: ActionContext<Types>) => object) | object;

export type Controllers = Readonly<Record<string, object>>;

type AnyFunction = (...args: never[]) => unknown;

/** A function, or for Express a list of them, in which lists may nest. */
export type Handlers = AnyFunction | readonly Handlers[];

export const isFunction = (value: unknown): value is AnyFunction => typeof value === "function";

export function isHandlers(value: unknown): value is Handlers {
  return isFunction(value) || (Array.isArray(value) && value.every(isHandlers));
}

/** An empty list is more likely a controller's data than its action. */
const isActionOrList = (value: unknown): value is Handlers =>
  isHandlers(value) && (isFunction(value) || value.length > 0);

export interface EndpointName {
  readonly controller: string;
  readonly action: string;
}

/** The controller and the action that a match names. A constraint function sees `params`, but has no say in these. */
export function endpointName({ route, params }: Match): EndpointName {
  const { controller } = takesFromUrl(route, "controller") ? params : route.defaults;
  const { action } = takesFromUrl(route, "action") ? params : route.defaults;
  return { controller: String(controller), action: String(action ?? "index") };
}

/** Whether the URL chooses a route's controller or action, as under `:controller/:action`. */
export function takesFromUrl(route: Route, name: "controller" | "action"): boolean {
  return route.pattern.includes(name) && hasSegment(route.tokens, name);
}

/** A route and where it was drawn, to start a message with. */
export function describeRoute({ pattern, origin: { source } }: Route): string {
  return `The route ${pattern}${source ? ` (${showSource(source)})` : ""}`;
}

/**
 * The controller that a request's route leads to. One that is a class is made with `constructorArguments`.
 *
 * @throws `missing_controller`
 */
export function controllerFor(
  controllers: Controllers,
  route: Route,
  name: EndpointName,
  constructorArguments: readonly unknown[],
): object {
  const given = findController(controllers, name.controller);
  if (given) return typeof given === "function" ? Reflect.construct(given, constructorArguments) : given;
  const fix = didYouMean(name.controller, Object.keys(controllers)) || " Add it to the `controllers` option.";
  throw missing("missing_controller", route, name, `there is no controller "${name.controller}".${fix}`);
}

/**
 * That controller's action, to be called with the controller as `this`.
 *
 * @returns `undefined` if the URL chose a name that does not exist, which is the client's fault.
 * @throws `missing_action` if the route file chose it.
 */
export function actionOf<Found extends Handlers>(
  controller: object,
  route: Route,
  name: EndpointName,
  isAction: (value: unknown) => value is Found,
): Found | undefined {
  const actionFromUrl = takesFromUrl(route, "action");
  const action = findAction(controller, name.action, actionFromUrl);
  if (isAction(action)) return action;
  if (actionFromUrl || takesFromUrl(route, "controller")) return undefined;

  const method = camelize(name.action);
  const fix =
    didYouMean(
      method,
      actionNames(controller).filter((other) => other !== method),
    ) || " Add it, or leave the route out with `only` or `except`.";
  throw missing("missing_action", route, name, `that controller has no action "${method}".${fix}`);
}

function missing(
  code: "missing_controller" | "missing_action",
  route: Route,
  { controller, action }: EndpointName,
  problem: string,
): RoutingError {
  const message = `${describeRoute(route)} leads to ${controller}#${action}, but ${problem}`;
  return new RoutingError(code, message, { controller, action, source: route.origin.source });
}

/** `admin/blog_posts` finds `admin/blogPosts` too. */
export function findController(controllers: Controllers, name: string): object | undefined {
  return own(controllers, name) ?? own(controllers, camelize(name));
}

/**
 * `mark_read` finds `markRead` too. A name from the URL reaches only what the controller itself declares: nothing of
 * a base class, where helpers live, and nothing that starts with an underscore.
 */
export function findAction(controller: object, name: string, fromUrl: boolean): Handlers | undefined {
  if (name === "constructor" || (fromUrl && name.startsWith("_"))) return undefined;
  // An instance holds its fields, and its prototype holds the methods of its own class.
  const maxDepth = fromUrl ? 1 : Number.POSITIVE_INFINITY;
  let holder: object | undefined = controller;
  for (let depth = 0; holder && depth <= maxDepth; depth++) {
    const action = ownAction(controller, holder, name) ?? ownAction(controller, holder, camelize(name));
    if (action) return action;
    holder = prototypeOf(holder);
  }
  return undefined;
}

export function actionNames(controller: object): string[] {
  const names: string[] = [];
  for (let holder: object | undefined = controller; holder; holder = prototypeOf(holder)) {
    names.push(...Object.getOwnPropertyNames(holder));
  }
  return names.filter((name) => findAction(controller, name, false));
}

/** The action that `holder`, a controller or one of its prototypes, declares under a key. */
function ownAction(controller: object, holder: object, key: string): Handlers | undefined {
  const member = Object.getOwnPropertyDescriptor(holder, key);
  // Bundlers export a module's functions through enumerable getters. A class's getters are not enumerable, and not run.
  const value = member?.enumerable ? Reflect.get(controller, key) : member?.value;
  return isActionOrList(value) ? value : undefined;
}

/** An object's prototype, unless that is the `Object.prototype` of some realm. */
function prototypeOf(object: object): object | undefined {
  const parent: object | null = Object.getPrototypeOf(object);
  return parent === null || Object.hasOwn(parent, "isPrototypeOf") ? undefined : parent;
}
