import { type Fields, isObject } from "../objects.ts";

/** Where a record keeps its identity, unless a resource's `param` says otherwise. */
export const ID_FIELDS: readonly string[] = ["id", "_id"];

/**
 * What a record offers a segment: its `toParam()`, else the first of `fields` that it has (`post.id` reads through).
 * `undefined` means that it has none of them, `null` that it has one but no value in it.
 */
export function recordValue(record: Fields, fields: readonly string[]): unknown {
  return typeof record.toParam === "function" ? (record.toParam() ?? null) : fieldValue(record, fields);
}

/** As `recordValue`, but deaf to `toParam()`. */
export function fieldValue(record: Fields, fields: readonly string[]): unknown {
  for (const field of fields) {
    const value = field.split(".").reduce(readField, record);
    // A function is a method, such as `constructor`, and no column.
    if (typeof value !== "function" && (value !== undefined || field in record)) return value ?? null;
  }
  return undefined;
}

/** An ObjectId keeps its bytes in `id`, but is a value itself. */
function readField(owner: unknown, key: string): unknown {
  const value = (owner as Fields | undefined)?.[key];
  return ArrayBuffer.isView(value) ? owner : value;
}

/** A value as the text that stands for it in a URL, or `undefined` if no text does. */
export function toParam(value: unknown, fields: readonly string[] = ID_FIELDS): string | undefined {
  const held = isObject(value) ? recordValue(value, fields) : undefined;
  return print(held === undefined ? value : held);
}

function print(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? undefined;
  const printable = isObject(value)
    ? typeof value.toString === "function" && !/^\[object /.test(`${value}`)
    : typeof value === "string" || typeof value === "bigint" || Number.isFinite(value);
  return printable ? `${value}` : undefined;
}
