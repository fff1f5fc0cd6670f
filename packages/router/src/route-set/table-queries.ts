// A table's query schemas, as data.
import type { QuerySpelling, spellQuery } from "../href/query-spelling.ts";
import type { Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";

/** A route's schema, and what follows from it and the `query` setting. Generated files hold these. */
export interface QueryDescription {
  /** A JSON Schema, so that a generated `table` answers as its route set does. */
  readonly schema: unknown;
  /** The lists for which `tags[]` must be written when they are empty. */
  readonly markedLists?: readonly string[] | undefined;
  readonly spelling?: QuerySpelling | undefined;
}

export interface TableQueries {
  describe(route: Route): QueryDescription | undefined;
  /** Set if there is a `query` setting, so that no other table's links bundle it. */
  readonly spellQuery: typeof spellQuery | undefined;
  /** The mounted sets that have schemas. */
  readonly mounts: ReadonlyMap<Route, TableQueries & Pick<Table, "list" | "defaultUrlOptions">>;
}
