// Reads from a Drizzle query what its rows will be. Drizzle marks its objects with registered symbols, so that several
// copies of it can work together, and so this needs no import of it.

import { createInflector, type Fields, isObject, isPlainObject } from "@switchyard/router/internal";
import type { RowSettings, RowShape } from "./row-shape.ts";

const KIND: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:entityKind");
const NAME: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:OriginalName");
const ALIAS: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:Name");
const COLUMNS: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:Columns");
const EXTRAS: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:ExtraConfigBuilder");
const EXTRA_COLUMNS: unique symbol = /* @__PURE__ */ Symbol.for("drizzle:ExtraConfigColumns");

interface Table {
  readonly [NAME]: string;
  readonly [ALIAS]: string;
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
  /** Drizzle 0.45 knows an entry by its columns, and 1.0 by its table. */
  readonly columns?: unknown;
  readonly table?: Table;
  readonly relations: Readonly<Record<string, { readonly referencedTable?: Table; readonly targetTable?: unknown }>>;
}

interface Subquery {
  readonly alias?: string | undefined;
  readonly sql?: Sql | undefined;
}

/** A piece of SQL: a list of pieces, a text, a table, a column, a subquery or a view. */
interface Sql {
  readonly queryChunks?: readonly (Sql | undefined)[];
  readonly value?: unknown;
  readonly _?: Subquery;
}

/** What is read of a query's builder. */
export interface Query {
  /** Those of `db.query.posts.findMany()` have a table and a schema. */
  readonly table?: Table;
  readonly schema?: Readonly<Record<string, TableRelations>>;
  readonly config?: {
    readonly fields?: Fields;
    readonly table?: Sql;
    readonly joins?: readonly { readonly table: Sql }[];
    readonly setOperators?: readonly { readonly rightSelect: Query }[];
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
    const known = ofTables.get(table);
    if (known) return known;
    // Only a key that the app gives comes before a row's `id`.
    const inferredKey = Object.assign(keyFieldsOf(table), { isInferred: true });
    const { modelName = singularize(table[NAME]), primaryKey = inferredKey } = settings[table[NAME]] ?? {};
    const shape = { modelName, primaryKey: primaryKey.length > 0 ? primaryKey : undefined, nested: new Map() };
    ofTables.set(table, shape);
    return shape;
  }

  function relationalShape(table: Table, schema: readonly TableRelations[]): RowShape {
    const nested = new Map<string, RowShape>();
    const shape = { ...tableShape(table), nested };
    // Relations go in circles, so the shape is kept before it is complete.
    withRelations.set(table, shape);
    const entry = schema.find((one) => one.table === table || one.columns === table[COLUMNS]);
    for (const [field, { referencedTable, targetTable = referencedTable }] of Object.entries(entry?.relations ?? {})) {
      // A relation may lead to a view.
      if (!isTable(targetTable)) continue;
      nested.set(field, withRelations.get(targetTable) ?? relationalShape(targetTable, schema));
    }
    return shape;
  }

  /** `select({ id: posts.id })` gives posts. With no table's primary key, or with two tables', a row has no model. */
  function selectionShape(selection: Fields, mixedSources: readonly unknown[] = []): RowShape {
    const nested = new Map<string, RowShape>();
    const tables = new Map<string, Table>();
    for (const [field, value] of Object.entries(selection)) {
      if (isTable(value)) nested.set(field, tableShape(value));
      else if (isPlainObject(value)) nested.set(field, selectionShape(value, mixedSources));
      else if (isColumn(value) && !mixedSources.includes(value.table[ALIAS]))
        tables.set(value.table[NAME], value.table);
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

  function selectShape({ config: { fields = {}, table, joins = [], setOperators = [] } = {} }: Query): RowShape {
    const mixed = [table, ...joins.map((join) => join.table)].filter(mixesTables);
    const own = selectionShape(
      fields,
      mixed.map((source) => subqueryOf(source)?.alias),
    );
    return setOperators.reduce((shape, { rightSelect }) => commonShape(shape, selectShape(rightSelect)), own);
  }

  return (query) => {
    const { table, schema, config } = query;
    if (isTable(table) && schema) return withRelations.get(table) ?? relationalShape(table, Object.values(schema));
    if (config?.fields) return selectShape(query);
    const returned = config?.returning?.map(({ path, field }) => [path.join("."), field]);
    return returned && selectionShape(Object.fromEntries(returned));
  };
}

/** What is known of a row that may come from either side of a `union`, an `intersect` or an `except`. */
function commonShape(left: RowShape, right: RowShape): RowShape {
  const nested = new Map<string, RowShape>();
  for (const [field, inner] of left.nested) {
    const other = right.nested.get(field);
    if (other) nested.set(field, commonShape(inner, other));
  }
  return left.modelName === right.modelName ? { ...left, nested } : { modelName: undefined, nested };
}

/** A view is a model of its own. Drizzle's proxies for a view and an alias throw when they are asked for `_`. */
const subqueryOf = (source: Sql | undefined): Subquery | undefined =>
  Object.hasOwn(Object(source), "_") ? source?._ : undefined;

function isSetOperator(chunk: Sql | undefined): boolean {
  const text = chunk?.queryChunks?.[0] ?? chunk;
  return kindOf(text) === "StringChunk" && /^(union|intersect|except) /.test(`${text?.value}`);
}

/** Whether a subquery is, say, a `union` of posts and pages. Its fields name only the first, so its SQL is read. */
function mixesTables(source: Sql | undefined): boolean {
  const chunks = subqueryOf(source)?.sql?.queryChunks ?? [];
  const operator = chunks.findIndex(isSetOperator);
  if (operator === -1) return chunks.some(mixesTables);
  const tablesOf = (side: typeof chunks): string => [...new Set(side.flatMap(tablesIn))].join();
  return tablesOf(chunks.slice(0, operator)) !== tablesOf(chunks.slice(operator));
}

function tablesIn(chunk: Sql | undefined): string[] {
  const inner = (subqueryOf(chunk)?.sql ?? chunk)?.queryChunks;
  if (Array.isArray(inner)) return inner.flatMap(tablesIn);
  if (isColumn(chunk)) return [chunk.table[NAME]];
  return isTable(chunk) ? [chunk[NAME]] : [];
}

/** The fields of a table's primary key, whether a column or a constraint declares it. */
function keyFieldsOf(table: Table): string[] {
  const columns = Object.entries(table[COLUMNS]);
  const extras = Object.values(table[EXTRAS]?.(table[EXTRA_COLUMNS]) ?? {});
  const constraint = extras.find((extra) => kindOf(extra).endsWith("PrimaryKeyBuilder"));
  const key = constraint?.columns ?? Object.values(table[COLUMNS]).filter(({ primary }) => primary);
  return key.flatMap(({ name }) => columns.find(([, column]) => column.name === name)?.[0] ?? []);
}
