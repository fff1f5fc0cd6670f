import { requiredSegments, type Template, type TemplateSegment } from "../../href/template.ts";
import { ID_FIELDS } from "../../records/to-param.ts";
import { camelize } from "../../support/inflection/case.ts";
import { type Fields, own } from "../../support/objects.ts";
import { claimName, quote, typeKey, union } from "./syntax.ts";

type Parameter = readonly [name: string, type: string];

/**
 * The type parameters and parameters of a route's helpers: one signature for each way in which `bindArguments` fills
 * the segments. `appOptions` are the table's default URL options.
 */
export function helperSignatures(template: Template, appOptions: Fields): string[] {
  const required = requiredSegments(template);
  const defaulted = required.filter((segment) => hasDefault(template, appOptions, segment));
  const needed = required.filter((segment) => !defaulted.includes(segment));
  const inPath = template.segments.filter(({ outer }) => !outer);
  const optional = inPath.filter((segment) => segment.optional && segment.name !== "format");

  const withoutDefaulted = defaulted.map((_, index) =>
    required.filter((segment) => !defaulted.slice(0, index + 1).includes(segment)),
  );
  const withOptional = optional.map((_, index) =>
    inPath.filter((segment) => !segment.optional || optional.slice(0, index + 1).includes(segment)),
  );
  const lists = [required, ...withoutDefaulted, ...withOptional].map((segments) => segments.map(toParameter));
  const oneRecord = recordParameter(needed);

  const byName = [...defaulted, ...optional, ...template.segments.filter(({ outer }) => outer)];
  const options = objectType(template, byName, [], (choices) => `runtime.OneOf<${choices}, Text>`);
  const typeParameters = listedChoices(template).size > 0 ? "<Text extends string = never>" : "";
  return [...lists, ...(oneRecord ? [[oneRecord]] : [])].map(
    (parameters) => `${typeParameters}(${writeParameters(parameters, options)})`,
  );
}

/** The type of a route's params in `routes.path(name, params)`. */
export function paramsType(template: Template, appOptions: Fields): string {
  const segments = template.segments.filter(({ name, optional }) => !(optional && name === "format"));
  const needed = requiredSegments(template).filter((segment) => !hasDefault(template, appOptions, segment));
  return objectType(template, segments, needed, (choices) => `runtime.Suggested<${choices}>`);
}

const hasDefault = ({ defaults }: Template, appOptions: Fields, { name }: TemplateSegment): boolean =>
  own({ ...appOptions, ...defaults }, name) != null;

function writeParameters(parameters: readonly Parameter[], options: string): string {
  const taken = new Set(["options"]);
  const segments = parameters.map(([name, type]) => `${claimName(camelize(name), taken)}: ${type}`);
  return [...segments, `options?: ${options}`].join(", ");
}

function toParameter(segment: TemplateSegment): Parameter {
  return [segment.name, segment.optional ? "runtime.Scalar" : segmentType(segment)];
}

/** One object that fills the last segment itself, and those before it through its foreign keys. */
function recordParameter(segments: readonly TemplateSegment[]): Parameter | undefined {
  const parents = segments.slice(0, -1);
  const last = segments.at(-1);
  if (!last || parents.length === 0) return undefined;
  // A field that gives a parent's segment does not give the last one too.
  const fields = last.fields.filter((field) => !parents.some(({ name }) => name === field));
  const itself = fields.length === last.fields.length ? withFields("Row", fields) : holding(fields);
  return ["record", [itself, ...parents.map(({ foreignKeys }) => holding(foreignKeys))].join(" & ")];
}

/** The options that take only the values that the table lists: a localized route's `locale`, and `format`. */
function listedChoices({ translations, formats, defaults }: Template): Map<string, string> {
  const choices = new Map<string, string>();
  const ownFormat = typeof defaults.format === "string" ? [defaults.format] : [];
  if (translations) choices.set("locale", union(Object.keys(translations).map(quote)));
  if (formats) choices.set("format", union([...formats, ...ownFormat].map(quote)));
  return choices;
}

/** URL options with some segments as keys, of which those in `needed` are required. */
function objectType(
  template: Template,
  segments: readonly TemplateSegment[],
  needed: readonly TemplateSegment[],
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
  for (const [key, choices] of listedChoices(template)) {
    if (!needed.some(({ name }) => name === key)) addOptional(key, choiceType(choices));
  }
  const object = members.size > 0 ? [`{ ${[...members.values()].join("; ")} }`] : [];
  return ["runtime.UrlOptions", ...object, ...alternatives].join(" & ");
}

const segmentType = ({ glob, fields }: TemplateSegment): string => withFields(glob ? "Glob" : "Segment", fields);

const holding = (fields: readonly string[]): string => `runtime.Holding<${union(fields.map(quote))}>`;

/** These types always accept an id, so only the other fields are named. */
function withFields(type: "Segment" | "Glob" | "Row", fields: readonly string[]): string {
  const others = fields.filter((field) => !ID_FIELDS.includes(field));
  return others.length > 0 ? `runtime.${type}<${union(others.map(quote))}>` : `runtime.${type}`;
}
