import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import type { Catalog } from "../generate/catalog.ts";
import { MAX_DEPTH } from "../limits.ts";
import type { Fields } from "../objects.ts";
import { classKeyOf, type Identify, recordKeyOf, toModel } from "./identify.ts";
import { isSaved, type Model, modelOf } from "./models.ts";

/** A string in a target: a part of a route's name. */
export interface WordPart {
  readonly word: string;
  readonly model?: undefined;
  readonly record?: undefined;
  readonly saved?: undefined;
}

/** A record in a target, or a class, which has no `record`. */
export interface ModelPart {
  readonly word?: undefined;
  readonly model: Model;
  readonly record: Fields | undefined;
  readonly saved: boolean;
  /** Where it stands, for messages: `The target`, or `Item 2 of the target`. */
  readonly place: string;
}

export type TargetPart = WordPart | ModelPart;

/** What it takes to read a target. */
export interface Reader {
  readonly catalog: Catalog;
  readonly identify: Identify | undefined;
}

const EXPECTED = "a record, a model class, a route name or an array of those";

/** Reads a target into at least one part. Nulls in an array are dropped. */
export function readTarget(reader: Reader, target: unknown): TargetPart[] {
  if (!Array.isArray(target)) return [readPart(reader, target, "The target")];
  if (target.length > MAX_DEPTH) throw new RoutingError("too_deep", `A target has over ${MAX_DEPTH} items.`);
  const parts = target.flatMap((item, index) =>
    item == null ? [] : readPart(reader, item, `Item ${index + 1} of the target`),
  );
  if (parts.length > 0) return parts;
  throw new RoutingError("invalid_target", `The target is an empty array, once nulls are dropped. Give ${EXPECTED}.`);
}

function readPart(reader: Reader, value: unknown, place: string): TargetPart {
  return typeof value === "string" && value !== "" ? { word: value } : readModelPart(reader, value, place);
}

/** Reads a record or a class. */
export function readModelPart({ catalog, identify }: Reader, value: unknown, place: string): ModelPart {
  if (Object(value) !== value || Array.isArray(value)) {
    throw new RoutingError("invalid_target", `${place} is ${describe(value)}. Give ${EXPECTED}.`, { place });
  }
  if (value instanceof Promise)
    throw new RoutingError("invalid_target", `${place} is a promise. Await it first.`, { place });
  const subject = toModel(value as object);
  const classKey = classKeyOf(subject);
  if (classKey !== undefined) return { model: modelOf(catalog, classKey), record: undefined, saved: false, place };

  const record = subject as Fields;
  const key = recordKeyOf(record, identify);
  if (key === undefined) {
    const ways =
      'toModel(), the `identify` option, model("Post", row), a class with `static modelName`, __typename, or a named class';
    throw new RoutingError("unknown_model", `${place} is an object of no known model. Name it by ${ways}.`, { place });
  }
  const model = modelOf(catalog, key);
  return { model, record, saved: isSaved(record, model), place };
}

/** A target for a message. Records go by their model alone, so that their columns stay out of logs. */
export function showTarget(parts: readonly TargetPart[]): string {
  const shown = parts.map(({ word, model, record, saved }) => {
    if (!model) return describe(word);
    return record
      ? `${saved ? "a saved" : "an unsaved"} ${model.lineage[0].name}`
      : `the class ${model.lineage[0].name}`;
  });
  return shown.length === 1 ? shown.join("") : `[${shown.join(", ")}]`;
}
