// `queryParams` may come before or after the routes that it is for, so schemas are put on routes when all are drawn.
import { cached } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import { isSameAction } from "../table/middleware.ts";
import { jsonSchemaOf } from "../table/query-rule.ts";
import type { Route } from "../table/route.ts";
import { helperStem, showSource, type Table } from "../table/table.ts";
import { hasSegment } from "../table/tokens.ts";
import { qualify } from "./build-route.ts";
import type { DeclaredQuery } from "./drawing.ts";
import { extendName } from "./scope.ts";
import { withSourceInErrors } from "./source-location.ts";

/** A table in which each route has the schema that was declared for it. */
export function withQueries(table: Table, queries: readonly DeclaredQuery[]): Table {
  if (queries.length === 0) return table;
  const byController = new Map<unknown, Route[]>();
  for (const route of table.list.filter(hasFixedAction)) {
    cached(byController, route.defaults.controller, () => []).push(route);
  }
  const declared = new Map<Route, DeclaredQuery>();
  for (const query of queries) {
    withSourceInErrors(query.site, () => {
      for (const route of routesFor(query, table, byController)) {
        const earlier = cached(declared, route, () => query);
        if (!isSameQuery(earlier, query)) refuseSecond(query, earlier);
      }
    });
  }

  const copies = new Map<Route, Route>();
  for (const [route, { rule }] of declared) {
    copies.set(route, Object.freeze({ ...route, actionRules: Object.freeze({ ...route.actionRules, query: rule }) }));
  }
  const copyOf = (route: Route): Route => copies.get(route) ?? route;
  const withCopies = (routes: ReadonlyMap<string, Route>): Map<string, Route> =>
    new Map([...routes].map(([key, route]) => [key, copyOf(route)]));
  // The versions of a localized route share one map.
  const versions = new Map<ReadonlyMap<string, Route>, Map<string, Route>>();
  return Object.freeze({
    ...table,
    list: Object.freeze(table.list.map(copyOf)),
    named: withCopies(table.named),
    translations: new Map(
      [...table.translations].map(([one, all]) => [copyOf(one), cached(versions, all, withCopies)]),
    ),
  });
}

const hasFixedAction = ({ kind, tokens }: Route): boolean =>
  kind === "action" && !hasSegment(tokens, "controller") && !hasSegment(tokens, "action");

function routesFor(
  { target, scope }: DeclaredQuery,
  table: Table,
  byController: ReadonlyMap<unknown, readonly Route[]>,
): readonly Route[] {
  const routesTo = (controller: unknown, action: unknown): Route[] =>
    (byController.get(controller) ?? []).filter(({ defaults }) => isSameAction(`${defaults.action}`, `${action}`));
  const refuse = (problem: string): never => {
    throw new RoutingError("invalid_route", `queryParams() names "${target}", ${problem}`, { name: target });
  };

  const hash = target.indexOf("#");
  const given = hash > 0 ? target.slice(0, hash) : scope.inherited.controller;
  const controller = typeof given === "string" ? qualify(given, scope.module, table.inflector) : undefined;
  const action = target.slice(hash + 1);
  const routes = routesTo(controller, action);
  if (routes.length > 0) return routes;
  if (hash !== -1 || scope.resources.length > 0) {
    const actions = [...new Set(byController.get(controller)?.map(({ defaults }) => `${defaults.action}`))];
    const hint =
      actions.length > 0
        ? didYouMean(action, actions) || ` That controller has ${actions.join(", ")}.`
        : didYouMean(`${controller}`, [...byController.keys()].map(String));
    return refuse(`but no route leads to ${controller}#${action}.${hint}`);
  }

  const [route] = [extendName(scope.namePrefix, target) ?? target, target].flatMap(
    (name) => table.named.get(helperStem(name)) ?? [],
  );
  if (!route) {
    const names = [...table.named.values()].map(({ name }) => `${name}`);
    return refuse(`which is no route.${didYouMean(target, names) || ` Give a route's name, or "controller#action".`}`);
  }
  if (route.kind === "app" && !route.anchored) refuse("which is a mount. Declare the query in the app that it mounts.");
  if (hasFixedAction(route)) return routesTo(route.defaults.controller, route.defaults.action);
  return [...(table.translations.get(route)?.values() ?? [route])];
}

/** A concern runs once for each resource that has it, and may make its schema anew each time. */
function isSameQuery(a: DeclaredQuery, b: DeclaredQuery): boolean {
  const textOf = ({ rule, site }: DeclaredQuery): string =>
    JSON.stringify([site(), jsonSchemaOf(rule.schema, "input")]);
  return a.rule.schema === b.rule.schema || textOf(a) === textOf(b);
}

function refuseSecond({ target }: DeclaredQuery, { site }: DeclaredQuery): never {
  const earlier = site();
  const where = earlier ? `, from ${showSource(earlier)}` : "";
  const message = `"${target}" already has a query schema${where}. One schema covers every route to an action, so keep one.`;
  throw new RoutingError("invalid_route", message, { name: target, earlier });
}
