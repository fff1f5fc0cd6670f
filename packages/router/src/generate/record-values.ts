import { cached, type Fields, isObject, RECORD_TAG } from "../objects.ts";
import { readColumn } from "../url/to-param.ts";
import { type CompiledRoute, type ForeignKey, plainName, type Slot } from "./compile-route.ts";
import { refuseRoute } from "./template.ts";

/** The first of some foreign keys that has a value in a record. */
export function foreignValue(record: Fields, foreignKeys: readonly ForeignKey[]): unknown {
  for (const [field, inner] of foreignKeys) {
    const owner = inner === undefined ? record : record[field];
    const value = isObject(owner) ? owner[inner ?? field] : undefined;
    if (value != null && typeof value !== "function") return readColumn(owner as Fields, value);
  }
  return undefined;
}

/** A parent's value, from the foreign key of the last record that has one. */
export function parentValue(records: readonly Fields[], { foreignKeys }: Slot): unknown {
  for (let index = records.length - 1; index >= 0; index--) {
    const value = foreignValue(records[index] as Fields, foreignKeys);
    if (value != null) return value;
  }
  return undefined;
}

const UNKNOWN: readonly string[] = [];

/** The names of a record's model and of its superclasses, as `plainName` spells them. A plain row has none. */
export function modelNamesOf({ modelNames }: CompiledRoute, record: Fields): readonly string[] {
  const model: unknown = Reflect.get(record, RECORD_TAG) ?? record.__typename ?? record.constructor;
  return model === Object ? UNKNOWN : cached(modelNames, model, listModelNames);
}

function listModelNames(model: unknown): string[] {
  if (typeof model === "string") return [plainName(model)];
  if (typeof model !== "function" || !model.prototype || model.name === "Object") return [];
  return [
    plainName(`${Reflect.get(model, "modelName") ?? model.name}`),
    ...listModelNames(Object.getPrototypeOf(model)),
  ];
}

/** Whether a record is known to be of the model that a route is about. */
export function isSubject(route: CompiledRoute, record: Fields): boolean {
  const names = modelNamesOf(route, record);
  return route.template.models?.some((model) => names.includes(plainName(model))) === true;
}

/**
 * What a record gives a segment of another model: a comment in the place of `:post_id` gives its `postId`, never its
 * own id. It is `undefined` for a record that may be the segment's own.
 */
export function valueForOtherModel(route: CompiledRoute, slot: Slot, record: Fields): unknown {
  const names = slot.models.length > 0 ? modelNamesOf(route, record) : UNKNOWN;
  if (names.length === 0) return undefined;
  for (const model of slot.models) if (names.includes(model)) return undefined;

  // The keys also hold the segment's own name, and a field named `id` or `slug` says nothing of another record.
  const pointers = slot.foreignKeys.filter(([field]) =>
    slot.models.some((model) => plainName(field).startsWith(model)),
  );
  const value = foreignValue(record, pointers);
  if (value !== undefined || !isSubject(route, record)) return value;
  const problem = `needs "${slot.name}", and a record of another model has no foreign key for it`;
  return refuseRoute(route.template, "missing_keys", problem, { missing: [slot.name], broken: [] });
}
