import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { isObject, own } from "../objects.ts";
import { escapeFormatDot, escapeGlob, escapeSegment } from "../url/escape.ts";
import { printValue, recordValue } from "../url/to-param.ts";
import { NEEDS_TEXT } from "../url/write-query.ts";
import { checkDotSegments, withTrailingSlash } from "../url/write-url.ts";
import type { CompiledRoute, Slot } from "./compile-route.ts";
import { valueForOtherModel } from "./record-values.ts";
import { type Part, refuseRoute, type Template } from "./template.ts";
import type { BoundRoute, RequestContext } from "./writer.ts";

/** Writes a call's path, query and anchor. It leaves each segment's text in `values`, where `writeUrl` finds a tenant. */
export function writePath(bound: BoundRoute, request?: RequestContext): string {
  const { writer, settings } = bound;
  const { route } = writer;
  const { template } = route;
  const mayHaveDotSegment = settleValues(bound, request);
  const texts = bound.values as string[];
  const format = (route.format && texts[route.format.index]) || settings.format;
  if (template.formats && format) checkFormat(template, format);

  let path = joinParts(route.locale ? partsIn(template, texts[route.locale.index]) : template.parts, texts);
  if (!route.startsWithText && (path[0] !== "/" || path[1] === "/")) path = path.replace(/^\/*/, "/");
  if (mayHaveDotSegment) checkDotSegments(path);
  if (settings.trailingSlash && !format) path = withTrailingSlash(path);
  return settings.prefix + path + settings.search + settings.hash;
}

/**
 * Replaces each value by its escaped text, and tells whether one might be `.` or `..`. What the caller left out comes
 * from the defaults, and then from the request.
 *
 * It goes from the right, since an optional segment depends on what follows it. It is taken from the request only if a
 * later segment was given, and left out if it and all later ones only repeat their defaults.
 */
function settleValues({ writer, values }: BoundRoute, request: RequestContext | undefined): boolean {
  const { route, defaults } = writer;
  let laterIsGiven = false;
  let laterAreDefaults = true;
  let mayHaveDotSegment = false;
  let faults: Fault[] | undefined;
  for (let index = route.slots.length - 1; index >= 0; index--) {
    const slot = route.slots[index] as Slot;
    let value = values[index];
    if (value === undefined) value = defaults.values[index];
    if (request !== undefined) {
      const asks = value !== undefined || slot.sticky;
      if (value === undefined && (laterIsGiven || slot.sticky || !slot.optional)) value = recall(route, slot, request);
      if (asks && !slot.outer) laterIsGiven ||= (value ?? own(request.params(), slot.name) ?? "") !== "";
    }

    let text = value == null ? "" : segmentText(route, slot, value);
    if (!slot.outer) {
      if (text !== "" && slot.defaultText === undefined) laterAreDefaults = false;
      if (slot.optional && laterAreDefaults && text === slot.defaultText) text = "";
    }
    if (text !== "" && route.hostLabels?.includes(slot)) text = toHostLabel(route.template, slot, text);
    const escaped = text === "" ? "" : escapeValue(route.template, slot, text);
    if (!slot.optional && !accepts(slot, text, escaped)) faults = [{ slot, text }, ...(faults ?? [])];
    if (text !== "" && (slot.glob || text === "." || text === "..")) mayHaveDotSegment = true;
    values[index] = escaped;
  }
  return faults ? refuseFaults(route.template, faults) : mayHaveDotSegment;
}

/** The request may be in a locale that this route lacks. */
function recall({ locale, template }: CompiledRoute, slot: Slot, request: RequestContext): unknown {
  const value = own(request.params(), slot.name);
  return slot === locale && !Object.hasOwn(template.translations ?? {}, `${value}`) ? undefined : value;
}

/** A value's text, unescaped, or an empty string if it has none. A glob takes an array too. */
function segmentText(route: CompiledRoute, slot: Slot, value: unknown): string {
  if (!slot.glob || !Array.isArray(value)) return valueText(route, slot, value);
  const texts = value.map((item) => valueText(route, slot, item));
  return texts.includes("") ? "" : texts.join("/");
}

function valueText(route: CompiledRoute, slot: Slot, given: unknown): string {
  const held = isObject(given)
    ? (valueForOtherModel(route, slot, given) ?? recordValue(given, slot.fields))
    : undefined;
  const value = held === undefined ? given : held;
  const text = value == null ? "" : printValue(value);
  if (text !== undefined) return text;
  const problem = `cannot take ${describe(given)} for "${slot.name}". ${NEEDS_TEXT}`;
  return refuseRoute(route.template, "invalid_value", problem, { key: slot.name });
}

function toHostLabel(template: Template, { name }: Slot, text: string): string {
  if (/^[\w-]{1,63}$/i.test(text)) return text.toLowerCase();
  const problem = `cannot take ${describe(text)} for "${name}", only one label of a host name`;
  return refuseRoute(template, "invalid_value", problem, { key: name });
}

function escapeValue({ formats }: Template, slot: Slot, text: string): string {
  const escaped = slot.glob ? escapeGlob(text) : escapeSegment(text);
  return formats ? escapeFormatDot(escaped, formats) : escaped;
}

/** As in recognition, a RegExp may match a value as it is or as it is escaped. */
function accepts({ constraint }: Slot, text: string, escaped: string): boolean {
  if (text === "") return false;
  return (
    constraint === undefined || constraint.test(text) || (constraint instanceof RegExp && constraint.test(escaped))
  );
}

/** A group is written whole or not at all. */
function joinParts(parts: readonly Part[], texts: readonly string[]): string {
  let path = "";
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Part;
    if (typeof part === "string") path += part;
    else if (typeof part !== "number") path += joinParts(part, texts);
    else if (texts[part] === "") return "";
    else path += texts[part];
  }
  return path;
}

function partsIn({ parts, translations = {} }: Template, locale: string | undefined): readonly Part[] {
  return locale ? (own(translations, locale) ?? refuseLocale(locale, Object.keys(translations))) : parts;
}

export function refuseLocale(locale: unknown, known: readonly string[]): never {
  const message = `The locale ${describe(locale)} is unknown. The routes have ${known.join(", ") || "none"}.`;
  throw new RoutingError("unknown_locale", message, { locale, known });
}

function checkFormat(template: Template, format: unknown): void {
  const { formats = [], defaults } = template;
  if (formats.includes(format as string) || format === defaults.format) return;
  const problem = `cannot take the format ${describe(format)}. Its formats are ${formats.join(", ") || "none"}`;
  refuseRoute(template, "invalid_value", problem, { key: "format" });
}

/** A required segment with no text, or with one that breaks its constraint. */
export interface Fault {
  readonly slot: Slot;
  readonly text: string;
}

export function refuseFaults(template: Template, faults: readonly Fault[]): never {
  const missing = faults.filter(({ text }) => text === "").map(({ slot }) => slot.name);
  const broken = faults.filter(({ text }) => text !== "").map(({ slot }) => slot.name);
  const problems = faults.map(({ slot, text }) =>
    text === "" ? `needs "${slot.name}"` : `cannot take ${describe(text)} for "${slot.name}", only ${slot.constraint}`,
  );
  const code = missing.length > 0 ? "missing_keys" : "broken_constraint";
  return refuseRoute(template, code, problems.join(" and "), { missing, broken });
}
