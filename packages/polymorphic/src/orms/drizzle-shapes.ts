// Reads from a Drizzle query what its rows will be. Drizzle marks its objects with registered symbols, so that several
// copies of it can work together, and so this needs no import of it.

import { createInflector } from "@switchyard/router/internal";
import { cached, type Fields, isObject, isPlainObject } from "@switchyard/router/internal-utils";
import type { RowSettings, RowShape } from "./row-shape.ts";

const KIND: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:entityKind");
const NAME: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:OriginalName");
const COLUMNS: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:Columns");
const EXTRAS: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:ExtraConfigBuilder");
const EXTRA_COLUMNS: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:ExtraConfigColumns");

interface Table {
  readonly [NAME]: string;
  readonly [COLUMNS]: Readonly<Record<string, Column>>;
  /** Gives the indexes and constraints, from the table's third argument. */
  readonly [EXTRAS]?: (columns: unknown) => Readonly<Record<string, { readonly columns: readonly Column[] }>>;
  readonly [EXTRA_COLUMNS]: unknown;
}

interface Column {
  readonly name: string;
  readonly primary: boolean;
  readonly table: Table;
}

interface TableRelations {
  readonly columns: unknown;
  readonly relations: Readonly<Record<string, { readonly referencedTable: Table }>>;
}

/** What is read of a query's builder. */
export interface Query {
  /** Those of `db.query.posts.findMany()` have a table and a schema. */
  readonly table?: Table;
  readonly schema?: Readonly<Record<string, TableRelations>>;
  readonly config?: {
    readonly fields?: Fields;
    readonly returning?: readonly { readonly path: readonly string[]; readonly field: unknown }[];
  };
}

/** The name that Drizzle gives a value's class, which survives minifying. */
export const kindOf = (value: unknown): string => Object(Object(value).constructor)[KIND] ?? "";

const isTable = (value: unknown): value is Table => isObject(value) && COLUMNS in value;
const isColumn = (value: unknown): value is Column => isObject(value) && "columnType" in value && isTable(value.table);

/** Gives the shape of a query's rows, or `undefined` for a query that returns none. */
export function createShapeReader(settings: RowSettings): (query: Query) => RowShape | undefined {
  const { singularize } = createInflector();
  const ofTables = new WeakMap<Table, RowShape>();
  const withRelations = new WeakMap<Table, RowShape>();

  function tableShape(table: Table): RowShape {
    return cached(ofTables, table, () => {
      const { modelName = singularize(table[NAME]), primaryKey = keyFieldsOf(table) } = settings[table[NAME]] ?? {};
      return { modelName, primaryKey: primaryKey.length > 0 ? primaryKey : undefined, nested: new Map() };
    });
  }

  function relationalShape(table: Table, schema: readonly TableRelations[]): RowShape {
    const nested = new Map<string, RowShape>();
    const shape = { ...tableShape(table), nested };
    // Relations go in circles, so the shape is kept before it is complete.
    withRelations.set(table, shape);
    const relations = schema.find(({ columns }) => columns === table[COLUMNS])?.relations ?? {};
    for (const [field, { referencedTable }] of Object.entries(relations)) {
      nested.set(field, withRelations.get(referencedTable) ?? relationalShape(referencedTable, schema));
    }
    return shape;
  }

  /** A selection is a row of the one table whose key it holds. Totals, and a mix of two tables' keys, are no rows. */
  function selectionShape(selection: Fields): RowShape {
    const nested = new Map<string, RowShape>();
    const tables = new Map<string, Table>();
    for (const [field, value] of Object.entries(selection)) {
      if (isTable(value)) nested.set(field, tableShape(value));
      else if (isColumn(value)) tables.set(value.table[NAME], value.table);
      else if (isPlainObject(value)) nested.set(field, selectionShape(value));
    }
    const [owner, rival] = [...tables.values()].filter((table) => holdsKey(selection, table));
    return owner && !rival ? { ...tableShape(owner), nested } : { modelName: undefined, nested };
  }

  function holdsKey(selection: Fields, table: Table): boolean {
    const keyFields = [tableShape(table).primaryKey ?? Object.keys(table[COLUMNS])].flat();
    return keyFields.every((field) => {
      const column = selection[field];
      return isColumn(column) && column.table[NAME] === table[NAME] && column.name === table[COLUMNS][field]?.name;
    });
  }

  return ({ table, schema, config }) => {
    if (table && schema) return withRelations.get(table) ?? relationalShape(table, Object.values(schema));
    if (config?.fields) return selectionShape(config.fields);
    const returned = config?.returning?.map(({ path, field }) => [path.join("."), field]);
    return returned && selectionShape(Object.fromEntries(returned));
  };
}

/** The fields of a table's primary key, whether a column or a constraint declares it. */
function keyFieldsOf(table: Table): string[] {
  const columns = Object.entries(table[COLUMNS]);
  const extras = Object.values(table[EXTRAS]?.(table[EXTRA_COLUMNS]) ?? {});
  const constraint = extras.find((extra) => kindOf(extra).endsWith("PrimaryKeyBuilder"));
  const key = constraint?.columns ?? Object.values(table[COLUMNS]).filter(({ primary }) => primary);
  return key.flatMap(({ name }) => columns.find(([, column]) => column.name === name)?.[0] ?? []);
}
