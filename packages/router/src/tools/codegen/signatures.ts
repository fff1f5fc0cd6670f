import { type RouteDescription, requiredSegments, type SegmentDescription } from "../../href/describe-route.ts";
import { ID_FIELDS } from "../../records/record.ts";
import { camelize } from "../../support/inflection/case.ts";
import { type Fields, own } from "../../support/objects.ts";
import { claimName, quote, typeKey, union } from "./syntax.ts";

type Parameter = readonly [name: string, type: string];

/**
 * The type parameters and parameters of a route's helpers: one signature for each way in which a helper fills
 * the segments. `appOptions` are the table's default URL options.
 */
export function helperSignatures(route: RouteDescription, appOptions: Fields): string[] {
  const required = requiredSegments(route);
  const defaulted = required.filter((segment) => hasDefault(route, appOptions, segment));
  const needed = required.filter((segment) => !defaulted.includes(segment));
  const inPath = route.segments.filter(({ namedOnly }) => !namedOnly);
  const optional = inPath.filter((segment) => segment.optional && segment.name !== "format");

  const withoutDefaulted = defaulted.map((_, index) =>
    required.filter((segment) => !defaulted.slice(0, index + 1).includes(segment)),
  );
  const withOptional = optional.map((_, index) =>
    inPath.filter((segment) => !segment.optional || optional.slice(0, index + 1).includes(segment)),
  );
  const lists = [required, ...withoutDefaulted, ...withOptional].map((segments) => segments.map(toParameter));
  const oneRecord = recordParameter(needed);

  const byName = [...defaulted, ...optional, ...route.segments.filter(({ namedOnly }) => namedOnly)];
  const options = objectType("TrailingOptions", route, byName, [], (choices) => `runtime.OneOf<${choices}, Text>`);
  const typeParameters = listedChoices(route).size > 0 ? "<Text extends string = never>" : "";
  return [...lists, ...(oneRecord ? [[oneRecord]] : [])].map(
    (parameters) => `${typeParameters}(${writeParameters(parameters, options)})`,
  );
}

/** The type of a route's params in `routes.path(name, params)`. */
export function paramsType(route: RouteDescription, appOptions: Fields): string {
  const segments = route.segments.filter(({ name, optional }) => !(optional && name === "format"));
  const needed = requiredSegments(route).filter((segment) => !hasDefault(route, appOptions, segment));
  return objectType("UrlParams", route, segments, needed, (choices) => `runtime.Suggested<${choices}>`);
}

const hasDefault = ({ defaults }: RouteDescription, appOptions: Fields, { name }: SegmentDescription): boolean =>
  own({ ...appOptions, ...defaults }, name) != null;

function writeParameters(parameters: readonly Parameter[], options: string): string {
  const taken = new Set(["options"]);
  const segments = parameters.map(([name, type]) => `${claimName(camelize(name), taken)}: ${type}`);
  return [...segments, `options?: ${options}`].join(", ");
}

function toParameter(segment: SegmentDescription): Parameter {
  return [segment.name, segment.optional ? "runtime.Scalar" : segmentType(segment)];
}

/** One object that fills the last segment itself, and those before it through its foreign keys. */
function recordParameter(segments: readonly SegmentDescription[]): Parameter | undefined {
  const parents = segments.slice(0, -1);
  const last = segments.at(-1);
  if (!last || parents.length === 0) return undefined;
  // A field that gives a parent's segment does not give the last one too.
  const fields = last.fields.filter((field) => !parents.some(({ name }) => name === field));
  const itself = fields.length === last.fields.length ? withFields("Row", fields) : holding(fields);
  return [
    "record",
    [itself, ...parents.map(({ ownNames = [], foreignKeys = [] }) => holding([...ownNames, ...foreignKeys]))].join(
      " & ",
    ),
  ];
}

/** The options that take only the values that the table lists: a localized route's `locale`, and `format`. */
function listedChoices({ locales, formats, defaults }: RouteDescription): Map<string, string> {
  const choices = new Map<string, string>();
  const ownFormat = typeof defaults.format === "string" ? [defaults.format] : [];
  if (locales) choices.set("locale", union(Object.keys(locales).map(quote)));
  if (formats) choices.set("format", union([...formats, ...ownFormat].map(quote)));
  return choices;
}

/** URL options with some segments as keys, of which those in `needed` are required. */
function objectType(
  base: "TrailingOptions" | "UrlParams",
  route: RouteDescription,
  segments: readonly SegmentDescription[],
  needed: readonly SegmentDescription[],
  choiceType: (choices: string) => string,
): string {
  const members = new Map<string, string>();
  const alternatives: string[] = [];
  const addOptional = (key: string, type: string) => members.set(key, `${typeKey(key)}?: ${type} | null | undefined`);
  for (const segment of segments) {
    const { name, alias } = segment;
    const type = segmentType(segment);
    if (!needed.includes(segment)) {
      for (const key of alias === undefined ? [name] : [name, alias]) addOptional(key, type);
    } else if (alias === undefined) {
      members.set(name, `${typeKey(name)}: ${type}`);
    } else {
      alternatives.push(`({ ${typeKey(name)}: ${type} } | { ${typeKey(alias)}: ${type} })`);
    }
  }
  for (const [key, choices] of listedChoices(route)) {
    if (!needed.some(({ name }) => name === key)) addOptional(key, choiceType(choices));
  }
  const object = members.size > 0 ? [`{ ${[...members.values()].join("; ")} }`] : [];
  return [`runtime.${members.has("id") ? "UrlParams" : base}`, ...object, ...alternatives].join(" & ");
}

const segmentType = ({ glob, fields }: SegmentDescription): string => withFields(glob ? "Glob" : "Segment", fields);

const holding = (fields: readonly string[]): string => `runtime.Holding<${union(fields.map(quote))}>`;

/** These types always accept an id, so only the other fields are named. */
function withFields(type: "Segment" | "Glob" | "Row", fields: readonly string[]): string {
  const others = fields.filter((field) => !ID_FIELDS.includes(field));
  return others.length > 0 ? `runtime.${type}<${union(others.map(quote))}>` : `runtime.${type}`;
}
