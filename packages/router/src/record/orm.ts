// All that the router knows of ORMs. It imports none: each is known by the members that its instances have.
import { type Fields, isObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";

/** The members of an ORM's instance that are read here. */
interface Instance extends Fields {
  /** Sequelize */
  readonly _changed?: { has?(field: string): boolean };
  readonly _previousDataValues?: Fields;
  /** Mongoose */
  readonly $__?: unknown;
  readonly schema?: { readonly aliases: Fields };
  isModified?(field: unknown): boolean;
  $parent?(): Fields | undefined;
  /** Lucid */
  readonly $original?: Fields;
  /** MikroORM */
  readonly __helper?: { readonly __originalEntityData?: Fields };
}

/** The entity behind a MikroORM `Ref`, and any other record itself. */
export const unwrapRef = (record: Instance): Fields => (record.__helper && (record.$ as Fields)) || record;

/** Whether a record's ORM notes which fields have changed since it was loaded. */
export const tracksChanges = (record: Instance): boolean =>
  record.constructor !== Object && Boolean(record._changed ?? record.$__ ?? record.$original ?? record.__helper);

/**
 * A field as the database has it. A form that failed validation holds the new slug, which may be another record's.
 * Lucid and MikroORM keep database values, so one of another type than the field's is of no use.
 */
export function storedField(record: Instance, field: string): unknown {
  const value = record[field];
  if (!tracksChanges(record) || record.isNewRecord || record.$isNew) return value;
  const isChanged = record.$__
    ? record.isModified?.(field === "id" ? "_id" : (record.schema?.aliases[field] ?? field))
    : record._changed?.has?.(field);
  const stored = (record._previousDataValues ?? record.$original ?? record.__helper?.__originalEntityData)?.[field];
  if (isChanged && stored === undefined) {
    const message = `The record's "${field}" has changed, and its stored value is unknown. Pass that, or the stored record.`;
    throw new RoutingError("invalid_value", message, { field });
  }
  if (record._changed) return isChanged ? stored : value;
  return value == null || (typeof stored === typeof value && !isObject(value)) ? (stored ?? value) : value;
}

/** The values of the key that `fields` names, or else the record's class. Objection, Lucid and Sequelize name theirs. */
export function keyParts(record: Fields, fields: unknown): unknown[] | undefined {
  if (!fields && typeof record.$id === "function") return [record.$id()].flat();
  const { primaryKey, primaryKeyAttributes } = Object(record.constructor);
  const named = fields ?? primaryKey ?? primaryKeyAttributes;
  return named && [named].flat().map((field) => storedField(record, field));
}

/** The names of those fields, where a record's class is asked for them. */
export function keyFieldsOf(record: Fields, fields: unknown): readonly string[] | undefined {
  const { primaryKey, primaryKeyAttributes, idColumn } = Object(record.constructor);
  const named = fields ?? primaryKey ?? primaryKeyAttributes ?? idColumn;
  return typeof named === "string" ? [named] : named;
}

/** The parent that a record has at hand: `comment.post`, Sequelize's `comment.Post`, or a Mongoose document around it. */
export function loadedParent(record: Instance, field: string, isParent: (outer: Fields) => boolean): unknown {
  const parent =
    storedField(record, field) ?? (record.dataValues && record[field.charAt(0).toUpperCase() + field.slice(1)]);
  let outer = parent ? undefined : documentAround(record);
  while (outer && !isParent(outer)) outer = documentAround(outer);
  return outer ?? parent;
}

const documentAround = (record: Instance): Fields | undefined => (record.$basePath ? record.$parent?.() : undefined);

/** A Mongoose subdocument has no model. It goes by its discriminator, and by the field that holds it. */
export function subdocumentNames(prototype: Fields): unknown[] | undefined {
  const { $basePath, schema } = prototype as { $basePath?: string; schema?: { discriminatorMapping?: Fields } };
  return $basePath ? [schema?.discriminatorMapping?.value, $basePath.split(".").at(-1)] : undefined;
}

/** What an ORM says of whether a record is new. Any other field named `isNew` or `isNewRecord` is a column. */
export function newFlagOf(record: Fields): unknown {
  const { $isNew, isNew, isNewRecord, $isPersisted } = record;
  if (typeof $isPersisted === "boolean") return !$isPersisted;
  // Mongoose marks its flag with a `$`, and Sequelize keeps the columns apart, in `dataValues`.
  if ($isNew !== undefined) return $isNew;
  if (typeof isNewRecord === "function" || record.dataValues) return isNewRecord;
  return typeof isNew === "function" || record.$isMongooseDocumentPrototype ? isNew : undefined;
}

/** Whether a value is a promise, or a query that was not run. TypeORM's and Kysely's have no `then`. */
export const isQuery = (value: Fields): boolean =>
  typeof (value.then ?? (value.execute && (value.getQuery ?? value.toOperationNode))) === "function";
