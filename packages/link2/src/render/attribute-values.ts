import { RoutingError } from "@switchyard/router";
import { describe, type Fields, isObject, isOptions, toParam } from "@switchyard/router/internal";
import { isMarkup } from "../html/markup.ts";
import { safeUrl } from "../html/safe-url.ts";
import { textOf } from "../html/text.ts";
import type { AttributeName } from "./attribute-names.ts";

/** An instance or a row of a known model. Its fields are never printed. */
const isRecord = (value: unknown): value is Fields => isObject(value) && !isOptions(value);

/** The text for a caller's value, not yet escaped, or `undefined` if the attribute is to be left out. */
export function attributeText({ name, kind }: AttributeName, value: unknown): string | undefined {
  if (value == null) return undefined;
  if (kind === "boolean") return value ? name : undefined;
  const text = typeof value === "string" ? value : convert(name, kind, value);
  return kind === "url" && text !== undefined ? safeUrl(text) : text;
}

function convert(name: string, kind: AttributeName["kind"], value: unknown): string | undefined {
  // `download="true"` would save the file under the name "true".
  if (name === "download" && typeof value === "boolean") return value ? "" : undefined;
  const isStructure = Array.isArray(value) || isOptions(value);
  if (kind === "data" && isStructure) return toJson(name, value);
  if (kind === "data" && isRecord(value)) return recordText(name, value);
  const isList = Array.isArray(value) || (kind === "aria" && isStructure);
  if (!isList) return scalarText(name, value);
  return [...new Set(tokensOf(name, value))].join(" ") || undefined;
}

/** The words of a list, as in `class`: `"a b"`, `["a", ["b"]]` and `{ a: true, b: 1, c: false }` give `a` and `b`. */
export function tokensOf(name: string, value: unknown): string[] {
  if (value == null || value === false) return [];
  if (Array.isArray(value)) return value.flatMap((item) => tokensOf(name, item));
  if (isOptions(value)) return Object.keys(value).flatMap((key) => (value[key] ? tokensOf(name, key) : []));
  // Spaces and control characters part the words.
  return scalarText(name, value).match(/[^\0- ]+/g) ?? [];
}

function scalarText(name: string, value: unknown): string {
  const text = value instanceof Date ? value.toJSON() : textOf(value);
  return text ?? refuse(name, `must be text, a number or a boolean, not ${describe(value)}`);
}

/** `{ data: { post } }` gives the post's id, as a URL would. A value such as a date or a URL gives its text. */
function recordText(name: string, record: Fields): string {
  const text = isMarkup(record) ? `${record}` : toParam(record);
  return text ?? refuse(name, "holds a record or an instance that has no id. Pass the fields that the page needs");
}

function toJson(name: string, value: unknown): string {
  function withoutColumns(this: Fields, key: string, converted: unknown): unknown {
    // `converted` has been through `toJSON()`, which gives all the columns of an ORM's record.
    const original = this[key];
    return isRecord(original) && isObject(converted) ? recordText(name, original) : converted;
  }
  try {
    return JSON.stringify(value, withoutColumns);
  } catch (error) {
    if (error instanceof RoutingError) throw error;
    return refuse(name, "is written as JSON, and its value has a cycle or a bigint");
  }
}

function refuse(name: string, problem: string): never {
  const hint = name === "params" ? " For a query, pass two objects: the URL options, and then the attributes." : "";
  throw new RoutingError("invalid_attribute", `The attribute "${name}" ${problem}.${hint}`, { attribute: name });
}
