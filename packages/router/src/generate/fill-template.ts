import { describe } from "../errors/describe.ts";
import { RoutingError, type RoutingErrorCode } from "../errors/routing-error.ts";
import { type Fields, own, pick } from "../objects.ts";
import { escapeGlob, escapeSegment } from "../url/escape.ts";
import { recordValue, toParam } from "../url/to-param.ts";
import { isUrlOption, type UrlOptions } from "../url/url-options.ts";
import { writePath } from "../url/write-url.ts";
import type { Fallbacks, Part, Template, TemplateSegment } from "./template.ts";

/**
 * Writes a route's path from the hash form, or its URL if there is a `writeOrigin`. That comes as an argument so that
 * a bundle with only paths can leave it out.
 */
export function fillTemplate(
  template: Template,
  given: Fields,
  { defaults, recall }: Fallbacks,
  writeOrigin?: (options: UrlOptions) => string,
): string {
  const { segments } = template;
  const options = { ...defaults, ...pick(given, (_, value) => value !== undefined) };
  const texts = new Map<TemplateSegment, string>();

  // From the right, as an optional segment matters only if something after it does.
  let needed = false;
  let trailing = true;
  for (const segment of segments.toReversed()) {
    const { name, optional, sticky } = segment;
    const stated = Object.hasOwn(given, name) || Object.hasOwn(options, name);
    const recalled = !stated && recall && (needed || sticky || !optional);
    const text = toText(template, segment, own(recalled ? recall() : options, name));
    const usual = own(template.defaults, name);
    if (!text) continue;
    needed ||= stated || Boolean(sticky);
    trailing &&= usual != null;
    if (!(trailing && optional && text === `${usual}`)) texts.set(segment, text);
  }
  checkRequired(template, texts);

  const write = (parts: readonly Part[]): string => {
    const pieces = parts.map((part) => {
      if (typeof part !== "number") return typeof part === "string" ? part : write(part);
      const segment = segments[part] as TemplateSegment;
      const text = texts.get(segment);
      return text && (segment.glob ? escapeGlob : escapeSegment)(text);
    });
    return pieces.includes(undefined) ? "" : pieces.join("");
  };
  const isSegment = (key: string): boolean => segments.some(({ name }) => name === key);
  const query = pick(options, (key) => !isSegment(key) && !isUrlOption(key) && !Object.hasOwn(template.defaults, key));
  // A segment named like an option, such as `:host`, is a segment and nothing else.
  const urlOptions = pick(options, (key) => key === "format" || !isSegment(key));
  return (writeOrigin?.(urlOptions) ?? "") + writePath(write(template.parts).replace(/^\/*/, "/"), query, urlOptions);
}

function toText(template: Template, { name, fields, glob }: TemplateSegment, value: unknown): string | undefined {
  const items = glob && Array.isArray(value) ? value : [value];
  const texts = items.map((item) => {
    const text = toParam(item, fields);
    if (text !== undefined || item == null || recordValue(Object(item), fields) === null) return text;
    return refuse(template, "invalid_value", `cannot take ${describe(item)} for "${name}"`, { key: name });
  });
  return texts.every(Boolean) ? texts.join("/") : undefined;
}

function checkRequired(template: Template, texts: ReadonlyMap<TemplateSegment, string>): void {
  const missing: string[] = [];
  const broken: string[] = [];
  const problems: string[] = [];
  for (const segment of template.segments) {
    const { name, optional, constraint } = segment;
    const text = texts.get(segment);
    if (optional || (text && constraint?.test(text) !== false)) continue;
    (text ? broken : missing).push(name);
    problems.push(text ? `"${name}" to match ${constraint}, not ${describe(text)}` : `a value for "${name}"`);
  }
  if (problems.length === 0) return;
  refuse(template, missing[0] ? "missing_keys" : "broken_constraint", `needs ${problems.join(" and ")}`, {
    missing,
    broken,
  });
}

function refuse({ name, pattern }: Template, code: RoutingErrorCode, problem: string, details: Fields): never {
  throw new RoutingError(code, `The route "${name}" (${pattern}) ${problem}.`, { route: name, pattern, ...details });
}
