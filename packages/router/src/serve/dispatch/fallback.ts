// What `fallback` gets: the requests that an app which is only partly written cannot answer yet.
import { Recognizer } from "../../recognize/recognizer.ts";
import { BOUND, type BoundTable, boundTableOf, isRouteSet } from "../../route-set/bound-table.ts";
import { camelize } from "../../support/inflection/case.ts";
import type { Route } from "../../table/route.ts";
import { isStub } from "../../table/stub.ts";
import { hasSegment } from "../../table/tokens.ts";
import { copyRequest, withUrl } from "../http/copy-request.ts";
import type { Chain } from "../run/chain.ts";
import { type Controllers, findAction, findController, takesFromUrl } from "../run/controllers.ts";
import { allRoutes, type Destination, stepsTo } from "./destination.ts";
import { type Decision, Dispatcher } from "./dispatcher.ts";

/** Whether a request is the fallback's. It takes a dispatcher's decision, and then what the dispatcher was given. */
type FallbackTest = (decision: Decision, ...asked: Parameters<Dispatcher["decide"]>) => boolean;

export function fallbackTest(
  bound: BoundTable,
  controllers: Controllers,
  chainOf: (destination: Destination) => Chain<unknown>,
): FallbackTest {
  const opened = new Set<Route>();
  const hasStubs = allRoutes(bound.table.list).some(hasStubbedConstraint);
  const ifStubsAccepted = hasStubs ? new Dispatcher(withStubsOpened(bound, opened), controllers) : undefined;
  return (decision, ...asked) => {
    if (decision.kind !== "run") return decision.kind !== "respond";
    if (!isWritten(chainOf(decision.destination), controllers)) return true;
    // A stubbed constraint refuses every request, but the real one might have taken this one from a later route.
    const other = ifStubsAccepted?.decide(...asked);
    return other?.kind === "run" && stepsTo(other.destination).some(({ match }) => opened.has(match.route));
  };
}

function hasStubbedConstraint({ predicates, constraints }: Route): boolean {
  return predicates.some(isStub) || Object.values(constraints).some(isStub);
}

/** A copy of a table, for matching alone, whose stubbed constraints accept everything. Those routes join `opened`. */
function withStubsOpened(bound: BoundTable, opened: Set<Route>): BoundTable {
  const list = bound.table.list.map((route) => {
    const inner = isRouteSet(route.to) && withStubsOpened(boundTableOf(route.to), opened);
    const constraints = Object.entries(route.constraints).flatMap(([key, constraint]) => {
      if (!isStub(constraint)) return [[key, constraint]];
      return hasSegment(route.tokens, key) ? [[key, /.+/]] : [];
    });
    const copy = {
      ...route,
      ...(inner && { to: { [BOUND]: inner, list: inner.table.list } }),
      constraints: Object.fromEntries(constraints),
      predicates: route.predicates.filter((predicate) => !isStub(predicate)),
    };
    if (hasStubbedConstraint(route)) opened.add(copy);
    return copy;
  });
  const table = { ...bound.table, list };
  return { ...bound, table, recognizer: new Recognizer(table) };
}

function isWritten({ destination, layers, action: name }: Chain<unknown>, controllers: Controllers): boolean {
  const { route } = destination.match;
  if (isStub(route.to) || layers.some(({ middleware }) => isStub(middleware))) return false;
  if (!name) return true;
  const controller = findController(controllers, name.controller);
  if (!controller) return false;
  const isClass = typeof controller === "function";
  const action = findAction(isClass ? controller.prototype : controller, name.action, takesFromUrl(route, "action"));
  if (action) return !isStub(action);
  return isClass && mayHaveField(controller, name.action);
}

/** A field as it is written, as a constructor assigns it, and as compilers lower it. */
const FIELD = /(?:this\.|[;{}]\s*|^\s*)([\w$]+)\s*=(?![=>])|\(this,\s*["']([\w$]+)["']/gm;

/**
 * An action may be a field, which only an instance has. No constructor may run before the guards, so this goes by the
 * source of the class. If it is wrong about a name, the request stays here, behind its guards.
 */
function mayHaveField(controller: unknown, action: string): boolean {
  if (typeof controller !== "function") return false;
  const names = [action, camelize(action)];
  const fields = [...Function.prototype.toString.call(controller).matchAll(FIELD)];
  return (
    fields.some(([, written, lowered]) => names.includes(written ?? lowered ?? "")) ||
    mayHaveField(Object.getPrototypeOf(controller), action)
  );
}

/**
 * A request as it came, with its own verb and under `url`.
 *
 * @param current What the handler has made of it. Once a form is searched for `_method`, only this may have the body.
 */
export function asItCame(given: Request, current: Request, url: string): Request {
  return current.body === given.body ? withUrl(given, url).request : copyRequest(given, { url, body: current.body });
}
