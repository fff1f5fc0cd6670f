import { BoundedMap } from "../support/bounded-map.ts";
import { own } from "../support/objects.ts";
import type { TextTest } from "../table/constraints.ts";
import { type Part, requiredSegments, type Template, type TemplateSegment } from "./template.ts";
import { ORIGIN_OPTIONS, PATH_OPTIONS } from "./url-options.ts";

/** A column, or the key of a loaded parent: `["postId"]` or `["post", "id"]`. */
export type ForeignKey = readonly [field: string, inner?: string];

/** A segment, ready for use. All have the same fields, which keeps reading them fast. */
export interface Slot {
  readonly name: string;
  /** Its place in a call's `values`. The required slots come first, in the order of a helper's arguments. */
  readonly index: number;
  /** Its place among the route's segments, from left to right. */
  readonly position: number;
  readonly fields: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
  /** Those of them that a record of another model may give it by. Such a record's `id` or `slug` is its own. */
  readonly pointers: readonly ForeignKey[];
  readonly models: readonly string[];
  readonly optional: boolean;
  readonly glob: boolean;
  readonly sticky: boolean;
  readonly outer: boolean;
  readonly constraint: TextTest | undefined;
  /** The route's own default, as text. */
  readonly defaultText: string | undefined;
  /** For each model that it has met, whether that is another than its own. */
  readonly isOtherModel: Map<unknown, boolean>;
}

/** Some text of a path, and the slot or the optional group that follows it, if one does. */
export interface Step {
  readonly text: string;
  readonly slot: Slot | undefined;
  readonly group: readonly Step[] | undefined;
}

/** What a key of the options does: it fills a slot, is a URL option, or repeats one of the route's defaults. */
export type KeyRole = Slot | "origin" | "path" | "fixed";

/** All that follows from a route alone, worked out once. */
export interface CompiledRoute {
  readonly template: Template;
  readonly steps: readonly Step[];
  readonly stepsByLocale: ReadonlyMap<string, readonly Step[]> | undefined;
  /** From left to right. */
  readonly slots: readonly Slot[];
  /** The slots that a helper's arguments must fill. One whose name the pattern has twice is here twice. */
  readonly required: readonly Slot[];
  /** The optional slots that spare arguments may fill: those before the last required one, and those after it. */
  readonly leading: readonly Slot[];
  readonly trailing: readonly Slot[];
  /** The number of arguments that can only mean one for each required slot, or -1 if there is no such number. */
  readonly arity: number;
  /** The index of the first slot that is not required. */
  readonly firstNamed: number;
  /** A key that is not here goes to the query. */
  readonly roles: ReadonlyMap<string, KeyRole>;
  /** The template's, which has no fixed shape and so is slower to read. */
  readonly formats: readonly string[] | undefined;
  readonly format: Slot | undefined;
  readonly locale: Slot | undefined;
  /** The labels of its host pattern: text, or a tenant's slot. */
  readonly hostLabels: readonly (string | Slot)[] | undefined;
  /** Whether it has a slot that no argument fills, and that a request might. */
  readonly recallsByName: boolean;
  /** Whether its paths start with one slash whichever groups are left out. */
  readonly startsWell: boolean;
}

export function compileRoute(template: Template): CompiledRoute {
  const { segments, parts, translations, hostPattern } = template;
  const inCallOrder = [...new Set([...requiredSegments(template), ...segments])];
  const slots = segments.map((segment, position) => toSlot(template, segment, inCallOrder.indexOf(segment), position));
  const steps = toSteps(parts, slots);
  const required = steps.flatMap(({ slot }) => (slot && !slot.outer ? slot : []));
  const spare = slots.filter(({ name, optional, outer }) => optional && !outer && name !== "format");
  const trailing = spare.filter(({ position }) => position > (required.at(-1)?.position ?? -1));

  const roles = new Map<string, KeyRole>();
  for (const key of Object.keys(template.defaults)) roles.set(key, "fixed");
  for (const key of ORIGIN_OPTIONS) roles.set(key, "origin");
  for (const key of PATH_OPTIONS) roles.set(key, "path");
  // A segment that is named like an option, such as `:host`, is a segment and nothing else.
  for (const slot of slots) roles.set(segments[slot.position]?.alias ?? slot.name, slot).set(slot.name, slot);

  const named = (name: string): Slot | undefined => slots.find((slot) => slot.name === name);
  return {
    template,
    steps,
    stepsByLocale:
      translations && new Map(Object.entries(translations).map(([locale, parts]) => [locale, toSteps(parts, slots)])),
    slots,
    required,
    leading: spare.filter((slot) => !trailing.includes(slot)),
    trailing,
    arity: trailing.length === 0 && required.every((slot, index) => slot.index === index) ? required.length : -1,
    firstNamed: new Set(required).size,
    roles,
    formats: template.formats,
    format: named("format"),
    locale: translations && named("locale"),
    hostLabels: hostPattern?.labels.map((label) => (label[0] === ":" && named(label.slice(1))) || label),
    recallsByName: slots.some((slot) => slot.outer || (slot.optional && (slot.sticky || slot !== slots.at(-1)))),
    startsWell: startsWell(steps),
  };
}

function toSlot({ defaults }: Template, segment: TemplateSegment, index: number, position: number): Slot {
  const { name, fields, constraint } = segment;
  const foreignKeys = segment.foreignKeys.map((key) => key.split(".") as unknown as ForeignKey);
  const models = segment.models?.map(plainName) ?? [];
  const isPointer = ([field]: ForeignKey): boolean =>
    models.length > 0 ? models.some((model) => plainName(field).startsWith(model)) : field !== "id";
  const { optional = false, glob = false, sticky = false, outer = false } = segment;
  return {
    name,
    index,
    position,
    fields,
    foreignKeys,
    pointers: foreignKeys.filter(isPointer),
    models,
    optional,
    glob,
    sticky,
    outer,
    constraint,
    defaultText: own(defaults, name)?.toString(),
    isOtherModel: new BoundedMap(),
  };
}

function toSteps(parts: readonly Part[], slots: readonly Slot[]): Step[] {
  const steps: Step[] = [];
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") {
      text += part;
    } else {
      const isSlot = typeof part === "number";
      steps.push({ text, slot: isSlot ? slots[part] : undefined, group: isSlot ? undefined : toSteps(part, slots) });
      text = "";
    }
  }
  return text === "" ? steps : [...steps, { text, slot: undefined, group: undefined }];
}

function startsWell([first, ...rest]: readonly Step[]): boolean {
  if (first?.text === "" && first.group) return startsWell(first.group) && startsWell(rest);
  return first?.text === "/" ? first.slot !== undefined : /^\/[^/]/.test(first?.text ?? "");
}

/** One spelling for `Blog::LineItem`, `line_item` and `line_items`, so that names compare without an inflector. */
export const plainName = (name: string): string => name.toLowerCase().replace(/.*[:/]|[-_]|s$/g, "");
