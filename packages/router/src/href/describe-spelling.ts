// What the `query` setting may change in a route's URLs: only what its schema reads back the same.
import { escapeQuery } from "../support/escape.ts";
import { cached, isObject } from "../support/objects.ts";
import { hasForm, type KeyType, type ValueType, valueOfAbsent } from "../table/query-schema.ts";
import type { QuerySetting } from "../table/table.ts";
import { markEmptyLists } from "./declared-query.ts";
import { isToldByKeys, markedListsOf } from "./describe-query.ts";
import { toEntry } from "./query.ts";
import type { QuerySpelling } from "./query-spelling.ts";

/** A key of the query, or of an object in it. */
interface NamedKey {
  readonly name: string;
  /** As each member of a union has it. */
  readonly versions: readonly KeyType[];
  readonly type: ValueType;
  /** The object around it, if that is lost without a pair. */
  readonly within: string | undefined;
  /** Set in a union whose members only their keys tell apart. */
  readonly choosesMember: boolean;
}

export function spellingOf(input: ValueType, { lists, omitDefaults }: QuerySetting): QuerySpelling | undefined {
  if (!lists && !omitDefaults) return undefined;
  const keys = keysUnder(input, undefined, []);
  const listNames = keys.filter(({ type }) => isFlatList(type)).map(({ name }) => name);
  const defaults = omitDefaults ? keys.flatMap((key) => defaultOf(key, markedListsOf(input))) : [];
  if (listNames.length + defaults.length === 0) return undefined;
  return {
    ...(listNames.length > 0 && { lists: listNames, ...(lists === "repeat" && { repeat: true }) }),
    ...(defaults.length > 0 && { defaults }),
  };
}

/** Each object comes before its keys. Those inside a list are left out, as their order tells its items apart. */
function keysUnder(type: ValueType, outer: NamedKey | undefined, around: readonly unknown[]): NamedKey[] {
  const members = type.filter((form) => form.kind === "object");
  if (members.some((member) => around.includes(member))) return [];
  const byName = new Map<string, KeyType[]>();
  for (const [name, key] of members.flatMap(({ keys }) => [...keys()])) cached(byName, name, () => []).push(key);
  const isImplied = !outer || (!outer.within && outer.versions.every((key) => isObject(valueOfAbsent(key))));
  const choosesMember = !!outer?.choosesMember || isToldByKeys(type);
  return [...byName].flatMap(([own, versions]) => {
    const key = {
      name: outer ? `${outer.name}[${own}]` : own,
      versions,
      type: versions.flatMap((version) => version.type),
      within: isImplied ? undefined : outer?.name,
      choosesMember,
    };
    return [key, ...keysUnder(key.type, key, [...around, ...members])];
  });
}

const itemsOf = (type: ValueType): ValueType =>
  type.flatMap((form) => (form.kind === "list" ? [...form.first().flat(), ...form.rest()] : []));

/** Where text is taken too, `tags=a` is no list. */
function isFlatList(type: ValueType): boolean {
  const isOnlyList = hasForm(type, "list") && type.every(({ kind }) => kind === "list" || kind === "null");
  return isOnlyList && !hasForm(itemsOf(type), "object") && !hasForm(itemsOf(type), "list");
}

function defaultOf(key: NamedKey, markedLists: readonly string[]): NonNullable<QuerySpelling["defaults"]> {
  const { name, versions, type, within, choosesMember } = key;
  const value = versions[0]?.default;
  // On a key that is required, a default may be no more than a note for the reader.
  const isShared = versions.every((one) => !one.required && JSON.stringify(one.default) === JSON.stringify(value));
  if (value === undefined || !isShared || choosesMember || !hasOwnText(value, type)) return [];
  const marked = markEmptyLists({ [name]: value }, [...markedLists, name])[name];
  const pairs = value === null ? escapeQuery(name) : toEntry(name, marked).text;
  return pairs ? [within ? [name, pairs, within] : [name, pairs]] : [];
}

/** Whether no other value is written as this one is. Where text is taken too, `1` is written as `"1"` is. */
function hasOwnText(value: unknown, type: ValueType): boolean {
  if (typeof value === "string" || value === null) return true;
  if (hasForm(type, "unknown")) return false;
  if (Array.isArray(value)) {
    const items = itemsOf(type);
    // `tags[]` is an empty list, or a list of one `null`.
    return value.length > 0 ? value.every((item) => hasOwnText(item, items)) : !hasForm(items, "null");
  }
  if (!isObject(value)) return !hasForm(type, "string");
  // A schema gives its default as it is, but to the same object in a URL it may add a key's own default.
  const names = type.flatMap((form) => (form.kind === "object" ? [...form.keys().keys()] : []));
  if (names.some((name) => !(name in value))) return false;
  const typeAt = (name: string): ValueType =>
    type.flatMap((form) => (form.kind === "object" ? (form.keys().get(name)?.type ?? form.rest() ?? []) : []));
  return Object.entries(value).every(([name, held]) => hasOwnText(held, typeAt(name)));
}
