// From a value or a record to the text of one segment.
import {
  type ForeignKey,
  goesBy,
  ID_FIELDS,
  isRecord,
  lineageOf,
  modelOf,
  ownValue,
  parentParam,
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
  const split = (keys: readonly string[] = []): ForeignKey[] => keys.map((key) => key.split(".") as [string]);
  return {
    name: data.name,
    alias: data.alias,
    fields: data.fields,
    foreignKeys: split(data.foreignKeys),
    ownNames: split(data.ownNames),
    models: data.models ?? [],
    resource: data.resource,
    resourceIndex: data.resourceIndex,
    optional: data.optional,
    namedOnly: data.namedOnly,
    alwaysRecalled: data.alwaysRecalled,
    text: data.text ?? paramText,
    constraint: data.constraint,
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
  if (value == null) return "";
  const fix = Array.isArray(value) ? 'No part of a key may be empty or hold "_"; write a toParam()' : NEEDS_TEXT;
  return printValue(value) ?? refuseValue(route, segment, value, fix);
}

export function refuseValue(route: Template, { name }: Segment, value: unknown, fix: string): never {
  return refuseRoute(route, "invalid_value", `cannot take ${describe(value)} for "${name}". ${fix}`, { key: name });
}

/** Whether a record is known to be of another model than the one that a segment stands for. */
export function isOfOtherModel(record: Fields, segment: Segment): boolean {
  const model = modelOf(record);
  if (!model || model === segment.ownModel || segment.models.length === 0) return false;
  if (goesBy(model, segment.models)) segment.ownModel = model;
  return model !== segment.ownModel && lineageOf(model).length > 0;
}

/** What a record gives a segment. One of another model gives its foreign key: for `:post_id`, a comment's `postId`. */
export function recordValue(route: Template, segment: Segment, record: Fields): unknown {
  if (!isOfOtherModel(record, segment) || route.loadedParams?.valueIn(record, segment))
    return keyValue(route, segment, record);
  const model = modelOf(record);
  const { resource, foreignKeys, models } = segment;
  const isStrict = resource && route.strict;
  // A parent may point back to one of its children, as a team does to its owner. That would hide swapped arguments.
  const isParent = ({ resource, models }: Segment, index: number): boolean =>
    !!resource && index < route.segments.indexOf(segment) && goesBy(model, models);
  const value = isStrict && route.segments.some(isParent) ? undefined : parentParam(record, foreignKeys, isStrict);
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
export function keyValue({ strict, loadedParams }: Template, segment: Segment, record: Fields): unknown {
  const value = loadedParams?.valueIn(record, segment) ?? ownValue(record, segment.fields, strict);
  if (value !== undefined) return value;
  if (strict) return segment.resource && isRecord(record) ? null : record;
  // Without `strict`, a record that lacks its slug gives its id.
  const id = ownValue(record, ID_FIELDS);
  return id === undefined ? record : id;
}
