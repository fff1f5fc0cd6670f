import { RoutingError } from "@switchyard/router";
import { checkOptions, describe, didYouMean, isObject } from "@switchyard/router/internal";
import { isName, MODEL_OPTIONS, type ModelOptions, tagRow, tagStored } from "./model.ts";

/**
 * What `nameRows` cannot learn from the ORM, by the name of a Prisma model or of a Drizzle table in SQL.
 *
 * @example
 * const settings: RowSettings = { tbl_post: { modelName: "Post" }, Seat: { primaryKey: ["row", "number"] } };
 */
export type RowSettings = Readonly<Record<string, ModelOptions & { readonly modelName?: string | undefined }>>;

/** What each row of a query's result is. */
export interface RowShape extends ModelOptions {
  /** A row that only groups others, as that of a join does, has none. */
  readonly modelName: string | undefined;
  /** The fields that may hold further rows. */
  readonly nested: ReadonlyMap<string, RowShape>;
}

/** Names a row or an array of rows in place, with the rows inside them. */
export function nameResult<Result>(result: Result, shape: RowShape | undefined): Result {
  if (!shape) return result;
  if (Array.isArray(result)) {
    for (const row of result) nameResult(row, shape);
  } else if (isObject(result)) {
    // A cache may hand out frozen rows.
    if (shape.modelName && Object.isExtensible(result)) {
      tagRow(result, shape.modelName, shape.primaryKey);
      if ([shape.primaryKey ?? "id"].flat().some((field) => !(field in result))) tagStored(result);
    }
    for (const [field, inner] of shape.nested) nameResult(result[field], inner);
  }
  return result;
}

/** Refuses settings that are malformed, or that are for none of the `known` models. */
export function checkSettings(settings: RowSettings, known?: readonly string[]): void {
  if (!isObject(settings)) refuse(`takes an object as its settings, not ${describe(settings)}.`);
  for (const [name, setting] of Object.entries(settings)) {
    if (known && !known.includes(name))
      refuse(`has settings for "${name}", which is no model.${didYouMean(name, known)}`);
    if (!isObject(setting)) refuse(`takes { modelName, primaryKey } for "${name}", not ${describe(setting)}.`);
    checkOptions("nameRows()", setting, { ...MODEL_OPTIONS, modelName: [isName, "a model's name"] });
  }
}

export function refuse(problem: string): never {
  throw new RoutingError("invalid_argument", `nameRows() ${problem}`);
}
