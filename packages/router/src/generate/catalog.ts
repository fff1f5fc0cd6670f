import { cached, lazy } from "../objects.ts";
import type { Route } from "../routes/route.ts";
import type { Table } from "../routes/table.ts";
import { buildTemplate } from "./build-template.ts";
import type { Template } from "./template.ts";

/** What generation works out about a table, on first use and once for all of its views. */
export interface Catalog {
  readonly table: Table;
  readonly template: (route: Route) => Template;
  /** The action routes that might lead to a controller, in the order drawn. */
  readonly routesOf: (controller: unknown) => readonly Route[];
  /** What `create` makes of this catalog, made once. Later stages keep their caches here, and so need no global. */
  readonly memo: <T>(create: (catalog: Catalog) => T) => T;
}

export function createCatalog(table: Table): Catalog {
  const templates = new Map<Route, Template>();
  const index = lazy(() => {
    const dynamic: Route[] = [];
    const byController = new Map<unknown, Route[]>();
    for (const route of table.list.filter(({ kind }) => kind === "action")) {
      const lists = /:controller\b/.test(route.pattern)
        ? [dynamic, ...byController.values()]
        : [cached(byController, route.defaults.controller, () => [...dynamic])];
      for (const list of lists) list.push(route);
    }
    return { dynamic, byController };
  });
  const memos = new Map<unknown, unknown>();
  const catalog: Catalog = {
    table,
    memo: <T>(create: (catalog: Catalog) => T) => cached(memos, create, () => create(catalog)) as T,
    template: (route) => cached(templates, route, buildTemplate),
    routesOf: (controller) => index().byController.get(controller) ?? index().dynamic,
  };
  return catalog;
}
