import { RoutingError } from "@switchyard/router";
import { describe, escapeHtml, type Fields, isPlainObject } from "@switchyard/router/internal";
import { safeUrl } from "../safe-url.ts";
import { textOf } from "../text.ts";

/** An element's attributes by their names in lower case. The values are not yet escaped. */
export type AttributeTexts = Record<string, string>;

/** Narrower than HTML allows, but wide enough for `hx-get`, `x-on:click.prevent` and `@click`. */
const NAME = /^[\p{L}_:@][\p{L}\p{N}_:@.-]*$/u;

const BOOLEAN =
  /^(?:async|auto(?:focus|play)|checked|controls|default|defer|disabled|(?:form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|open|readonly|required|reversed|selected)$/;

const HOLDS_URL = /^(?:(?:xlink:)?href|(?:form)?action|src)$/;

/** Adds a caller's attributes to an element's. A class joins those that it has; any other value replaces ours. */
export function addAttributes(texts: AttributeTexts, given: Fields): AttributeTexts {
  for (const [key, value] of Object.entries(given)) {
    if ((key === "data" || key === "aria") && isPlainObject(value)) {
      for (const [name, inner] of Object.entries(value)) add(texts, `${key}-${dasherize(name)}`, inner);
    } else {
      add(texts, key === "className" ? "class" : key, value);
    }
  }
  return texts;
}

export function printAttributes(texts: Readonly<AttributeTexts>): string {
  let printed = "";
  for (const name of Object.keys(texts)) printed += ` ${name}="${escapeHtml(texts[name] as string)}"`;
  return printed;
}

const dasherize = (name: string): string => name.replace(/_|(?<=[a-z\d])(?=[A-Z])/g, "-");

function add(texts: AttributeTexts, key: string, value: unknown): void {
  if (!NAME.test(key)) {
    const message = `${describe(key)} is no attribute's name. Names have letters, digits and "-_:.@" only.`;
    throw new RoutingError("invalid_attribute", message, { attribute: key });
  }
  const name = key.toLowerCase();
  const text = name === "class" ? tokenList(name, [texts.class, value]) : attributeText(name, value);
  if (text !== undefined) texts[name] = HOLDS_URL.test(name) ? safeUrl(text) : text;
}

function attributeText(name: string, value: unknown): string | undefined {
  if (value == null) return undefined;
  if (BOOLEAN.test(name)) return value ? name : undefined;
  // Any text here would be taken for the file's name.
  if (name === "download" && typeof value === "boolean") return value ? "" : undefined;
  const isStructure = Array.isArray(value) || isPlainObject(value);
  if (name.startsWith("data-") && isStructure) return toJson(name, value);
  if (Array.isArray(value) || (name.startsWith("aria-") && isStructure)) return tokenList(name, value);
  return scalarText(name, value);
}

/** Joins tokens from strings, from arrays, and from the keys of an object whose values are true. */
function tokenList(name: string, value: unknown): string | undefined {
  const tokens = [value]
    .flat(Infinity)
    .flatMap((item) => (isPlainObject(item) ? Object.keys(item).filter((key) => item[key]) : [item]))
    .flatMap((item) => (item == null || item === false ? [] : scalarText(name, item).split(/\s+/)));
  return [...new Set(tokens.filter(Boolean))].join(" ") || undefined;
}

function scalarText(name: string, value: unknown): string {
  const text = value instanceof Date ? value.toJSON() : textOf(value);
  return text ?? refuse(name, `must be text, a number or a boolean, not ${describe(value)}`);
}

function toJson(name: string, value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return refuse(name, "is written as JSON, and its value has a cycle or a bigint");
  }
}

function refuse(name: string, problem: string): never {
  const hint = name === "params" ? " For a query, pass two objects: the URL options, and then the attributes." : "";
  throw new RoutingError("invalid_attribute", `The attribute "${name}" ${problem}.${hint}`, { attribute: name });
}
