import { isObject } from "@switchyard/router/internal";

/** A scalar's text, or what an object's own `toString` gives. Anything else has no text fit for a reader. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (!isObject(value)) {
    return ["number", "bigint", "boolean"].includes(typeof value) ? `${value}` : undefined;
  }
  const text: unknown = typeof value.toString === "function" ? value.toString() : undefined;
  if (typeof text !== "string" || text.startsWith("[object ")) return undefined;
  // The `toString` that Mongoose gives its documents lists every column.
  return value.$isMongooseDocumentPrototype && text.startsWith("{") ? undefined : text;
}
