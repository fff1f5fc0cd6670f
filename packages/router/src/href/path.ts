// A path is fixed texts with the required segments between them. `/posts/:id/edit` is "/posts/", the id and
// "/edit". Options only add to its ends, or choose other texts.

import { plainName } from "../record/record.ts";
import { describe } from "../support/describe.ts";
import { isObject } from "../support/objects.ts";
import { valueFor } from "./fill.ts";
import {
  type Call,
  type RequestContext,
  type Role,
  refuseRoute,
  type Segment,
  segmentAt,
  type Template,
  type TemplateOptions,
  type Texts,
} from "./template.ts";
import { AMBIGUOUS_OPTIONS, HOST_OPTIONS, PATH_OPTIONS } from "./url-options.ts";

/** Compiles a route. `segments` starts with the required ones, which stand between the `texts`. */
export function createTemplate(
  name: string,
  texts: Texts,
  segments: readonly Segment[],
  options: TemplateOptions = {},
): Template {
  const { format, guesses } = options;
  const required = segments.filter(({ optional, namedOnly }) => !optional && !namedOnly);
  const roles = new Map<string, Role>();
  const assign = (keys: readonly string[], role: Role): void => {
    for (const key of keys) roles.set(key, role);
  };
  assign(format ? [...PATH_OPTIONS, "format"] : PATH_OPTIONS, "option");
  assign(HOST_OPTIONS, "origin");
  assign(AMBIGUOUS_OPTIONS, guesses ? "origin" : "default origin");
  assign(options.ignored ?? [], "ignored");
  // A segment that is named like an option, such as `:host`, is a segment and nothing else.
  for (const [index, { name, alias = name }] of segments.entries()) assign([name, alias], index);
  const pattern = options.pattern ?? patternOf(texts as readonly string[], required, format);
  return {
    name,
    pattern,
    texts,
    segments,
    required,
    format,
    defaults: options.defaults ?? {},
    roles,
    models: options.models,
    parents: options.parents,
    locales: options.locales,
    optionalArguments: options.spare?.(segments),
    origin: options.origin,
    query: options.query,
    withRecords: options.withRecords,
    loadedParams: options.loadedParams,
    spelling: options.spelling,
    strict: !guesses,
  };
}

/** The pattern of a route that has only plain params, and perhaps a format. */
export function patternOf(texts: readonly string[], required: readonly { name: string }[], format: unknown): string {
  const path = required.reduce((start, { name }, index) => `${start}:${name}${texts[index + 1]}`, texts[0]);
  return path + (format ? "(.:format)" : "");
}

export function textsFor(texts: Texts, call: Call, request: RequestContext | undefined): readonly string[] {
  return typeof texts === "function" ? texts(call, request) : texts;
}

/** Writes a call's path, query and anchor. */
export function writePath(
  call: Call,
  request: RequestContext | undefined,
  texts: readonly string[] = textsFor(call.route.texts, call, request),
): string {
  const { route } = call;
  let path = texts[0] as string;
  for (let index = 0; index < route.required.length; index++)
    path += requiredText(call, index, request) + texts[index + 1];
  return call.prefix + path + suffixOf(call, path);
}

/** All that follows a path: its format or a slash, the query and the anchor. */
export function suffixOf({ trailingSlash, format, extension, search, hash }: Call, path: string): string {
  return (trailingSlash && !format && !path.endsWith("/") ? "/" : extension) + search + hash;
}

/** The text of a segment that must have one. */
export function requiredText(call: Call, index: number, request: RequestContext | undefined): string {
  const { route } = call;
  const text = acceptedText(route, segmentAt(route, index), valueFor(call, index, request));
  return text || refuseSegments(call, ({ optional }) => !optional, request);
}

/** A value as a segment's text, which is empty if there is none or if it breaks the constraint. */
export function acceptedText(route: Template, segment: Segment, value: unknown): string {
  const text = segment.text(route, segment, value);
  return segment.constraint === undefined || segment.constraint.test(text) ? text : "";
}

/** Throws an error that names each needed segment that has no value, or one that breaks its constraint. */
export function refuseSegments(
  call: Call,
  isNeeded: (segment: Segment) => boolean,
  request: RequestContext | undefined,
): never {
  const { route } = call;
  const missing: string[] = [];
  const broken: string[] = [];
  const problems = route.segments.flatMap((segment, index) => {
    const { name, constraint } = segment;
    const text = isNeeded(segment) && segment.text(route, segment, valueFor(call, index, request));
    if (text === false || (text && constraint?.test(text) !== false)) return [];
    (text ? broken : missing).push(name);
    if (text) return `cannot take ${describe(decodeURIComponent(text))} for "${name}", only ${constraint}`;
    const isRow = isObject(call.values[index]);
    // A key such as `postId` has gone to the query, where the segment is `post_id`.
    const respelled = call.query.find(({ key }) => plainName(key) === plainName(name));
    return `needs "${name}"${respelled ? ` (not "${respelled.key}")` : ""}${isRow ? ", which the record lacks" : ""}`;
  });
  const code = missing.length > 0 ? "missing_keys" : "broken_constraint";
  return refuseRoute(route, code, problems.join(" and "), { missing, broken });
}
