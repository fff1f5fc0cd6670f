import { refuseOption } from "../support/check-options.ts";
import { allowedTexts, type Constraint, isSchema } from "../table/constraints.ts";
import type { MatchOptions } from "./options.ts";

/** A format is the text after a path's last dot, so it has no dot of its own. */
export const FORMAT_NAME: RegExp = /^[\w-]+$/;

/** Under the `formats` setting, the formats of one route: the table's, and any that the route itself asks for. */
export function formatsOf(
  listed: readonly string[],
  constraints: readonly (Constraint | undefined)[],
): readonly string[] {
  const added = constraints.flatMap(namedFormats).filter((format) => !listed.includes(format));
  return added.length === 0 ? listed : Object.freeze([...new Set([...listed, ...added])]);
}

function namedFormats(constraint: Constraint | undefined): string[] {
  if (constraint === undefined || typeof constraint === "boolean" || isSchema(constraint)) return [];
  const texts =
    constraint instanceof RegExp
      ? constraint.source.replace(/^\((?:\?:)?(.*)\)$/, "$1").split("|")
      : allowedTexts(constraint);
  return texts.every((text) => FORMAT_NAME.test(text)) ? texts : [];
}

/** Ends a path with its format segment, unless it has one or is to have none. */
export function withFormat(
  path: string,
  format: MatchOptions["format"],
  formats: readonly string[] | undefined,
): string {
  const hasOwnSegment = /[:*]format\b/.test(path);
  if (formats?.length === 0) {
    if (format === true || (hasOwnSegment && !path.includes("(.:format)"))) {
      refuseOption("formats", `${path} needs a format, but "formats" is empty. Name one there, or on the route.`);
    }
    return path;
  }
  if (format === false || hasOwnSegment) return path;
  if (format === true) return `${path}.:format`;
  return path === "/" ? path : `${path}(.:format)`;
}
