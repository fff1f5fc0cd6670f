import type { SegmentV1 } from "../../generated/route-v1.ts";
import type { TemplateSegment } from "../../href/template.ts";
import { camelize } from "../../support/inflection/case.ts";
import { cached } from "../../support/objects.ts";
import type { NamedRoute } from "./named-routes.ts";
import { publicDefaults } from "./public-data.ts";
import { annotation, claimName, indent, type Language, literal } from "./syntax.ts";

/** The constant that holds a route. No helper's name ends like it. */
export const routeConstant = ({ stem }: NamedRoute): string => `${stem}Route`;

/** Declares the routes as plain constants, which a bundler drops when unused. Routes share their equal segments. */
export function declareRoutes(routes: readonly NamedRoute[], language: Language): string[] {
  const taken = new Set<string>();
  const namesByData = new Map<string, string>();
  const segmentConstant = (segment: TemplateSegment): string =>
    cached(namesByData, literal(storeSegment(segment)), () => claimName(`${camelize(segment.name)}Segment`, taken));

  const declarations = routes.map((named) => {
    const { name, pattern, parts, segments, models, formats, translations, hostPattern } = named.template;
    const isSegment = (key: string): boolean => segments.some((segment) => segment.name === key);
    const defaults = publicDefaults(named.route, named.template.defaults, isSegment);
    const fields = (values: object): string[] =>
      Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${literal(value)},`));
    const lines = [
      ...fields({ name, pattern, parts }),
      `segments: [${segments.map(segmentConstant).join(", ")}],`,
      ...fields({ defaults, models, formats, translations, hostPattern }),
    ];
    return `const ${routeConstant(named)}${annotation(language, "runtime.RouteV1")} = {\n${indent(lines.join("\n"))}\n};`;
  });
  const segments = [...namesByData].map(
    ([data, name]) => `const ${name}${annotation(language, "runtime.SegmentV1")} = ${data};`,
  );
  return [segments.join("\n"), ...declarations];
}

/** Keeps only what writing a URL can come to read. */
function storeSegment(segment: TemplateSegment): SegmentV1 {
  const { name, alias, fields, foreignKeys, models = [], optional, glob, outer, constraint } = segment;
  return {
    name,
    ...(alias !== undefined && { alias }),
    fields,
    links: optional && models.length === 0 ? [] : foreignKeys,
    models,
    ...(optional && { optional }),
    ...(glob && { glob }),
    ...(outer && { outer }),
    ...(constraint instanceof RegExp && { constraint }),
  };
}
