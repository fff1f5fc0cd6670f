import { type CompiledRoute, type ForeignKey, plainName, type Slot } from "../href/compile-route.ts";
import { refuseRoute } from "../href/template.ts";
import { type Fields, isObject, RECORD_TAG } from "../support/objects.ts";
import { primaryKeyOf, readColumn, unwrapRef } from "./to-param.ts";

/** The first of some foreign keys that has a value in a record. */
export function foreignValue(record: Fields, foreignKeys: readonly ForeignKey[]): unknown {
  for (const [field, inner] of foreignKeys) {
    const owner = inner === undefined ? record : loadedParent(record, field);
    if (!owner) continue;
    // `_id` is tried after `id`, so a parent that has neither has a key of another name.
    const value = owner[inner ?? field] ?? (inner === "_id" ? primaryKeyOf(owner) : undefined);
    if (value != null && typeof value !== "function") return readColumn(owner, value);
  }
  return unwrapRef(record) === record ? undefined : foreignValue(unwrapRef(record), foreignKeys);
}

/** The parent that a record has at hand: `comment.post`, Sequelize's `comment.Post`, or the document around it. */
export function loadedParent(record: Fields, name: string): Fields | undefined {
  const parent = record[name] ?? (record.dataValues && record[name.charAt(0).toUpperCase() + name.slice(1)]);
  if (isObject(parent)) return unwrapRef(parent);
  for (let outer = documentAround(record); outer; outer = documentAround(outer)) {
    if (listModelNames(outer.constructor).includes(plainName(name))) return outer;
  }
  return undefined;
}

/** The document that holds a Mongoose subdocument. */
const documentAround = (record: Fields): Fields | undefined =>
  record.$basePath ? (record as { $parent(): Fields | undefined }).$parent() : undefined;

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
  const names = [model, ...listSuperclasses(model)].map((one: NamedClass) => `${one.modelName ?? one.name}`);
  // A subdocument goes by the field that holds it. Generated helpers have no inflector, so only plain plurals are read.
  const field: string | undefined = model.prototype.$basePath?.split(".").at(-1);
  if (field) names.push(field, field.replace(/es$/, ""), field.replace(/ies$/, "y"));
  return names.map(plainName);
}

type NamedClass = { readonly name: string; readonly modelName?: unknown };

/** A class's superclasses, nearest first. Only its prototypes link a Mongoose discriminator to its base model. */
export function listSuperclasses({ prototype }: { readonly prototype: object | undefined }): NamedClass[] {
  const parent = prototype && Object.getPrototypeOf(prototype);
  // The chain ends with `Object.prototype`, of whichever realm.
  return parent && Object.getPrototypeOf(parent)
    ? [parent.constructor, ...listSuperclasses({ prototype: parent })]
    : [];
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
