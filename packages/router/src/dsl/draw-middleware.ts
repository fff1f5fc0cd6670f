import { refuseOption } from "../support/check-options.ts";
import { camelize, underscore } from "../support/inflection/case.ts";
import { didYouMean } from "../support/suggest.ts";
import { isSameAction, selectMiddleware } from "../table/middleware.ts";
import { type MiddlewareRule, mountedRoutes, type Route } from "../table/route.ts";
import { hasSegment } from "../table/tokens.ts";
import type { Drawing } from "./drawing.ts";
import { EMPTY_LIST } from "./merge.ts";
import type { UseOptions } from "./options.ts";
import { changeScope } from "./scope.ts";

/** Draws a `use` block, and then checks that its `only` and `except` name actions of that block. */
export function drawUse(
  drawing: Drawing,
  middleware: Route["middleware"],
  options: UseOptions,
  block: () => void,
): void {
  const only = options.only === undefined ? undefined : Object.freeze([options.only].flat());
  const except = [options.except ?? []].flat();
  if (only?.length === 0) refuseOption("only", 'An empty "only" would never run the middleware. List its actions.');
  const rule: MiddlewareRule = Object.freeze({
    middleware: Object.freeze(middleware),
    only,
    except: except.length > 0 ? Object.freeze(except.flatMap(spellingsOf)) : undefined,
  });
  const scope = changeScope(drawing.scope, { middleware: Object.freeze([...drawing.scope.middleware, rule]) });
  const routes = drawing.collect(() => drawing.within(scope, block));
  refuseUnknownActions("only", only ?? [], routes);
  refuseUnknownActions("except", except, routes);
}

/** A route file may name an action as its route does (`mark_read`) or as its controller does (`markRead`). */
function spellingsOf(action: string): string[] {
  const snakeCase = underscore(action);
  return [...new Set([action, snakeCase, camelize(snakeCase)])];
}

function refuseUnknownActions(option: string, names: readonly string[], routes: readonly Route[]): void {
  if (names.length === 0) return;
  const actionRoutes = withMounted(routes).filter(({ kind }) => kind === "action");
  // An `:action` segment may lead to any name.
  if (actionRoutes.some(({ tokens }) => hasSegment(tokens, "action"))) return;
  const actions = [...new Set(actionRoutes.map(({ defaults }) => `${defaults.action}`))];
  for (const name of names) {
    if (actions.some((action) => isSameAction(action, name))) continue;
    const known = actions.length > 0 ? ` It has ${actions.join(", ")}.` : " It has no controller's actions.";
    const hint = didYouMean(name, actions) || known;
    refuseOption(option, `"${option}" of use() names "${name}", which is no action in its block.${hint}`);
  }
}

function withMounted(routes: readonly Route[]): Route[] {
  return routes.flatMap((route) => [route, ...withMounted(mountedRoutes(route) ?? [])]);
}

/** A route's middleware. Where only a request can tell the action, it is all that may run, and the rules are kept. */
export function middlewareOf(
  rules: readonly MiddlewareRule[],
  route: Pick<Route, "kind" | "to" | "tokens" | "defaults">,
): Pick<Route, "middleware" | "actionRules"> {
  if (rules.length === 0) return NO_MIDDLEWARE;
  const isAction = route.kind === "action";
  const actionVaries = isAction ? hasSegment(route.tokens, "action") : mountedRoutes(route) !== undefined;
  const action = isAction && !actionVaries ? route.defaults.action : undefined;
  const waits = actionVaries && rules.some(({ only, except }) => only || except);
  return {
    middleware: Object.freeze(selectMiddleware(rules, action)),
    actionRules: waits ? Object.freeze({ middleware: rules }) : undefined,
  };
}

const NO_MIDDLEWARE = { middleware: EMPTY_LIST, actionRules: undefined };
