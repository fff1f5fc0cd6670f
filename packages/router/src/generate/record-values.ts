import { type Fields, isObject, RECORD_TAG } from "../objects.ts";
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
export function parentValue(records: readonly Fields[], foreignKeys: readonly ForeignKey[]): unknown {
  for (let index = records.length - 1; index >= 0; index--) {
    const value = foreignValue(records[index] as Fields, foreignKeys);
    if (value != null) return value;
  }
  return undefined;
}

/** What names a record's model: its tag, its GraphQL type or its class. For a plain row, that is `Object`. */
const modelOf = (record: Fields & { readonly [RECORD_TAG]?: string }): unknown =>
  record[RECORD_TAG] ?? record.__typename ?? record.constructor;

/** The names of a model and of its superclasses, as `plainName` spells them. */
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
  const names = listModelNames(modelOf(record));
  return route.template.models?.some((model) => names.includes(plainName(model))) === true;
}

/**
 * What a record gives a segment of another model: a comment in the place of `:post_id` gives its `postId`, never its
 * own id. It is `undefined` for a record that may be the segment's own.
 */
export function valueForOtherModel(route: CompiledRoute, slot: Slot, record: Fields): unknown {
  const model = slot.models.length > 0 ? modelOf(record) : Object;
  if (model === Object) return undefined;
  return (slot.isOtherModel.get(model) ?? noteModel(slot, model)) ? pointerValue(route, slot, record) : undefined;
}

function noteModel({ models, isOtherModel }: Slot, model: unknown): boolean {
  const names = listModelNames(model);
  const isOther = names.length > 0 && !names.some((name) => models.includes(name));
  isOtherModel.set(model, isOther);
  return isOther;
}

function pointerValue(route: CompiledRoute, slot: Slot, record: Fields): unknown {
  const value = foreignValue(record, slot.pointers);
  if (value !== undefined || !isSubject(route, record)) return value;
  const problem = `needs "${slot.name}", and a record of another model has no foreign key for it`;
  return refuseRoute(route.template, "missing_keys", problem, { missing: [slot.name], broken: [] });
}
