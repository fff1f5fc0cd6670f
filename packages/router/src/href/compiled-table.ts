import { BoundedMap } from "../support/bounded-map.ts";
import { cached, lazy } from "../support/objects.ts";
import { hostParams, type Route } from "../table/route.ts";
import { helperStem, type Table } from "../table/table.ts";
import { segmentsOf } from "../table/tokens.ts";
import type { Template } from "./template.ts";
import { isUrlOption } from "./url-options.ts";

/** A table with its routes' templates. All route sets that are made from the table share it. */
export interface CompiledTable {
  readonly table: Table;
  /** The table's routes, with each localized one in its first locale only. */
  readonly routes: () => readonly Route[];
  /** The route with a name, in snake case or in camel case. */
  readonly named: (name: string) => Route | undefined;
  readonly template: (route: Route) => Template;
  /** Holds the indexes that `indexOn` makes. */
  readonly indexes: Map<unknown, unknown>;
}

export function createCompiledTable(table: Table, template: (route: Route) => Template): CompiledTable {
  const named = new BoundedMap<string, Route | undefined>();
  const findNamed = (name: string): Route | undefined => {
    const found = table.named.get(helperStem(name));
    // A listing may have both `step_1` and `step1`, so the exact name comes first.
    return (found && found.name !== name && table.list.find((route) => route.name === name)) || found;
  };
  return {
    table,
    routes: lazy(() => table.list.filter((route) => firstVersionOf(table, route) === route)),
    named: (name) => cached(named, name, findNamed),
    template,
    indexes: new Map(),
  };
}

/**
 * Makes a function that builds an index of a table once, and keeps it with the table. A bundle then holds only the
 * indexes that it reads, which a member of `CompiledTable` for each would not allow.
 */
export function indexOn<Index>(build: (compiled: CompiledTable) => Index): (compiled: CompiledTable) => Index {
  return (compiled) => (compiled.indexes.get(build) ?? cached(compiled.indexes, build, () => build(compiled))) as Index;
}

/** A localized route in its first locale, and any other route itself. */
export function firstVersionOf({ translations }: Table, route: Route): Route {
  const [first = route] = translations.get(route)?.values() ?? [];
  return first;
}

/** The keys that a table has as segments, as a tenant or as its locale. */
export const segmentKeysOf: (compiled: CompiledTable) => readonly string[] = /* @__PURE__ */ indexOn(({ table }) => {
  const names = table.list.flatMap((route) => [
    ...segmentsOf(route.tokens).map(({ name }) => name),
    ...hostParams(route),
    ...(table.strict || route.locale ? ["locale"] : []),
  ]);
  const keys = table.paramCase === "camel" ? [...names, ...names.map(helperStem)] : names;
  return [...new Set(keys)].filter((key) => key !== "format" && !isUrlOption(key));
});
