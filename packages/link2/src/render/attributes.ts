import { RoutingError } from "@switchyard/router";
import { describe, escapeHtml, type Fields, isObject, mayBeOptions, toParam } from "@switchyard/router/internal";
import { isMarkup } from "../markup.ts";
import { safeUrl } from "../safe-url.ts";
import { textOf } from "../text.ts";

/** An element's attributes by their names in lower case. The values are not yet escaped. */
export type AttributeTexts = Record<string, string>;

/** Narrower than HTML allows, but wide enough for `hx-get`, `x-on:click.prevent` and `@click`. */
const NAME = /^[\p{L}_:@][\p{L}\p{N}_:@.-]*$/u;

/** These are on by being there at all, so a false value must leave them out. */
const BOOLEAN: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ (
    "async autofocus autoplay checked controls default defer disabled formnovalidate hidden inert ismap itemscope " +
    "loop multiple muted novalidate open readonly required reversed selected"
  ).split(" "),
);

const HOLDS_URL: ReadonlySet<string> = /* @__PURE__ */ new Set(["href", "xlink:href", "action", "formaction", "src"]);

/** An instance or a row of a known model. Its fields are never printed. */
const isRecord = (value: unknown): value is Fields => isObject(value) && !mayBeOptions(value);

/**
 * Adds a caller's attributes to an element's, but for the keys in `options`. A class joins those that the element has;
 * any other value replaces ours.
 */
export function addAttributes(texts: AttributeTexts, given: Fields, options?: ReadonlySet<string>): AttributeTexts {
  for (const key of Object.keys(given)) {
    if (options?.has(key)) continue;
    const value = given[key];
    if (key === "class" || key === "className") {
      addClasses(texts, value);
    } else if ((key === "data" || key === "aria") && mayBeOptions(value)) {
      for (const name of Object.keys(value)) addAttribute(texts, `${key}-${dasherize(name)}`, value[name]);
    } else {
      addAttribute(texts, key, value);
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

export function addClasses(texts: AttributeTexts, value: unknown): void {
  const classes = addTokens(texts.class ?? "", "class", value);
  if (classes) texts.class = classes;
}

function readName(key: string): string {
  if (/^[a-z][a-z-]*$/.test(key)) return key;
  if (NAME.test(key)) return key.toLowerCase();
  const message = `${describe(key)} is no attribute's name. Names have letters, digits and "-_:.@" only.`;
  throw new RoutingError("invalid_attribute", message, { attribute: key });
}

function addAttribute(texts: AttributeTexts, key: string, value: unknown): void {
  const name = readName(key);
  if (name === "class") {
    addClasses(texts, value);
    return;
  }
  const text = attributeText(name, value);
  if (text !== undefined) texts[name] = HOLDS_URL.has(name) ? safeUrl(text) : text;
}

function attributeText(name: string, value: unknown): string | undefined {
  if (value == null) return undefined;
  if (BOOLEAN.has(name)) return value ? name : undefined;
  if (typeof value === "string") return value;
  // Any text here would be taken for the file's name.
  if (name === "download" && typeof value === "boolean") return value ? "" : undefined;
  const isStructure = Array.isArray(value) || mayBeOptions(value);
  if (name.startsWith("data-") && isStructure) return toJson(name, value);
  if (name.startsWith("data-") && isRecord(value)) return recordText(name, value);
  if (Array.isArray(value) || (name.startsWith("aria-") && isStructure)) return addTokens("", name, value) || undefined;
  return scalarText(name, value);
}

/** Adds to a list of tokens those that it lacks: from a string, an array, or the keys of an object with true values. */
function addTokens(list: string, name: string, value: unknown): string {
  if (value == null || value === false) return list;
  let tokens = list;
  if (Array.isArray(value)) {
    for (const item of value) tokens = addTokens(tokens, name, item);
  } else if (mayBeOptions(value)) {
    for (const key of Object.keys(value)) if (value[key]) tokens = addTokens(tokens, name, key);
  } else {
    const text = scalarText(name, value);
    for (const token of /\s/.test(text) ? text.split(/\s+/) : [text]) tokens = withToken(tokens, token);
  }
  return tokens;
}

function withToken(list: string, token: string): string {
  if (list === "" || token === "") return list + token;
  return list.includes(token) && list.split(" ").includes(token) ? list : `${list} ${token}`;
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
