import { toParam } from "../records/to-param.ts";
import { camelize, underscore } from "../support/inflection/case.ts";
import { type Fields, isObject, isPending, isPlainObject, RECORD_TAG } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";

/**
 * Where a model's records are shown, as data that a generated module can carry to the browser. An array holds the
 * words of a route's name.
 *
 * @example
 * r.resolve("Cart", ["basket"]);
 * r.resolve("Comment", { parent: "post", anchor: "comment_%{id}" });
 */
export type ResolveRule = readonly string[] | ParentRule;

/** Shows a record on its parent's page. */
export interface ParentRule {
  /** `post` reads the record's `post`, or else its `postId` or `post_id`. */
  readonly parent: string;
  /** The part after `#`, in which `%{id}` stands for a field of the record. */
  readonly anchor?: string;
}

/** The `resolve` block that a rule stands for. */
export function resolveBlock(rule: ResolveRule): (...args: unknown[]) => unknown {
  if (!("parent" in rule)) return (_record, options) => [...rule, options];
  return (record, options) => onParentPage(rule, record as Fields, options as Fields);
}

function onParentPage(rule: ParentRule, record: Fields, options: Fields): unknown[] {
  // To edit a comment is not to edit its post, so other actions keep to the record's own routes.
  if (options.action != null && options.action !== "show") return [record, options];
  const anchor = options.anchor ?? rule.anchor?.replace(/%\{(\w+)\}/g, (_, field) => anchorField(record, field));
  return [parentOf(record, rule.parent), { ...options, anchor }];
}

function parentOf(record: Fields, name: string): object {
  const parent = readField(record, name) ?? embeddingDocument(record, name);
  // A relation that is not loaded may be a promise, or Mongoose's ObjectId.
  if (isObject(parent) && !isPending(parent) && typeof parent.toHexString !== "function") {
    const isUnnamedRow = isPlainObject(parent) && !(RECORD_TAG in parent) && !("__typename" in parent);
    return isUnnamedRow ? { ...parent, [RECORD_TAG]: name } : parent;
  }
  const id = readField(record, `${name}_id`) ?? parent;
  if (toParam(id) !== undefined) return { id, [RECORD_TAG]: name };
  const message = `resolve() shows this record on the page of its "${name}", but it has no ${name} or ${camelize(name)}Id.`;
  throw new RoutingError("invalid_target", `${message} Load one of them with the record.`, { parent: name });
}

/** The Mongoose document that a subdocument is stored in, if it is of the model that a rule names. */
function embeddingDocument(record: Fields, name: string): unknown {
  if (!record.$basePath || typeof record.ownerDocument !== "function") return undefined;
  const owner = record.ownerDocument();
  const { modelName = "", baseModelName = "" } = owner.constructor;
  return [modelName, baseModelName].map(underscore).includes(underscore(name)) ? owner : undefined;
}

function anchorField(record: Fields, field: string): string {
  const text = toParam(readField(record, field) ?? (field === "id" ? record._id : undefined));
  if (text !== undefined) return text;
  throw new RoutingError("missing_keys", `The anchor of resolve() needs the record's "${field}", which has no value.`, {
    missing: [field],
  });
}

/** Reads a field as properties and columns spell it: `postId`, `post_id`, or Sequelize's `PostId`. */
function readField(record: Fields, field: string): unknown {
  const camelCase = camelize(field);
  const pascalCase = camelCase.charAt(0).toUpperCase() + camelCase.slice(1);
  return record[camelCase] ?? record[underscore(field)] ?? record[pascalCase];
}
