// From a value or a record to the text of one segment.
import {
  type ForeignKey,
  foreignValue,
  goesBy,
  isRecord,
  lineageOf,
  modelOf,
  ownValue,
  parentIn,
  printValue,
  unwrap,
} from "../record/record.ts";
import { describe } from "../support/describe.ts";
import { checkDotSegments, escapeSegment } from "../support/escape.ts";
import { type Fields, isObject } from "../support/objects.ts";
import { NEEDS_TEXT } from "./query.ts";
import { refuseRoute, type Segment, type SegmentData, type Template } from "./template.ts";

/** All segments get the same fields in the same order, which keeps reading them fast. */
export function createSegment(data: SegmentData): Segment {
  const { name, alias, fields, models = [], resource, optional, namedOnly, alwaysRecalled, constraint } = data;
  const split = (keys: readonly string[] = []): ForeignKey[] => keys.map((key) => key.split(".") as [string]);
  return {
    name,
    alias,
    fields,
    foreignKeys: split(data.foreignKeys),
    ownNames: split(data.ownNames),
    models,
    resource,
    optional,
    namedOnly,
    alwaysRecalled,
    text: data.text ?? paramText,
    constraint,
    ownModel: undefined,
  };
}

/** A value as the escaped text of a param. */
export function paramText(route: Template, segment: Segment, given: unknown): string {
  const value = isObject(given) ? recordValue(route, segment, unwrap(given)) : given;
  if (Number.isSafeInteger(value)) return `${value}`;
  const text = typeof value === "string" ? value : plainText(route, segment, value);
  return text === "." || text === ".." ? checkDotSegments(text) : escapeSegment(text);
}

/** The text of what a record has given, or of any other value. */
export function plainText(route: Template, segment: Segment, value: unknown): string {
  const text = value == null ? "" : printValue(value);
  if (text !== undefined) return text;
  const fix = Array.isArray(value) ? 'No part of a key may be empty or hold "_"; write a toParam()' : NEEDS_TEXT;
  return refuseValue(route, segment, value, fix);
}

export function refuseValue(route: Template, { name }: Segment, value: unknown, fix: string): never {
  return refuseRoute(route, "invalid_value", `cannot take ${describe(value)} for "${name}". ${fix}`, { key: name });
}

/** Whether a record is known to be of another model than the one that a segment stands for. */
function isOfOtherModel(record: Fields, segment: Segment): boolean {
  const model = modelOf(record);
  if (!model || model === segment.ownModel || segment.models.length === 0) return false;
  if (goesBy(model, segment.models)) segment.ownModel = model;
  return model !== segment.ownModel && lineageOf(model).length > 0;
}

/** What a record gives a segment. One of another model gives its foreign key: for `:post_id`, a comment's `postId`. */
export function recordValue(route: Template, segment: Segment, record: Fields): unknown {
  if (!isOfOtherModel(record, segment)) return keyValue(route, segment, record);
  const model = modelOf(record);
  const { resource, foreignKeys, models } = segment;
  const isStrict = resource && !route.guesses;
  // A parent may point back to one of its children, as a team does to its owner. That would hide swapped arguments.
  const isParent = ({ resource, models }: Segment, index: number): boolean =>
    !!resource && index < route.segments.indexOf(segment) && goesBy(model, models);
  const value = isStrict && route.segments.some(isParent) ? undefined : foreignValue(record, foreignKeys, isStrict);
  if (value !== undefined) return value;
  if (goesBy(model, route.models ?? [])) refuseParent(route, segment);
  if (isStrict && isRecord(record)) {
    refuseValue(route, segment, record, `It is of the model ${lineageOf(model ?? "")[0]}. Pass the ${models[0]} there`);
  }
  return keyValue(route, segment, record);
}

export function refuseParent(route: Template, { name, models }: Segment): never {
  const problem = `needs "${name}". Pass the ${models[0]} first, or a record that has "${name}" or its loaded ${models[0]}`;
  return refuseRoute(route, "missing_keys", problem, { missing: [name], broken: [] });
}

/** What a record gives the segment that stands for it. An object that is a value itself, as an ObjectId is, stays. */
export function keyValue({ guesses }: Template, segment: Segment, record: Fields): unknown {
  const value = ownValue(record, segment.fields, !guesses);
  if (value !== undefined) return value;
  if (guesses) return guesses.value(record, segment);
  return segment.resource && isRecord(record) ? null : record;
}

/** Some records, after the parents that they have loaded. Those may know their own parents. */
export function withParents({ parents = [] }: Template, given: readonly Fields[]): Fields[] {
  const records = given.map(unwrap);
  for (const field of parents) {
    let parent: Fields | undefined;
    for (const record of records) parent = parentIn(record, field) ?? parent;
    if (parent) records.unshift(parent);
  }
  return records;
}

/** What the last record that can tell says of a segment that has no record of its own. */
export function parentValue(route: Template, segment: Segment, records: readonly Fields[], byName?: boolean): unknown {
  const isStrict = !route.guesses;
  for (let index = records.length - 1; index >= 0; index--) {
    const record = records[index] as Fields;
    const mayBeOwn = byName && !(isStrict && segment.resource && isOfOtherModel(record, segment));
    const value =
      (mayBeOwn ? foreignValue(record, segment.ownNames, isStrict) : undefined) ??
      foreignValue(record, segment.foreignKeys, isStrict);
    if (value != null) return value;
  }
  return undefined;
}
