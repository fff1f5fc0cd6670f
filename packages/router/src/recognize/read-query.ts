// Reads a query by its schema. Nothing is guessed from how a value looks: it stays text unless the schema asks for more.
import { splitUrl } from "../href/split-url.ts";
import { describe } from "../support/describe.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { cached, isObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import {
  hasForm,
  type ListForm,
  type ObjectForm,
  type QueryRule,
  type QuerySchema,
  queryRuleOf,
  type ValueType,
  valueOfAbsent,
} from "../table/query-schema.ts";
import { type Issue, runSchema, type ValidationResult } from "../table/run-schema.ts";
import { APPEND, parsePairs, type Query } from "./parse-query.ts";

const rules = /* @__PURE__ */ new WeakMap<QuerySchema, QueryRule>();

/**
 * Reads a query string, the query of a URL or a path, or a form's text fields by a schema, as a server does for
 * `r.queryParams`.
 *
 * @throws `bad_query` if the schema refuses it. `details.keys` lists the keys, and `details.issues` each `{ key, message }`.
 * @example
 * readQuery(z.object({ page: z.int(), tags: z.array(z.string()) }), "?page=2&tags=a"); // { page: 2, tags: ["a"] }
 */
export function readQuery<Output>(
  schema: QuerySchema<Output>,
  source: string | URL | URLSearchParams | FormData,
): Output {
  const rule = cached(rules, schema, () => queryRuleOf("readQuery()", schema));
  const result = validate(rule, parseFor(rule, queryTextOf(source)), false);
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new RoutingError("invalid_argument", "readQuery() cannot wait for an async schema. Check that part later.");
  }
  if (result.issues) throw queryError(result.issues, RoutingError);
  return result.value as Output;
}

/** How a URL or a path starts, and a query's first key does not: with a slash, a scheme, or text up to a `?`. */
const URL_START = /^(?:\/|[a-z][a-z\d+.-]*:\/\/|[^=&?]*\?)/i;

function queryTextOf(source: unknown): string {
  if (typeof source === "string") return URL_START.test(source) ? splitUrl(source).search.slice(1) : source;
  if (source instanceof URL) return source.search.slice(1);
  if (source instanceof URLSearchParams) return `${source}`;
  if (source instanceof FormData) {
    const fields = [...source].filter((field): field is [string, string] => typeof field[1] === "string");
    return `${new URLSearchParams(fields)}`;
  }
  const takes = 'a string such as "a=1", a URL, URLSearchParams or FormData';
  throw new RoutingError("invalid_argument", `readQuery() takes ${takes}, not ${describe(source)}.`);
}

/** Parses as `parsePairs` does, but keeps each value of a repeated name where the schema has a list. */
export function parseFor(rule: QueryRule, text: string): Query {
  return parsePairs(text, (keys) => hasForm(keys.reduce(typeUnder, rule.input), "list"));
}

function typeUnder(type: ValueType, key: string): ValueType {
  return type.flatMap((form) => {
    if (form.kind === "object") return form.keys().get(key)?.type ?? form.rest() ?? [];
    return form.kind === "list" && key === APPEND ? form.rest() : [];
  });
}

/** Converts a parsed query's values, and has the schema validate them. */
export function validate(rule: QueryRule, query: object, canWait = true): ValidationResult | Promise<ValidationResult> {
  return runSchema(rule.schema, convert(query, rule.input, 0), canWait);
}

const MAX_ISSUES_SHOWN = 20;
const MAX_LINE_LENGTH = 200;

/** An error of some class that lists the keys which a schema has refused. */
export function queryError<Refusal>(
  found: readonly Issue[],
  Class: new (...args: ConstructorParameters<typeof RoutingError>) => Refusal,
): Refusal {
  const issues = Array.from(found, ({ path = [], message }) => ({ key: nameOf(path), message }));
  const keys = [...new Set(issues.map(({ key }) => key.replace(/\[.*/s, "")))].filter(Boolean);
  // One issue for each key comes first, so that a long list cannot crowd out the other keys.
  const firsts = keys.slice(0, MAX_ISSUES_SHOWN).flatMap((top) => issues.find(({ key }) => isUnder(key, top)) ?? []);
  const lines = [...new Set([...firsts, ...issues])]
    .slice(0, MAX_ISSUES_SHOWN)
    .map(({ key, message }) => `${key && `${key}: `}${message}`.replace(/\s+/g, " ").slice(0, MAX_LINE_LENGTH));
  return new Class("bad_query", ["The query is not valid.", ...lines].join("\n"), { keys, issues });
}

const isUnder = (key: string, top: string): boolean => key === top || key.startsWith(`${top}[`);

/** A path as a query spells it: `filter[tags][0]`. */
function nameOf(path: NonNullable<Issue["path"]>): string {
  const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
  return keys.map((key, index) => (index === 0 ? key : `[${key}]`)).join("");
}

/** Gives `undefined` for a value that counts as absent. One that fits no form is left for the schema to refuse. */
function convert(value: unknown, type: ValueType, depth: number): unknown {
  if (typeof value === "string") return value === "" ? convertEmpty(type) : convertText(value, type, depth);
  if (value === null) return hasForm(type, "null") ? null : convertEmpty(type);
  // Only a schema with a required key of its own type gets this deep, as each absent object is filled in.
  if (depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) {
    const lists = type.filter((form) => form.kind === "list");
    return lists.length > 0 ? convertList(value, lists, depth) : value;
  }
  if (!isObject(value)) return value;
  const objects = type.filter((form) => form.kind === "object");
  const form = objects.length > 1 ? (objects.find((one) => hasLiteralsOf(one, value)) ?? objects[0]) : objects[0];
  if (form) return convertObject(value, form, depth);
  // Some clients number a list's items: `a[0]=x&a[1]=y`.
  const isNumbered = hasForm(type, "list") && Object.keys(value).every((key, index) => key === `${index}`);
  return isNumbered ? convert(Object.values(value), type, depth) : value;
}

function convertEmpty(type: ValueType): "" | undefined {
  const isText = type.some((form) => (form.kind === "string" ? form.mayBeEmpty : "value" in form && form.value === ""));
  return isText ? "" : undefined;
}

const NUMBER = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `on` is what a checkbox sends if it has no value. */
const BOOLEANS: ReadonlyMap<string, boolean> = /* @__PURE__ */ new Map([
  ["true", true],
  ["1", true],
  ["on", true],
  ["false", false],
  ["0", false],
  ["off", false],
]);

function convertText(text: string, type: ValueType, depth: number): unknown {
  let other: unknown;
  let takesText = false;
  for (const form of type) {
    if (form.kind === "literal") {
      if (`${form.value}` === text) return form.value;
      if (form.value === BOOLEANS.get(text)) other ??= form.value;
    } else if (form.kind === "string" || form.kind === "unknown") {
      if (form.kind !== "string" || form.isFree) return text;
      takesText = true;
    } else if (form.kind === "number") other = toNumber(text) ?? other;
    else if (form.kind === "boolean") other ??= BOOLEANS.get(text);
  }
  // Where the schema takes a number or a text with a pattern, `7` is the number, and `007` stays text.
  if (other !== undefined && (!takesText || `${other}` === text)) return other;
  return !takesText && hasForm(type, "list") ? convert([text], type, depth) : text;
}

/** A whole number that would lose digits, such as a 20-digit id, is no number. */
function toNumber(text: string): number | undefined {
  const number = NUMBER.test(text) ? Number(text) : Number.NaN;
  const losesDigits = Math.abs(number) > Number.MAX_SAFE_INTEGER && !/e/i.test(text) && `${number}` !== text;
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}

function convertList(items: readonly unknown[], lists: readonly ListForm[], depth: number): unknown[] {
  const converted: unknown[] = [];
  for (const [index, item] of items.entries()) {
    const types = lists.map(({ first, rest }) => first()[index] ?? rest());
    const type = types.length === 1 ? (types[0] as ValueType) : types.flat();
    // `a[]` with no `=` is how a helper writes an empty list.
    const value = item === null && !hasForm(type, "null") ? undefined : convert(item, type, depth + 1);
    if (value !== undefined) converted.push(value);
  }
  return converted;
}

/** Tells the members of a union apart by their fixed values, such as `type=user`. */
function hasLiteralsOf({ keys }: ObjectForm, given: Readonly<Record<string, unknown>>): boolean {
  return [...keys()].every(([name, { type, required }]) => {
    if (given[name] === undefined) return !required || !type.every(({ kind }) => kind === "literal");
    return type.some((form) => form.kind !== "literal" || `${form.value}` === given[name]);
  });
}

function convertObject(given: Readonly<Record<string, unknown>>, form: ObjectForm, depth: number): object {
  const keys = form.keys();
  const converted: Record<string, unknown> = {};
  for (const name of Object.keys(given)) {
    if (name === "__proto__") continue;
    const type = keys.get(name)?.type ?? form.rest();
    const value = type ? convert(given[name], type, depth + 1) : given[name];
    if (value !== undefined) converted[name] = value;
  }
  for (const [name, key] of keys) {
    if (Object.hasOwn(converted, name)) continue;
    // An absent key such as `constructor` must not be found on the prototype.
    if (name in converted) Object.setPrototypeOf(converted, null);
    const value = valueOfAbsent(key);
    if (value !== undefined) converted[name] = isObject(value) ? convert(value, key.type, depth + 1) : value;
  }
  return converted;
}
