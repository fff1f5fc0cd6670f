import type { Template, TemplateSegment } from "../generate/template.ts";
import { requiredSegments } from "../generate/template.ts";
import { camelize } from "../inflect/case.ts";
import { type Fields, own } from "../objects.ts";
import type { Route } from "../routes/route.ts";
import { ID_FIELDS } from "../url/to-param.ts";
import { claimName, quote, typeKey } from "./syntax.ts";

/** A named route, with what stands in for the segments that a caller leaves out. */
export interface NamedRoute {
  readonly route: Route;
  readonly template: Template;
  readonly defaults: Fields;
}

type Parameter = readonly [name: string, type: string];

/** The parameter lists of a route's helpers: one for each way in which `bindArguments` fills the segments. */
export function helperSignatures({ template, defaults }: NamedRoute): string[] {
  const required = requiredSegments(template);
  const defaulted = required.filter(({ name }) => own(defaults, name) != null);
  const needed = required.filter((segment) => !defaulted.includes(segment));
  const optional = template.segments.filter((segment) => segment.optional && segment.name !== "format");

  const withoutDefaulted = defaulted.map((_, index) =>
    required.filter((segment) => !defaulted.slice(0, index + 1).includes(segment)),
  );
  const withOptional = optional.map((_, index) =>
    template.segments.filter((segment) => !segment.optional || optional.slice(0, index + 1).includes(segment)),
  );
  const lists = [required, ...withoutDefaulted, ...withOptional].map((places) => places.map(toParameter));
  const oneRecord = recordParameter(needed);
  const options = objectType([...defaulted, ...optional], () => false);
  return [...lists, ...(oneRecord ? [[oneRecord]] : [])].map((parameters) => writeParameters(parameters, options));
}

/** The type of a route's params in the hash form. */
export function paramsType({ template, defaults }: NamedRoute): string {
  const segments = template.segments.filter(({ name, optional }) => !(optional && name === "format"));
  return objectType(segments, ({ name, optional }) => !optional && own(defaults, name) == null);
}

function writeParameters(parameters: readonly Parameter[], options: string): string {
  const taken = new Set(["options"]);
  const places = parameters.map(([name, type]) => `${claimName(camelize(name), taken)}: ${type}`);
  return [...places, `options?: ${options}`].join(", ");
}

function toParameter(segment: TemplateSegment): Parameter {
  return [segment.name, segment.optional ? "runtime.Scalar" : segmentType(segment)];
}

/** One object that fills the last segment itself, and those before it through its foreign keys. */
function recordParameter(segments: readonly TemplateSegment[]): Parameter | undefined {
  const parents = segments.slice(0, -1);
  const last = segments.at(-1);
  if (!last || parents.length === 0) return undefined;
  // A field that a parent has taken is not read again.
  const fields = last.fields.filter((field) => !parents.some(({ name }) => name === field));
  const itself = fields.length === last.fields.length ? withFields("Row", fields) : holding(fields);
  return ["record", [itself, ...parents.map(({ foreignKeys }) => holding(foreignKeys))].join(" & ")];
}

function objectType(segments: readonly TemplateSegment[], isNeeded: (segment: TemplateSegment) => boolean): string {
  const members = segments.map((segment) => {
    const [key, type] = [typeKey(segment.name), segmentType(segment)];
    return isNeeded(segment) ? `${key}: ${type}` : `${key}?: ${type} | null | undefined`;
  });
  return members.length > 0 ? `runtime.UrlOptions & { ${members.join("; ")} }` : "runtime.UrlOptions";
}

const segmentType = ({ glob, fields }: TemplateSegment): string => withFields(glob ? "Glob" : "Segment", fields);

const holding = (fields: readonly string[]): string => `runtime.Holding<${fields.map(quote).join(" | ")}>`;

/** These types take an id without being told. */
function withFields(type: "Segment" | "Glob" | "Row", fields: readonly string[]): string {
  const others = fields.filter((field) => !ID_FIELDS.includes(field));
  return others.length > 0 ? `runtime.${type}<${others.map(quote).join(" | ")}>` : `runtime.${type}`;
}
