import { type Fields, isObject } from "../support/objects.ts";

/** Holds the `primaryKey` of a row that was named with one. */
export const KEY_TAG: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.key");

/** Where a record keeps its identity, unless a resource's `param` says otherwise. */
export const ID_FIELDS: readonly string[] = ["id", "_id"];

/**
 * What a record offers a segment: its `toParam()`, else the first of `fields` that it has, else its primary key.
 * `undefined` means that it has none of them, and `null` that it has one with no value in it.
 */
export function recordValue(record: Fields, fields: readonly string[]): unknown {
  if (typeof record.toParam === "function") return record.toParam() ?? null;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as string;
    const value = record[field];
    // A function is a method, such as `constructor`, and no column.
    if (value === undefined ? field in record : typeof value !== "function") return readColumn(record, value);
    // A `Ref` has no field but its key.
    if (unwrapRef(record) !== record) return recordValue(unwrapRef(record), fields);
  }
  return primaryKeyOf(record);
}

/** The entity behind a MikroORM `Ref`, and any other record itself. */
export const unwrapRef = (record: Fields): Fields => (record.$ && record.__helper ? (record.$ as Fields) : record);

/** The value of the key that a record's tag or class names. Objection, Lucid and Sequelize name theirs. */
export function primaryKeyOf(record: Fields & { readonly [KEY_TAG]?: unknown }): unknown {
  if (typeof record.$id === "function") return joinKey([record.$id()].flat());
  const model = (typeof record.constructor === "function" ? record.constructor : {}) as Fields;
  const columns = record[KEY_TAG] ?? model.primaryKey ?? model.primaryKeyAttributes;
  return columns === undefined ? undefined : joinKey([columns].flat().map((column) => record[column as string]));
}

/** A column's value as a URL takes it. */
export function readColumn(record: Fields, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return joinKey(value);
  // An ObjectId looks like a record whose `id` is bytes. But it is a value itself, and prints them in hex.
  return ArrayBuffer.isView(value) && /^[\da-f-]+$/.test(printValue(record) ?? "") ? record : value;
}

/** A composite key: `[7, 9]` is `7_9`. It has no value until each of its parts has one. */
function joinKey(parts: readonly unknown[]): unknown {
  if (parts.length === 0 || parts.some((part) => part == null || part === "")) return null;
  // A part may be a related record.
  const texts = parts.map((part) => toParam(part));
  return texts.includes(undefined) ? parts : texts.join("_");
}

/** A value as the text that stands for it in a URL, or `undefined` if no text does. */
export function toParam(value: unknown, fields: readonly string[] = ID_FIELDS): string | undefined {
  const held = isObject(value) ? recordValue(value, fields) : undefined;
  return printValue(held === undefined ? value : held);
}

/** The text of a scalar, a date, or an object that prints as a value, such as an ObjectId or a decimal. */
export function printValue(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number" ? Number.isFinite(value) : typeof value === "bigint") return `${value}`;
  if (value instanceof Date) return value.toJSON() ?? undefined;
  if (!isObject(value) || typeof value.toString !== "function" || ArrayBuffer.isView(value)) return undefined;
  const text = `${value}`;
  // A Mongoose document prints all its columns, in braces.
  return /^(\[object |\{)/.test(text) ? undefined : text;
}
