import { describe } from "../errors/describe.ts";
import { type Fields, own, pick } from "../objects.ts";
import { escapeGlob, escapeSegment } from "../url/escape.ts";
import { recordValue, toParam } from "../url/to-param.ts";
import { isUrlOption, type UrlOptions } from "../url/url-options.ts";
import { writePath } from "../url/write-url.ts";
import { type Part, refuseRoute, type Template, type TemplateSegment } from "./template.ts";

/**
 * Writes a route's path from the hash form, or its URL if there is a `writeOrigin`. That comes as an argument so that
 * a bundle with only paths can leave it out.
 */
export function writeTemplate(
  template: Template,
  given: Fields,
  fallback: Fields,
  writeOrigin?: (options: UrlOptions) => string,
): string {
  const options = { ...fallback, ...pick(given, (_, value) => value !== undefined) };
  const texts: string[] = [];
  const missing: string[] = [];
  const broken: string[] = [];
  const problems: string[] = [];

  // From the right, as an optional segment that only repeats its default is left out until one with none is met.
  let trailing = true;
  for (const segment of template.segments.toReversed()) {
    let text = segmentText(template, segment, own(options, segment.name));
    if (text && own(template.defaults, segment.name) == null) trailing = false;
    if (segment.optional) {
      if (trailing && text === `${own(template.defaults, segment.name)}`) text = "";
    } else if (!text) {
      missing.unshift(segment.name);
      problems.unshift(`needs "${segment.name}"`);
    } else if (segment.constraint?.test(text) === false) {
      broken.unshift(segment.name);
      problems.unshift(`cannot take ${describe(text)} for "${segment.name}", only ${segment.constraint}`);
    }
    texts.unshift((segment.glob ? escapeGlob : escapeSegment)(text));
  }
  if (problems.length) {
    refuseRoute(template, missing.length ? "missing_keys" : "broken_constraint", problems.join(" and "), {
      missing,
      broken,
    });
  }

  // A segment named like an option, such as `:host`, is a segment and nothing else.
  const rest = pick(options, (key) => template.segments.every((segment) => segment.name !== key));
  return (
    (writeOrigin?.(rest) ?? "") +
    writePath(
      joinParts(template.parts, texts).replace(/^\/*/, "/"),
      pick(rest, (key) => !isUrlOption(key) && !Object.hasOwn(template.defaults, key)),
      { ...rest, format: options.format as string },
    )
  );
}

/** A value's text, unescaped, or an empty string if it has none. A glob takes an array too. */
export function segmentText(template: Template, segment: TemplateSegment, value: unknown): string {
  const texts = (segment.glob && Array.isArray(value) ? value : [value]).map(
    (item) =>
      toParam(item, segment.fields) ??
      (item == null || recordValue(Object(item), segment.fields) === null
        ? ""
        : refuseRoute(template, "invalid_value", `cannot take ${describe(item)} for "${segment.name}"`, {
            key: segment.name,
          })),
  );
  return texts.includes("") ? "" : texts.join("/");
}

/** A group is written whole or not at all. */
function joinParts(parts: readonly Part[], texts: readonly string[]): string {
  const pieces = parts.map((part) =>
    typeof part === "object" ? joinParts(part, texts) : typeof part === "string" ? part : texts[part] || undefined,
  );
  return pieces.includes(undefined) ? "" : pieces.join("");
}
