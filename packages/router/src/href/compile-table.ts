import { cached } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { compileRoute, createModules } from "./compile-route.ts";
import { type CompiledTable, createCompiledTable } from "./compiled-table.ts";
import { describeRoute } from "./describe-route.ts";
import type { Template } from "./template.ts";

/** A table whose routes are each compiled on first use. */
export function compileTable(table: Table): CompiledTable {
  const templates = new Map<Route, Template>();
  const modules = createModules();
  const compile = (route: Route): Template => compileRoute(describeRoute(table, route), modules);
  return createCompiledTable(table, (route) => cached(templates, route, compile));
}
