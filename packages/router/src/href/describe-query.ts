import { hasForm, type KeyType, type ValueType, valueOfAbsent } from "../table/query-schema.ts";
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
  const special = {
    options: keys.map(([name]) => name).filter(isTaken),
    nulls: keys.filter(([, key]) => hasForm(key.type, "null") && whenAbsent(key) !== null).map(([name]) => name),
    lists: keys.flatMap(([name, key]) => listsIn(name, key.type, whenAbsent(key), [])),
  };
  const entries = Object.entries(special).filter(([, names]) => names.length > 0);
  return entries.length > 0
    ? Object.fromEntries(entries.map(([kind, names]) => [kind, [...new Set(names)]]))
    : undefined;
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
