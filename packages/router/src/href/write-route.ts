import { describe } from "../support/describe.ts";
import { own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { type CompiledRoute, plainName, type Slot, type Step } from "./compile-route.ts";
import { hasOptionalValues, settleOptionalValues } from "./optional-values.ts";
import { accepts, mayBeDots, segmentText } from "./segment-text.ts";
import { refuseRoute } from "./template.ts";
import { checkDotSegments, withTrailingSlash } from "./write-url.ts";
import type { BoundRoute, RequestContext } from "./writer.ts";

/** Writes a call's path, query and anchor. */
export function writePath(bound: BoundRoute, request: RequestContext | undefined): string {
  const { writer, values, settings } = bound;
  const { route } = writer;
  const hasOptional = hasOptionalValues(bound, request);
  let mayHaveDotSegment = hasOptional && settleOptionalValues(bound, request);
  const steps = hasOptional && route.locale ? stepsIn(route, values[route.locale.index] as string) : route.steps;

  let path = "";
  for (let index = 0; index < steps.length; index++) {
    const { text, slot, group } = steps[index] as Step;
    path += text;
    if (slot) {
      const escaped = segmentText(route, slot, valueFor(bound, slot, request));
      if (!accepts(slot, escaped)) refuseRequired(bound, request);
      mayHaveDotSegment ||= mayBeDots(slot, escaped);
      path += escaped;
    } else if (group && hasOptional) {
      path += writeGroup(group, values as string[]);
    }
  }

  if (!route.startsWell && (path[0] !== "/" || path[1] === "/")) path = path.replace(/^\/*/, "/");
  if (mayHaveDotSegment) checkDotSegments(path);
  if (route.formats) checkFormat(route, formatOf(bound, request));
  if (settings.trailingSlash && !formatOf(bound, request)) path = withTrailingSlash(path);
  return settings.prefix + path + settings.search + settings.hash;
}

/** A required segment's value: the caller's, else the default, else the current request's. */
function valueFor({ writer, values }: BoundRoute, { index, name }: Slot, request: RequestContext | undefined): unknown {
  const given = values[index];
  if (given !== undefined) return given;
  const fallback = writer.defaults[index];
  return fallback !== undefined || !request ? fallback : own(request.params(), name);
}

/** An optional group is written whole or not at all. */
function writeGroup(steps: readonly Step[], texts: readonly string[]): string {
  let path = "";
  for (let index = 0; index < steps.length; index++) {
    const { text, slot, group } = steps[index] as Step;
    const value = slot ? (texts[slot.index] as string) : group ? writeGroup(group, texts) : "";
    if (slot && value.length === 0) return "";
    path += text + value;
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

function refuseRequired(bound: BoundRoute, request: RequestContext | undefined): never {
  const required = bound.writer.route.slots.filter(({ optional }) => !optional);
  return refuseSegments(bound, required, request);
}

/** Throws an error that names each of these slots that has no value, or one that breaks its constraint. */
export function refuseSegments(bound: BoundRoute, slots: readonly Slot[], request: RequestContext | undefined): never {
  const { route } = bound.writer;
  const missing: string[] = [];
  const broken: string[] = [];
  const problems: string[] = [];
  for (const slot of slots) {
    const { name, constraint } = slot;
    const escaped = segmentText(route, slot, valueFor(bound, slot, request));
    if (accepts(slot, escaped)) continue;
    (escaped === "" ? missing : broken).push(name);
    const given = describe(decodeURIComponent(escaped));
    problems.push(
      escaped === ""
        ? `needs "${name}"${respelled(bound, name)}`
        : `cannot take ${given} for "${name}", only ${constraint}`,
    );
  }
  const code = missing.length > 0 ? "missing_keys" : "broken_constraint";
  return refuseRoute(route.template, code, problems.join(" and "), { missing, broken });
}

/** Points out a key such as `postId` that has gone to the query, where the segment is `post_id`. */
function respelled({ settings }: BoundRoute, name: string): string {
  const entry = settings.query.find(({ key }) => plainName(key) === plainName(name));
  return entry ? ` (not "${entry.key}")` : "";
}
