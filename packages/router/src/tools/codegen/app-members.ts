// The members of `AppRoutes` from which serve/types/app-types.ts works out each action's `records` and `locals`.

import { loaderNames, loadingRoutes } from "../../serve/load/loaders.ts";
import { takesFromUrl } from "../../serve/run/controllers.ts";
import { cached } from "../../support/objects.ts";
import { middlewareFor } from "../../table/middleware.ts";
import type { Route } from "../../table/route.ts";
import type { SelectedTable } from "./select-routes.ts";
import { memberBlock, quote, typeKey, union } from "./syntax.ts";

/** What one route runs before an action or a loader. */
interface Before {
  readonly middleware: readonly string[];
  readonly records: readonly string[];
}

/** @param outermost The module's own table. A mounted set's routes run the loaders and middleware of its mounts too. */
export function appMembers(table: SelectedTable, outermost: SelectedTable): string[] {
  const { list } = table;
  const [own, kept] = [new Set(list), new Set(selectedRoutes(outermost))];
  const loading = loadingRoutes(outermost.list).filter(
    (routes) => routes.every((route) => kept.has(route)) && routes.some((route) => own.has(route)),
  );
  const names = [...selectedRoutes(table), ...loading.flat()].flatMap(({ middleware }) => middleware.filter(isName));
  return [
    `middleware: ${union(names.map(quote))}`,
    `loaders: ${loadersType(loading)}`,
    `common: ${commonType(list, loading)}`,
  ];
}

const selectedRoutes = ({ list, mounted }: SelectedTable): Route[] => [
  ...list,
  ...[...mounted.values()].flatMap(selectedRoutes),
];
const isName = (middleware: unknown): middleware is string => typeof middleware === "string";
const lastOf = (routes: readonly Route[]): Route => routes.at(-1) as Route;

function loadersType(loading: readonly (readonly Route[])[]): string {
  const loaders = new Map<string, Before[]>();
  for (const routes of loading) {
    const { middleware, records } = before(routes);
    for (const [index, name] of records.entries()) {
      cached(loaders, name, () => []).push({ middleware, records: records.slice(0, index) });
    }
  }
  return memberBlock([...loaders].map(([name, all]) => `${typeKey(name)}: [${inCommon(all)}]`));
}

function commonType(list: readonly Route[], loading: readonly (readonly Route[])[]): string {
  const toActions = loading.filter((routes) => lastOf(routes).kind === "action");
  const isOpen = (route: Route): boolean => takesFromUrl(route, "controller") || takesFromUrl(route, "action");
  const open = toActions.filter((routes) => isOpen(lastOf(routes)));
  const controllers = new Map(list.map(({ defaults }) => [defaults.controller, new Map<string, Before[]>()]));
  for (const routes of toActions) {
    const { controller, action } = lastOf(routes).defaults;
    const actions = controllers.get(controller);
    if (actions && !isOpen(lastOf(routes))) cached(actions, String(action), () => []).push(before(routes));
  }
  return memberBlock(
    [...controllers].flatMap(([controller, actions]) => {
      const others = open.filter((routes) => mayLeadTo(lastOf(routes), controller)).map(loaderNames);
      const entries = new Map<string, string[]>();
      for (const [action, own] of actions) {
        // A route such as `:controller/:action` runs the middleware of the action's own routes, but not their loaders.
        const all = [...own, ...others.map((records) => ({ middleware: own[0]?.middleware ?? [], records }))];
        if (all.some(({ middleware, records }) => middleware.length + records.length > 0)) {
          cached(entries, inCommon(all), () => []).push(quote(action));
        }
      }
      const types = [...entries].map(([common, names]) => `[${common}, ${union(names)}]`);
      return types.length > 0 ? `${typeKey(String(controller))}: ${union(types)}` : [];
    }),
  );
}

const mayLeadTo = (route: Route, controller: unknown): boolean =>
  takesFromUrl(route, "controller") || route.defaults.controller === controller;

function before(routes: readonly Route[]): Before {
  const last = lastOf(routes);
  const certain = (route: Route): Route["middleware"] => {
    if (last.kind !== "action") return middlewareFor(route, undefined);
    if (!takesFromUrl(last, "action")) return middlewareFor(route, last.defaults.action);
    const rules = route.actionRules?.middleware;
    return rules?.flatMap(({ middleware, only, except }) => (only || except ? [] : middleware)) ?? route.middleware;
  };
  return { middleware: routes.flatMap(certain).filter(isName), records: loaderNames(routes) };
}

/** The middleware and the records that every route has, and the records that only some have. */
function inCommon(all: readonly Before[]): string {
  const inEvery = (key: keyof Before): string[] =>
    (all[0]?.[key] ?? []).filter((name) => all.every((one) => one[key].includes(name)));
  const records = inEvery("records");
  const someRecords = all.flatMap((one) => one.records).filter((name) => !records.includes(name));
  return [inEvery("middleware"), records, someRecords].map((names) => union(names.map(quote))).join(", ");
}
