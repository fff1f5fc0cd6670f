import { describe, isObject } from "@switchyard/router/internal";
import type { NamedDatabase } from "../types/drizzle-types.ts";
import { createShapeReader, kindOf, type Query } from "./drizzle-shapes.ts";
import { checkSettings, nameResult, type RowSettings, type RowShape, refuse } from "./row-shape.ts";

type Method = (...args: unknown[]) => unknown;
type ShapeReader = (query: Query) => RowShape | undefined;

const HOLDS_DATABASE = /^\$(primary|replicas?)$/;
const STARTS_QUERY = /^(select|selectDistinct|selectDistinctOn|insert|update|delete)$/;
const AWAITS_QUERY = /^(then|catch|finally)$/;
const RUNS_QUERY = /^(execute|all|get|sync)$/;
const BUILDER_KIND = /Select|Insert|Update|Delete|RelationalQuery/;

/**
 * Wraps a Drizzle database so that each row that it returns knows its model, as if it had gone through `model()`. That
 * holds for relations, joins and transactions. The rows' fields and JSON stay the same. A model goes by its table's name
 * in SQL.
 *
 * @example
 * const db = nameRows(drizzle(client, { schema }));
 * const [post] = await db.select().from(posts);
 * polymorphicPath(post); // "/posts/1"
 */
export function nameRows<
  Database extends { readonly select: unknown },
  const Settings extends RowSettings = Record<never, never>,
>(database: Database, settings?: Settings): NamedDatabase<Database, Settings> & Database;
export function nameRows(database: { readonly select: unknown }, settings: RowSettings = {}): object {
  if (typeof database?.select !== "function") refuse(`takes a Drizzle database, not ${describe(database)}.`);
  checkSettings(settings);
  return wrapDatabase(database, createShapeReader(settings));
}

/** Drizzle has no hook for results, so all that can lead to rows is wrapped: `db.select()`, `db.query` and the rest. */
function wrapDatabase<Database extends object>(database: Database, shapeOf: ShapeReader): Database {
  // A proxy may not replace a read-only property of its own target, which `$primary` is in Drizzle 1.0.
  const isFixed = Object.getOwnPropertyDescriptor(database, "$primary")?.configurable === false;
  return intercept<Database>(isFixed ? Object.create(database) : database, (key, value) => {
    if (key === "query" && isObject(value)) {
      return intercept(value, (_table, finder) => (isObject(finder) ? wrapQuery(finder, shapeOf) : finder));
    }
    if (HOLDS_DATABASE.test(key) && value) {
      const wrap = (inner: object): object => wrapDatabase(inner, shapeOf);
      return Array.isArray(value) ? value.map(wrap) : wrap(value);
    }
    if (typeof value !== "function") return value;
    const call: Method = value.bind(database);
    if (STARTS_QUERY.test(key)) return (...args: unknown[]) => wrapQuery(call(...args) as object, shapeOf);
    if (key === "with") return (...args: unknown[]) => wrapDatabase(call(...args) as object, shapeOf);
    if (key === "transaction") {
      return (run: Method, config: unknown) => call((inner: object) => run(wrapDatabase(inner, shapeOf)), config);
    }
    if (key === "batch") {
      return async (queries: readonly Query[]) => {
        const results = (await call(queries)) as unknown[];
        return queries.map((query, index) => nameResult(results[index], shapeOf(query)));
      };
    }
    return value;
  });
}

function wrapQuery(query: object, shapeOf: ShapeReader): object {
  return intercept(query, (key, value) => {
    if (typeof value !== "function" || key === "constructor") return value;
    return (...args: unknown[]) => {
      const name = (rows: unknown): unknown => nameResult(rows, shapeOf(query));
      if (AWAITS_QUERY.test(key)) {
        const named = (query as Promise<unknown>).then(name);
        return Reflect.apply(Reflect.get(named, key), named, args);
      }
      const result = value.apply(query, args);
      // What `prepare()` returns, or `execute()` on a synchronous driver, no longer says what it selects, so ask now.
      if (key === "prepare" || kindOf(result) === "ExecuteResultSync") {
        const shape = shapeOf(query);
        return wrapQuery(result, () => shape);
      }
      if (RUNS_QUERY.test(key)) return result instanceof Promise ? result.then(name) : name(result);
      return BUILDER_KIND.test(kindOf(result)) ? wrapQuery(result, shapeOf) : result;
    };
  });
}

/** An object whose named properties pass through `read`. */
function intercept<Target extends object>(target: Target, read: (key: string, value: unknown) => unknown): Target {
  return new Proxy(target, {
    get: (_, key) => (typeof key === "string" ? read(key, Reflect.get(target, key)) : Reflect.get(target, key)),
  });
}
