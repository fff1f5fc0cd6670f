import { paramFields } from "../href/build-template.ts";
import type { Catalog } from "../href/catalog.ts";
import { describe } from "../support/describe.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { type Fields, isPending, isPlainObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { classKeyOf, classOf, type Identify, type ModelKey, statedKeyOf, toModel } from "./identify.ts";
import { createModels, isSaved, type Model } from "./models.ts";
import { ID_FIELDS } from "./to-param.ts";

/** A string in a target: a part of a route's name. */
export interface WordPart {
  readonly word: string;
  readonly model: undefined;
  readonly record: undefined;
  readonly saved: false;
}

/** A record in a target, or a class, which has no `record`. */
export interface ModelPart {
  readonly word: undefined;
  readonly model: Model;
  readonly record: Fields | undefined;
  readonly saved: boolean;
}

export type TargetPart = WordPart | ModelPart;

/** What a caller wants a URL for, read once. */
export interface ReadTarget {
  /** At least one. */
  readonly parts: readonly TargetPart[];
  /** Whether it came as an array. `resolve` applies only to a record that stands alone. */
  readonly isList: boolean;
  /** The options that stood last in the array. */
  readonly options: Fields | undefined;
  /** Whether the array's last item was null or undefined, and has been dropped. */
  readonly lacksLast: boolean;
}

const EXPECTED = "a record, a model class, a route name or an array of those";

/** The fields by which a table's resources know a row. */
const listKeyFields = ({ table }: Catalog): string[] => [
  ...new Set([
    ...ID_FIELDS,
    ...table.list.flatMap(({ origin }) => origin.resources.flatMap(({ param }) => paramFields(param))),
  ]),
];

/** Tells what the values in a call are: records of which model, classes, words or options. */
export class TargetReader {
  readonly #catalog: Catalog;
  readonly #identify: Identify | undefined;
  readonly #modelOf: (key: ModelKey) => Model | undefined;

  constructor(catalog: Catalog, identify?: Identify) {
    this.#catalog = catalog;
    this.#identify = identify;
    this.#modelOf = catalog.memo(createModels);
  }

  /** Reads a target. Nulls in an array are dropped, and options may stand last in it. */
  read(target: unknown): ReadTarget {
    if (!Array.isArray(target)) {
      return { parts: [this.#readPart(target, "The target")], isList: false, options: undefined, lacksLast: false };
    }
    if (target.length > MAX_DEPTH) throw new RoutingError("too_deep", `A target has over ${MAX_DEPTH} items.`);
    const last: unknown = target[target.length - 1];
    // An object with a key is a row that lacks its model. Taken for options, it would spill its columns.
    const options = target.length > 1 && this.isUnnamed(last) && this.keyFieldOf(last) === undefined ? last : undefined;
    const count = options ? target.length - 1 : target.length;
    const parts: TargetPart[] = [];
    for (let index = 0; index < count; index++) {
      if (target[index] != null) parts.push(this.#readPart(target[index], index));
    }
    if (parts.length > 0) return { parts, isList: true, options, lacksLast: target[count - 1] == null };
    throw new RoutingError("invalid_target", `The target is an empty array, once nulls are dropped. Give ${EXPECTED}.`);
  }

  /** Reads a record or a class. `where` is for messages: what to call the value, or its index in a target. */
  readModel(value: unknown, where: string | number): ModelPart {
    const isReference = (typeof value === "object" && value !== null) || typeof value === "function";
    if (!isReference || Array.isArray(value))
      refuse("invalid_target", where, `is ${describe(value)}. Give ${EXPECTED}`);
    if (isPending(value)) refuse("invalid_target", where, "is a promise or a query. Await it first");
    const subject = toModel(value);
    const classKey = classKeyOf(subject);
    if (classKey !== undefined) return this.classPart(classKey);

    const record = subject as Fields;
    const key = statedKeyOf(record, this.#identify) ?? classOf(record);
    const model = (key && this.#modelOf(key)) || refuse("unknown_model", where, UNNAMED);
    return { word: undefined, model, record, saved: isSaved(record, model) };
  }

  /** What stands for a model as a whole. */
  classPart(key: ModelKey): ModelPart {
    const model =
      this.#modelOf(key) ?? refuse("unknown_model", "The class", 'has no name. Give it a `static modelName = "Post"`');
    return { word: undefined, model, record: undefined, saved: false };
  }

  /** Whether a value is a plain object that nothing marks as a record. */
  isUnnamed(value: unknown): value is Fields {
    if (!isPlainObject(value) || typeof value.toModel === "function" || isPending(value)) return false;
    return classKeyOf(value) === undefined && statedKeyOf(value, this.#identify) === undefined;
  }

  /** Whether a value names a route by its `controller` or `action`. */
  isParams(value: unknown): value is Fields {
    return this.isUnnamed(value) && ("controller" in value || "action" in value);
  }

  /** The field, such as `id` or `slug`, that would identify an object if it were a row. */
  keyFieldOf(object: Fields): string | undefined {
    if (typeof object.toParam === "function") return "toParam";
    return this.#catalog.memo(listKeyFields).find((field) => Object.hasOwn(object, field));
  }

  #readPart(value: unknown, where: string | number): TargetPart {
    const isWord = typeof value === "string" && value !== "";
    return isWord ? { word: value, model: undefined, record: undefined, saved: false } : this.readModel(value, where);
  }
}

const UNNAMED =
  'is an object of no known model. Name it by model("Post", row), the `identify` option, __typename, toModel() or a ' +
  "class. The name that model() gives is lost in a copy, in JSON and on the way to a client component: give it again there";

function refuse(code: "invalid_target" | "unknown_model", where: string | number, problem: string): never {
  const place = typeof where === "number" ? `Item ${where + 1} of the target` : where;
  throw new RoutingError(code, `${place} ${problem}.`, { place });
}

/** A target for a message. Records go by their model alone, so that their columns stay out of logs. */
export function showTarget(parts: readonly TargetPart[]): string {
  const shown = parts.map(({ word, model, record, saved }) => {
    if (!model) return describe(word);
    const { name } = model.lineage[0];
    return record ? `${saved ? "a saved" : "an unsaved"} ${name}` : `the class ${name}`;
  });
  return shown.length === 1 ? shown.join("") : `[${shown.join(", ")}]`;
}
