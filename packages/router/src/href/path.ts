// A path is fixed texts with the required segments between them. Options only add to its ends, or choose the texts.
import { plainName } from "../records/record.ts";
import { describe } from "../support/describe.ts";
import { own } from "../support/objects.ts";
import {
  type Call,
  type RequestContext,
  type Role,
  refuseRoute,
  type Segment,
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
  const { format, defaults = {}, ignored = [], models, parents, locales, spare, origin, query, guesses } = options;
  const required = segments.filter(({ optional, namedOnly }) => !optional && !namedOnly);
  const roles = new Map<string, Role>();
  const assign = (keys: readonly string[], role: Role): void => {
    for (const key of keys) roles.set(key, role);
  };
  assign(format ? [...PATH_OPTIONS, "format"] : PATH_OPTIONS, "option");
  assign(AMBIGUOUS_OPTIONS, "default origin");
  assign([...HOST_OPTIONS, ...(guesses?.optionKeys ?? [])], "origin");
  assign(ignored, "ignored");
  // A segment that is named like an option, such as `:host`, is a segment and nothing else.
  for (const [index, { name, alias = name }] of segments.entries()) assign([name, alias], index);
  const pattern = options.pattern ?? patternOf(texts as readonly string[], required, format);
  const join = createJoin(texts, required);
  return {
    name,
    pattern,
    texts,
    segments,
    required,
    format,
    defaults,
    roles,
    join,
    models,
    parents,
    locales,
    spare,
    origin,
    query,
    guesses,
  };
}

/** The pattern of a route that has only plain params, and perhaps a format. */
export function patternOf(texts: readonly string[], required: readonly { name: string }[], format: unknown): string {
  const path = required.reduce((start, { name }, index) => `${start}:${name}${texts[index + 1]}`, texts[0]);
  return path + (format ? "(.:format)" : "");
}

/** A function for the route's own number of segments, which holds its texts and so has nothing to look up. */
function createJoin(texts: Texts, required: readonly Segment[]): Template["join"] {
  if (typeof texts !== "function" && required.length < 3) {
    const [t0, t1, t2] = texts as [string, string, string];
    const [s0, s1] = required;
    if (!s0) return () => t0;
    if (!s1) return (call, values, request) => t0 + requiredText(call, s0, 0, values, request) + t1;
    return (call, values, request) =>
      t0 + requiredText(call, s0, 0, values, request) + t1 + requiredText(call, s1, 1, values, request) + t2;
  }
  return (call, values, request) => {
    const chosen = textsFor(texts, call, request);
    let path = chosen[0] as string;
    for (let index = 0; index < required.length; index++) {
      path += requiredText(call, required[index] as Segment, index, values, request) + chosen[index + 1];
    }
    return path;
  };
}

export function textsFor(texts: Texts, call: Call, request: RequestContext | undefined): readonly string[] {
  return typeof texts === "function" ? texts(call, request) : texts;
}

/** Writes a call's path, query and anchor. `values` are those of its segments, if they are not the call's own. */
export function writePath(
  call: Call,
  request: RequestContext | undefined,
  values: readonly unknown[] = call.values,
): string {
  const path = call.route.join(call, values, request);
  const end = call.trailingSlash && !call.format && !path.endsWith("/") ? "/" : call.extension;
  return call.prefix + path + end + call.search + call.hash;
}

/** A segment's value: the caller's, else the default, else the current request's. */
export function valueFor(
  call: Call,
  index: number,
  values: readonly unknown[],
  request: RequestContext | undefined,
): unknown {
  const value = values[index] === undefined ? call.defaults[index] : values[index];
  return value === undefined && request ? own(request.params(), (call.route.segments[index] as Segment).name) : value;
}

/** The text of a segment that must have one. */
export function requiredText(
  call: Call,
  segment: Segment,
  index: number,
  values: readonly unknown[],
  request: RequestContext | undefined,
): string {
  const text = segment.text(call.route, segment, values[index] ?? valueFor(call, index, values, request));
  return accepts(segment, text) ? text : refuseSegments(call, ({ optional }) => !optional, values, request);
}

export const accepts = ({ constraint }: Segment, text: string): boolean =>
  text !== "" && (constraint === undefined || constraint.test(text));

/** Throws an error that names each needed segment that has no value, or one that breaks its constraint. */
export function refuseSegments(
  call: Call,
  isNeeded: (segment: Segment) => boolean,
  values: readonly unknown[],
  request: RequestContext | undefined,
): never {
  const { route } = call;
  const missing: string[] = [];
  const broken: string[] = [];
  const problems = route.segments.flatMap((segment, index) => {
    const { name, constraint } = segment;
    const text = isNeeded(segment) && segment.text(route, segment, valueFor(call, index, values, request));
    if (text === false || accepts(segment, text)) return [];
    (text ? broken : missing).push(name);
    if (text) return `cannot take ${describe(decodeURIComponent(text))} for "${name}", only ${constraint}`;
    // A key such as `postId` has gone to the query, where the segment is `post_id`.
    const respelled = call.query.find(({ key }) => plainName(key) === plainName(name));
    return `needs "${name}"${respelled ? ` (not "${respelled.key}")` : ""}`;
  });
  const code = missing.length > 0 ? "missing_keys" : "broken_constraint";
  return refuseRoute(route, code, problems.join(" and "), { missing, broken });
}
