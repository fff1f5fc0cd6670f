import type { SegmentV1 } from "../generate/stored-route.ts";
import type { Template, TemplateSegment } from "../generate/template.ts";
import { requiredSegments } from "../generate/template.ts";
import { camelize } from "../inflect/case.ts";
import { cached } from "../objects.ts";
import { helperStem } from "../routes/table.ts";
import { annotation, claimName, type Language, literal } from "./syntax.ts";

/** The constant that holds a route. No helper's name ends like it. */
export const routeConstant = ({ name }: Template): string => `${helperStem(name)}Route`;

/** Declares the routes as plain constants, which a bundler drops when unused. Routes share their equal segments. */
export function declareRoutes(templates: readonly Template[], language: Language): string[] {
  const taken = new Set<string>();
  const namesByData = new Map<string, string>();
  const segmentConstant = (segment: SegmentV1): string =>
    cached(namesByData, literal(segment), () => claimName(`${camelize(segment.name)}Segment`, taken));

  const routes = templates.map((template) => {
    const segments = template.segments.map((segment) => segmentConstant(storeSegment(template, segment)));
    return `const ${routeConstant(template)}${annotation(language, "runtime.RouteV1")} = {
  name: ${literal(template.name)},
  pattern: ${literal(template.pattern)},
  parts: ${literal(template.parts)},
  segments: [${segments.join(", ")}],
  defaults: ${literal(template.defaults)},
};`;
  });
  const segments = [...namesByData].map(
    ([data, name]) => `const ${name}${annotation(language, "runtime.SegmentV1")} = ${data};`,
  );
  return [segments.join("\n"), ...routes];
}

/** Keeps only what writing a URL can come to read. */
function storeSegment(template: Template, segment: TemplateSegment): SegmentV1 {
  const { name, fields, foreignKeys, optional, glob, constraint } = segment;
  return {
    name,
    fields,
    links: optional || requiredSegments(template).length === 1 ? [] : foreignKeys,
    ...(optional && { optional }),
    ...(glob && { glob }),
    ...(!optional && constraint instanceof RegExp && { constraint }),
  };
}
