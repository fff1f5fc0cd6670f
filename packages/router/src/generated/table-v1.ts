import { compileTable } from "../href/compile-table.ts";
import type { RouteTable, RouteTypes } from "../route-set/types.ts";
import { createInflector } from "../support/inflection/english.ts";
import { generatedTable } from "./generated-table.ts";
import { readTable, type StoredRoute, type StoredSettings } from "./stored-table.ts";
import type { DefaultsReaderV1 } from "./url-defaults.ts";

/** Format 1 stores the routes as they were drawn, so they are compiled where the table is used. */
interface TableV1 extends StoredSettings {
  readonly routes: readonly StoredRoute[];
}

/**
 * The `table` of a generated file of format 1.
 *
 * @example
 * export const table = tableV1<AppRoutes>(json, () => readDefaults?.());
 */
export function tableV1<Types extends RouteTypes>(json: string, readDefaults?: DefaultsReaderV1): RouteTable<Types> {
  const read = (data: TableV1) => compileTable(readTable(data.routes, data, createInflector(data.inflections)));
  return generatedTable(1, () => read(JSON.parse(json)), readDefaults);
}
