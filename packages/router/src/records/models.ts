import { paramFields } from "../href/build-template.ts";
import type { Catalog } from "../href/catalog.ts";
import { BoundedMap } from "../support/bounded-map.ts";
import { classModelName, createModelName, type ModelClass, type ModelName } from "../support/inflection/model-name.ts";
import { cached, type Fields } from "../support/objects.ts";
import type { CustomUrl } from "../table/table.ts";
import type { ModelKey } from "./identify.ts";
import { listSuperclasses } from "./record-values.ts";
import { ID_FIELDS, primaryKeyOf, readColumn } from "./to-param.ts";

/** A model, as one table sees it. */
export interface Model {
  /** Its own name, and then those of its superclasses. */
  readonly lineage: readonly [ModelName, ...ModelName[]];
  /** The fields that may identify a record: its id, and the `param` of each resource that serves it. */
  readonly keyFields: readonly string[];
  /** Its `resolve` block, or that of a superclass if it has no resource of its own. */
  readonly resolver: CustomUrl | undefined;
}

/** Gives the model behind a name or a class, if that has a name. Keep it with `catalog.memo`. */
export function createModels({ table }: Catalog): (key: ModelKey) => Model | undefined {
  const params = new Map<string, Set<string>>();
  for (const { model, member, param } of table.list.flatMap((route) => route.origin.resources.slice(-1))) {
    for (const name of [model, member]) cached(params, name, () => new Set<string>()).add(param);
  }

  function describeModel(key: ModelKey): Model | undefined {
    // A plain row from another realm has that realm's `Object` for a class.
    if (typeof key !== "string" && !("modelName" in key) && (key.name === "" || key.name === "Object"))
      return undefined;
    const names = typeof key === "string" ? [key] : classLineage(key);
    const lineage = names.map((name) => createModelName(name, table.inflector)) as [ModelName, ...ModelName[]];
    const ownParams = lineage.flatMap(({ singularRouteKey, element }) => [
      ...(params.get(singularRouteKey) ?? params.get(element) ?? []),
    ]);
    const nearest = lineage.find((name) => table.resolvers.has(name.paramKey) || params.has(name.singularRouteKey));
    return {
      lineage,
      keyFields: [...new Set([...ID_FIELDS, ...ownParams.flatMap(paramFields)])],
      resolver: nearest && table.resolvers.get(nearest.paramKey),
    };
  }

  const models = new BoundedMap<ModelKey, Model | undefined>();
  return (key) => models.get(key) ?? cached(models, key, describeModel);
}

function classLineage(model: ModelClass): string[] {
  if (typeof model.prototype?.$basePath === "string") return subdocumentLineage(model);
  const names = new Set([classModelName(model)]);
  for (const parent of listSuperclasses(model)) {
    // Mixins have no name. `Model` is what ORMs call their base class, and no app's resource.
    const name = parent.name || parent.modelName ? classModelName(parent) : undefined;
    if (name === "Model") break;
    if (name) names.add(name);
  }
  return [...names];
}

/** A Mongoose subdocument has no model. It goes by its discriminator, and by the field that holds it. */
function subdocumentLineage({ prototype, modelName }: ModelClass & { readonly modelName?: unknown }): string[] {
  const names = [prototype.schema?.discriminatorMapping?.value, modelName, prototype.$basePath.split(".").at(-1)];
  return names.filter((name) => typeof name === "string");
}

/** Whether a record is in the database: by its own word, by its ORM's, or by having a value for its URL. */
export function isSaved(record: Fields, model: Model): boolean {
  const persisted = answer(record, record.isPersisted ?? record.persisted ?? record.$isPersisted);
  if (persisted !== undefined) return persisted;
  const isNew = answer(record, newFlagOf(record));
  if (isNew !== undefined) return !isNew;
  if (typeof record.toParam === "function") return isValue(record.toParam());
  // A new record may have its slug already.
  if (record.id === null && record._id == null) return false;
  return keyOf(record, model) !== undefined;
}

/** The value that tells a record from the others of its model, if it has one. */
export function keyOf(record: Fields, { keyFields }: Model): unknown {
  for (const field of keyFields) {
    const value = readColumn(record, record[field]);
    if (isValue(value)) return value;
  }
  // A record with `toParam()` and no id goes by that alone: Lucid, for one, names only a part of a composite key.
  const key = typeof record.toParam === "function" ? undefined : primaryKeyOf(record);
  return isValue(key) ? key : undefined;
}

/** An ORM's own word that a record is new. Any other field named `isNew` or `isNewRecord` is a column. */
function newFlagOf(record: Fields): unknown {
  const { $isNew, isNew, isNewRecord } = record;
  // Mongoose and Lucid mark their flag with a `$`, and Sequelize keeps the columns apart, in `dataValues`.
  if ($isNew !== undefined) return $isNew;
  if (isNewRecord !== undefined && (typeof isNewRecord === "function" || record.dataValues)) return isNewRecord;
  return isNew !== undefined && (typeof isNew === "function" || record.$isMongooseDocumentPrototype)
    ? isNew
    : undefined;
}

function answer(record: Fields, flag: unknown): boolean | undefined {
  const value = typeof flag === "function" ? flag.call(record) : flag;
  return typeof value === "boolean" ? value : undefined;
}

const isValue = (value: unknown): boolean => value != null && value !== "";
