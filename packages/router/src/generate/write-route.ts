import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { own } from "../objects.ts";
import { checkDotSegments, withTrailingSlash } from "../url/write-url.ts";
import type { CompiledRoute, Slot, Step } from "./compile-route.ts";
import { accepts, escapeParam, type Param, paramOf, refuseValue } from "./segment-text.ts";
import { refuseRoute } from "./template.ts";
import type { BoundRoute, RequestContext } from "./writer.ts";

/** Writes a call's path, query and anchor. */
export function writePath(bound: BoundRoute, request: RequestContext | undefined): string {
  const { writer, values, settings } = bound;
  const { route } = writer;
  const hasNamed = hasNamedValues(bound) || (request !== undefined && route.recallsByName);
  let mayHaveDotSegment = hasNamed && settleNamedValues(bound, request);
  const steps = hasNamed && route.locale ? stepsIn(route, values[route.locale.index] as string) : route.steps;

  let path = "";
  for (let index = 0; index < steps.length; index++) {
    const { text, slot, group } = steps[index] as Step;
    path += text;
    if (slot) {
      const param = paramOf(route, slot, valueFor(bound, slot, request));
      const escaped = escapeParam(route, slot, param);
      if (!accepts(slot, param, escaped))
        refuseSegments(
          bound,
          route.slots.filter(({ optional }) => !optional),
          request,
        );
      mayHaveDotSegment ||= mayBeDots(slot, param);
      path += escaped;
    } else if (group && hasNamed) {
      path += writeGroup(route, group, values as Param[]);
    }
  }

  if (!route.startsWell && (path[0] !== "/" || path[1] === "/")) path = path.replace(/^\/*/, "/");
  if (mayHaveDotSegment) checkDotSegments(path);
  if (route.template.formats) checkFormat(route, formatOf(bound, request));
  if (settings.trailingSlash && !formatOf(bound, request)) path = withTrailingSlash(path);
  return settings.prefix + path + settings.search + settings.hash;
}

/** Whether the call or the defaults give a value that no argument must: an optional segment, a locale or a tenant. */
function hasNamedValues({ writer: { route, defaults }, values }: BoundRoute): boolean {
  for (let index = route.firstNamed; index < values.length; index++) {
    if (values[index] !== undefined || defaults[index] !== undefined) return true;
  }
  return false;
}

const mayBeDots = ({ glob }: Slot, param: Param): boolean =>
  typeof param === "string" && (glob || param === "." || param === "..");

/** A required segment's value: the caller's, else the default, else the current request's. */
function valueFor({ writer, values }: BoundRoute, { index, name }: Slot, request: RequestContext | undefined): unknown {
  const given = values[index];
  if (given !== undefined) return given;
  const fallback = writer.defaults[index];
  return fallback !== undefined || !request ? fallback : own(request.params(), name);
}

/**
 * Replaces the value of each optional segment, locale and tenant by its param, which is empty for one that is left out.
 * It tells whether one of them might be `.` or `..`.
 *
 * It goes from the right, since an optional segment depends on what follows it. It is taken from the request only if a
 * later segment was given, and left out if it and all later ones only repeat their defaults.
 */
function settleNamedValues(
  { writer: { route, defaults }, values }: BoundRoute,
  request: RequestContext | undefined,
): boolean {
  let mayHaveDotSegment = false;
  let laterIsGiven = false;
  let laterAreDefaults = true;
  for (let position = route.slots.length - 1; position >= 0; position--) {
    const slot = route.slots[position] as Slot;
    let value = values[slot.index];
    if (value === undefined) value = defaults[slot.index];
    if (request && (value !== undefined || slot.sticky || (laterIsGiven && slot.optional))) {
      if (value === undefined) value = recall(route, slot, request);
      if (!slot.outer) laterIsGiven ||= (value ?? own(request.params(), slot.name) ?? "") !== "";
    }
    if (!slot.optional) {
      if (!slot.outer && slot.defaultText === undefined) laterAreDefaults = false;
      continue;
    }
    let param = value == null ? "" : paramOf(route, slot, value);
    if (param !== "" && !slot.outer) {
      if (slot.defaultText === undefined) laterAreDefaults = false;
      else if (laterAreDefaults && `${param}` === slot.defaultText) param = "";
    }
    if (param !== "" && route.hostLabels?.includes(slot)) param = toHostLabel(route, slot, `${param}`);
    values[slot.index] = param;
    mayHaveDotSegment ||= mayBeDots(slot, param);
  }
  return mayHaveDotSegment;
}

/** The request may be in a locale that this route lacks. */
function recall({ locale, stepsByLocale }: CompiledRoute, slot: Slot, request: RequestContext): unknown {
  const value = own(request.params(), slot.name);
  return slot === locale && !stepsByLocale?.has(value as string) ? undefined : value;
}

function toHostLabel(route: CompiledRoute, slot: Slot, text: string): string {
  return /^[\w-]{1,63}$/.test(text)
    ? text
    : refuseValue(route, slot, text, "Give one label of a host name, such as acme");
}

/** An optional group is written whole or not at all. */
function writeGroup(route: CompiledRoute, steps: readonly Step[], params: readonly Param[]): string {
  let path = "";
  for (let index = 0; index < steps.length; index++) {
    const { text, slot, group } = steps[index] as Step;
    const param = slot && params[slot.index];
    if (param === "") return "";
    path += text;
    if (slot) path += escapeParam(route, slot, param as Param);
    else if (group) path += writeGroup(route, group, params);
  }
  return path;
}

function stepsIn({ steps, stepsByLocale }: CompiledRoute, locale: string): readonly Step[] {
  return locale === ""
    ? steps
    : (stepsByLocale?.get(locale) ?? refuseLocale(locale, [...(stepsByLocale?.keys() ?? [])]));
}

export function refuseLocale(locale: unknown, known: readonly string[]): never {
  const message = `The locale ${describe(locale)} is unknown. The routes have ${known.join(", ")}.`;
  throw new RoutingError("unknown_locale", message, { locale, known });
}

/** A call's format, even if the path leaves it out as the default. */
function formatOf(bound: BoundRoute, request: RequestContext | undefined): unknown {
  const slot = bound.writer.route.format;
  const inPath = slot && (slot.optional ? bound.values[slot.index] : valueFor(bound, slot, request));
  return inPath || bound.settings.format;
}

function checkFormat({ template }: CompiledRoute, format: unknown): void {
  const { formats = [], defaults } = template;
  if (!format || formats.includes(format as string) || format === defaults.format) return;
  const problem = `cannot take the format ${describe(format)}. Its formats are ${formats.join(", ") || "none"}`;
  refuseRoute(template, "invalid_value", problem, { key: "format" });
}

/** Throws an error that names each of these slots that has no value, or one that breaks its constraint. */
export function refuseSegments(bound: BoundRoute, slots: readonly Slot[], request: RequestContext | undefined): never {
  const { route } = bound.writer;
  const missing: string[] = [];
  const broken: string[] = [];
  const problems: string[] = [];
  for (const slot of slots) {
    const { name, constraint } = slot;
    const param = paramOf(route, slot, valueFor(bound, slot, request));
    if (accepts(slot, param, escapeParam(route, slot, param))) continue;
    (param === "" ? missing : broken).push(name);
    problems.push(
      param === "" ? `needs "${name}"` : `cannot take ${describe(`${param}`)} for "${name}", only ${constraint}`,
    );
  }
  const code = missing.length > 0 ? "missing_keys" : "broken_constraint";
  return refuseRoute(route.template, code, problems.join(" and "), { missing, broken });
}
