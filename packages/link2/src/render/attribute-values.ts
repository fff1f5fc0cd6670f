import { RoutingError } from "@switchyard/router";
import { describe, type Fields, isObject, mayBeOptions, toParam } from "@switchyard/router/internal";
import { isMarkup } from "../html/markup.ts";
import { safeUrl } from "../html/safe-url.ts";
import { textOf } from "../html/text.ts";
import type { AttributeName } from "./attribute-names.ts";

const SPACE = 32;

/** An instance or a row of a known model. Its fields are never printed. */
const isRecord = (value: unknown): value is Fields => isObject(value) && !mayBeOptions(value);

/** The text for a caller's value, not yet escaped, or `undefined` if the attribute is to be left out. */
export function attributeText({ name, kind }: AttributeName, value: unknown): string | undefined {
  if (value == null) return undefined;
  if (kind === "boolean") return value ? name : undefined;
  const text = typeof value === "string" ? value : convert(name, kind, value);
  return kind === "url" && text !== undefined ? safeUrl(text) : text;
}

function convert(name: string, kind: AttributeName["kind"], value: unknown): string | undefined {
  // Any text here would be taken for the file's name.
  if (name === "download" && typeof value === "boolean") return value ? "" : undefined;
  const isStructure = Array.isArray(value) || mayBeOptions(value);
  if (kind === "data" && isStructure) return toJson(name, value);
  if (kind === "data" && isRecord(value)) return recordText(name, value);
  const isList = Array.isArray(value) || (kind === "aria" && isStructure);
  if (!isList) return scalarText(name, value);
  const tokens = new Set<string>();
  forEachToken(name, value, (token) => tokens.add(token));
  return [...tokens].join(" ") || undefined;
}

/** Visits the tokens in a string, in an array, or in the keys of an object whose values are true. */
export function forEachToken(name: string, value: unknown, visit: (token: string) => void): void {
  if (typeof value === "string") {
    forEachWord(value, visit);
  } else if (Array.isArray(value)) {
    for (const item of value) forEachToken(name, item, visit);
  } else if (mayBeOptions(value)) {
    for (const key of Object.keys(value)) if (value[key]) forEachWord(key, visit);
  } else if (value != null && value !== false) {
    forEachWord(scalarText(name, value), visit);
  }
}

/** For a few short words, a loop is several times faster than `split`. */
function forEachWord(text: string, visit: (word: string) => void): void {
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && text.charCodeAt(at) > SPACE) continue;
    if (at > start) visit(text.slice(start, at));
    start = at + 1;
  }
}

function scalarText(name: string, value: unknown): string {
  const text = value instanceof Date ? value.toJSON() : textOf(value);
  return text ?? refuse(name, `must be text, a number or a boolean, not ${describe(value)}`);
}

/** What stands for a record in a URL stands for it in data too. A value such as a date or a URL gives its text. */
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
