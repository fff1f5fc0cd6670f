import { BoundedMap } from "../support/bounded-map.ts";
import { cached, lazy } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import { helperStem, type Table } from "../table/table.ts";
import { buildTemplate } from "./build-template.ts";
import { type CompiledRoute, compileRoute } from "./compile-route.ts";
import type { Template } from "./template.ts";

/** What is worked out about a table, on first use and once for all of its views. */
export interface Catalog {
  readonly table: Table;
  /** The table's routes, with each localized one in its first locale only. */
  readonly routes: () => readonly Route[];
  /** The route with a name, in snake case or in camel case. */
  readonly named: (name: string) => Route | undefined;
  readonly template: (route: Route) => Template;
  readonly compiled: (route: Route) => CompiledRoute;
  /** What `create` makes of this catalog, made once. Later stages keep their caches here, and so need no global. */
  readonly memo: <T>(create: (catalog: Catalog) => T) => T;
}

export function createCatalog(table: Table): Catalog {
  const compiled = new Map<Route, CompiledRoute>();
  const named = new BoundedMap<string, Route | undefined>();
  const memos = new Map<unknown, unknown>();
  const compile = (route: Route): CompiledRoute => compileRoute(buildTemplate(table, route));
  const findNamed = (name: string): Route | undefined => table.named.get(helperStem(name));
  const catalog: Catalog = {
    table,
    routes: lazy(() => table.list.filter((route) => firstVersionOf(table, route) === route)),
    named: (name) => cached(named, name, findNamed),
    template: (route) => catalog.compiled(route).template,
    compiled: (route) => cached(compiled, route, compile),
    memo: <T>(create: (catalog: Catalog) => T) =>
      (memos.get(create) ?? cached(memos, create, () => create(catalog))) as T,
  };
  return catalog;
}

/** A localized route in its first locale, and any other route itself. */
export function firstVersionOf({ translations }: Table, route: Route): Route {
  const [first = route] = translations.get(route)?.values() ?? [];
  return first;
}
