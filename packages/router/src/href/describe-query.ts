import { type Form, hasForm, type KeyType, type ValueType, valueOfAbsent } from "../table/query-schema.ts";
import type { Route } from "../table/route.ts";
import type { SpecialKeys } from "./declared-query.ts";
import type { SegmentData } from "./template.ts";
import { isUrlOption } from "./url-options.ts";

/** Whether a key fills a segment, which beats a schema's key of its name. An optional format is only a URL option. */
export const fillsSegment = (key: string, segments: readonly SegmentData[]): boolean =>
  segments.some(({ name, alias, optional }) => (name === key || alias === key) && !(optional && name === "format"));

/** The keys of a route's schema that need `declaredQuery`, if any do. */
export function specialKeysOf(
  { actionRules, defaults }: Route,
  segments: readonly SegmentData[],
): SpecialKeys | undefined {
  const rule = actionRules?.query;
  if (!rule) return undefined;
  const keys = keysIn(rule.input).filter(([name]) => !fillsSegment(name, segments));
  const isTaken = (name: string): boolean => isUrlOption(name) || name === "format" || Object.hasOwn(defaults, name);
  const isImplied = (key: KeyType): boolean => whenAbsent(key) === null && !isToldByKeys(rule.input);
  const special = {
    options: keys.map(([name]) => name).filter(isTaken),
    nulls: keys.filter(([, key]) => hasForm(key.type, "null") && !isImplied(key)).map(([name]) => name),
    lists: markedListsOf(rule.input, keys),
  };
  const entries = Object.entries(special).filter(([, names]) => names.length > 0);
  return entries.length > 0
    ? Object.fromEntries(entries.map(([kind, names]) => [kind, [...new Set(names)]]))
    : undefined;
}

/** The names of the lists for which `tags[]` must be written when they are empty. */
export function markedListsOf(input: ValueType, keys: readonly [string, KeyType][] = keysIn(input)): string[] {
  const needsEveryKey = isToldByKeys(input);
  return keys.flatMap(([name, key]) => listsIn(name, key.type, needsEveryKey ? undefined : whenAbsent(key), []));
}

/** Whether a type is a union of objects with no key such as `type=user`, so that leaving a key out may choose another. */
export function isToldByKeys(type: ValueType): boolean {
  const members = type.filter((form) => form.kind === "object");
  const isTag = (name: string): boolean => {
    const keys = members.map((member) => member.keys().get(name));
    const values = keys.flatMap((key): readonly (Form | undefined)[] => (key?.required ? key.type : [undefined]));
    const texts = values.flatMap((form) => (form?.kind === "literal" ? `${form.value}` : []));
    return new Set(texts).size === values.length;
  };
  return members.length > 1 && !keysIn(type).some(([name]) => isTag(name));
}

const keysIn = (type: ValueType): [string, KeyType][] =>
  type.flatMap((form) => (form.kind === "object" ? [...form.keys()] : []));

const whenAbsent = (key: KeyType): unknown => (key.default === undefined ? valueOfAbsent(key) : key.default);

/** The names of the lists in a value that would not be read back as empty if nothing were written for them. */
function listsIn(name: string, type: ValueType, absent: unknown, around: readonly ValueType[]): string[] {
  if (around.includes(type)) return [];
  const inner = [...around, type];
  return type.flatMap((form) => {
    if (form.kind === "object") {
      // An object whose lists were all left out would be lost itself.
      return [...form.keys()].flatMap(([key, held]) => listsIn(`${name}[${key}]`, held.type, undefined, inner));
    }
    if (form.kind !== "list") return [];
    // In a list that may hold `null`, `a[]` is that item.
    const needsMark = !(Array.isArray(absent) && absent.length === 0) && !hasForm(form.rest(), "null");
    return [...(needsMark ? [name] : []), ...listsIn(`${name}[]`, form.rest(), undefined, inner)];
  });
}
