// Turns a parsed query's texts into what its schema asks for. Nothing is guessed from how a value looks.
import { MAX_DEPTH } from "../support/limits.ts";
import { type Fields, isObject, own } from "../support/objects.ts";
import {
  type Form,
  hasForm,
  type KeyType,
  type ListForm,
  type ObjectForm,
  type ValueType,
  valueOfAbsent,
} from "../table/query-schema.ts";

/** What a schema has refused at one place of a query, and under it. */
export interface Refused {
  under(key: string): Refused | undefined;
  /** Whether the value here is blank, and so is to be left out. */
  drops(value: unknown): boolean;
}

/** Where a value stands in the query. */
interface Place {
  readonly depth: number;
  readonly refused: Refused | undefined;
}

export const convertQuery = (query: object, type: ValueType, refused?: Refused): unknown =>
  convert(query, type, { depth: 0, refused });

/** Gives `undefined` for a value that counts as absent. One that fits no form is left for the schema to refuse. */
function convert(value: unknown, type: ValueType, place: Place): unknown {
  if (typeof value === "string") return value === "" ? convertEmpty(type) : convertText(value, type, place);
  if (value === null) return hasForm(type, "null") ? null : convertEmpty(type);
  // Only a schema with a required key of its own type gets this deep, as each absent object is filled in.
  if (place.depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) {
    const lists = type.filter((form) => form.kind === "list");
    return lists.length > 0 ? convertList(value, lists, place) : value;
  }
  if (!isObject(value)) return value;
  const form = memberFor(value, type);
  if (form) return convertObject(value, form, place);
  // Some clients number a list's items: `a[0]=x&a[1]=y`.
  const isNumbered = hasForm(type, "list") && Object.keys(value).every((key, index) => key === `${index}`);
  return isNumbered ? convert(Object.values(value), type, place) : value;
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

function convertText(text: string, type: ValueType, place: Place): unknown {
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
  return !takesText && hasForm(type, "list") ? convert([text], type, place) : text;
}

/** A whole number that would lose digits, such as a 20-digit id, is no number. */
function toNumber(text: string): number | undefined {
  const number = NUMBER.test(text) ? Number(text) : Number.NaN;
  const losesDigits = Math.abs(number) > Number.MAX_SAFE_INTEGER && !/e/i.test(text) && `${number}` !== text;
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}

function convertList(items: readonly unknown[], lists: readonly ListForm[], { depth, refused }: Place): unknown[] {
  const converted: unknown[] = [];
  const place = { depth: depth + 1, refused };
  for (const [index, item] of items.entries()) {
    const types = lists.map(({ first, rest }) => first()[index] ?? rest());
    const type = types.length === 1 ? (types[0] as ValueType) : types.flat();
    // `a[]` with no `=` is how a helper writes an empty list.
    if (item === null && !hasForm(type, "null")) continue;
    // The items of a tuple keep their places.
    if (refused && lists.every(({ first }) => !first()[index]) && refused.drops(item)) continue;
    const value = convert(item, type, place);
    if (value !== undefined) converted.push(value);
  }
  return converted;
}

function convertObject(given: Fields, form: ObjectForm, { depth, refused }: Place): object {
  const keys = form.keys();
  const converted: Record<string, unknown> = {};
  for (const name of Object.keys(given)) {
    if (name === "__proto__") continue;
    const key = keys.get(name);
    const type = key?.type ?? form.rest();
    const place = { depth: depth + 1, refused: refused?.under(name) };
    if (type && place.refused && (!key || mayBeLeftOut(key)) && place.refused.drops(given[name])) continue;
    const value = type ? convert(given[name], type, place) : given[name];
    if (value !== undefined) converted[name] = value;
  }
  for (const [name, key] of keys) {
    if (Object.hasOwn(converted, name)) continue;
    // An absent key such as `constructor` must not be found on the prototype.
    if (name in converted) Object.setPrototypeOf(converted, null);
    const value = valueOfAbsent(key);
    if (isObject(value)) converted[name] = convert(value, key.type, { depth: depth + 1, refused: undefined });
    else if (value !== undefined) converted[name] = value;
    // Blank text that is required gets the message that the schema has for a text which is too short.
    else if (!mayBeLeftOut(key) && isBlank(own(given, name)) && key.type.some(isFreeText)) converted[name] = "";
  }
  return converted;
}

const isBlank = (value: unknown): boolean => value === "" || value === null;

const isFreeText = (form: Form): boolean => form.kind === "string" && form.isFree;

const mayBeLeftOut = ({ type, required, default: fallback }: KeyType): boolean =>
  !required || fallback !== undefined || hasForm(type, "null");

/** The object that a type asks for. Of a union's members, it is the first of those that fit the given keys best. */
export function memberFor(given: Fields, type: ValueType): ObjectForm | undefined {
  const members = type.filter((form) => form.kind === "object");
  if (members.length < 2) return members[0];
  const ranked = members.map((member) => ({ member, faults: faultsOf(member, given) }));
  const compare = (a: number[], b: number[]): number => a.map((count, at) => count - (b[at] ?? 0)).find(Boolean) ?? 0;
  return ranked.sort((a, b) => compare(a.faults, b.faults))[0]?.member;
}

/**
 * Counts, the gravest first: fixed values such as `type=user` that differ, given keys that the member does not have,
 * keys that it would refuse, and absent keys that it would have filled in.
 */
function faultsOf({ keys, rest }: ObjectForm, given: Fields): number[] {
  let [differing, refused, filledIn] = [0, 0, 0];
  for (const [name, key] of keys()) {
    const value = own(given, name);
    const isAbsent = value === undefined || (value === "" && convertEmpty(key.type) === undefined);
    if (isAbsent ? !key.required || key.default !== undefined : fits(value, key.type)) continue;
    if (key.type.every(({ kind }) => kind === "literal")) differing++;
    else if (isAbsent && valueOfAbsent(key) !== undefined) filledIn++;
    else refused++;
  }
  const others = rest();
  const isKnown = (name: string): boolean =>
    keys().has(name) || (!!others && !hasForm(others, "unknown") && fits(given[name], others));
  return [
    differing,
    Object.keys(given).filter((name) => given[name] !== "" && !isKnown(name)).length,
    refused,
    filledIn,
  ];
}

/** Whether a parsed value has one of a type's forms. It does not look into objects, so that no part is read twice. */
function fits(value: unknown, type: ValueType): boolean {
  if (hasForm(type, "unknown")) return true;
  if (isObject(value)) return hasForm(type, "object") || hasForm(type, "list");
  if (value === null) return hasForm(type, "null") || convertEmpty(type) !== undefined;
  const read = typeof value === "string" ? convertText(value, type, { depth: 0, refused: undefined }) : value;
  if (!Array.isArray(read)) {
    return type.some((form) => (form.kind === "literal" ? form.value === read : form.kind === typeof read));
  }
  const items = type.flatMap((form) => (form.kind === "list" ? [...form.first().flat(), ...form.rest()] : []));
  const isItem = (item: unknown): boolean => isBlank(item) || Array.isArray(item) || fits(item, items.filter(isNoList));
  return hasForm(type, "list") && [value].flat().every(isItem);
}

const isNoList = ({ kind }: Form): boolean => kind !== "list";
