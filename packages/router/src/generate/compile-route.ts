import { BoundedMap } from "../bounded-map.ts";
import { own } from "../objects.ts";
import type { TextTest } from "../routes/constraints.ts";
import { ORIGIN_OPTIONS, PATH_OPTIONS } from "../url/url-options.ts";
import type { Template, TemplateSegment } from "./template.ts";

/** A column, or the key of a loaded parent: `["postId"]` or `["post", "id"]`. */
export type ForeignKey = readonly [field: string, inner?: string];

/** A segment, ready for use. All have the same fields, which keeps reading them fast. */
export interface Slot {
  readonly name: string;
  /** Its place in a call's `values`. */
  readonly index: number;
  readonly fields: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly models: readonly string[];
  readonly optional: boolean;
  readonly glob: boolean;
  readonly sticky: boolean;
  readonly outer: boolean;
  readonly constraint: TextTest | undefined;
  /** The route's own default, as text. */
  readonly defaultText: string | undefined;
}

/** What a key of the options does: it fills a slot, is a URL option, or repeats one of the route's defaults. */
export type KeyRole = Slot | "origin" | "path" | "fixed";

/** All that follows from a route alone, worked out once. */
export interface CompiledRoute {
  readonly template: Template;
  readonly slots: readonly Slot[];
  /** The slots that a helper's arguments must fill, in order. */
  readonly required: readonly Slot[];
  /** The optional slots that spare arguments may fill: those before the last required one, and those after it. */
  readonly leading: readonly Slot[];
  readonly trailing: readonly Slot[];
  /** A key that is not here goes to the query. */
  readonly roles: ReadonlyMap<string, KeyRole>;
  readonly format: Slot | undefined;
  readonly locale: Slot | undefined;
  /** The labels of its host pattern: text, or a tenant's slot. */
  readonly hostLabels: readonly (string | Slot)[] | undefined;
  /** Whether it is constrained to one host, subdomain, protocol or port. */
  readonly tiedToOrigin: boolean;
  /** Whether its paths start with one slash whichever groups are left out. */
  readonly startsWithText: boolean;
  /** The names of each model that its helpers have met, by the model's class or tag. */
  readonly modelNames: Map<unknown, readonly string[]>;
}

export function compileRoute(template: Template): CompiledRoute {
  const slots = template.segments.map((segment, index) => toSlot(template, segment, index));
  // Read from the parts, so that a name which the pattern has twice takes two arguments.
  const required = template.parts
    .flatMap((part) => (typeof part === "number" ? (slots[part] as Slot) : []))
    .filter(({ outer }) => !outer);
  const spare = slots.filter(({ name, optional, outer }) => optional && !outer && name !== "format");
  const lastRequired = required.at(-1)?.index ?? -1;

  const roles = new Map<string, KeyRole>();
  for (const key of Object.keys(template.defaults)) roles.set(key, "fixed");
  for (const key of ORIGIN_OPTIONS) roles.set(key, "origin");
  for (const key of PATH_OPTIONS) roles.set(key, "path");
  // A segment that is named like an option, such as `:host`, is a segment and nothing else.
  for (const slot of slots.toReversed())
    roles.set(template.segments[slot.index]?.alias ?? slot.name, slot).set(slot.name, slot);

  const [first] = template.parts;
  return {
    template,
    slots,
    required,
    leading: spare.filter(({ index }) => index < lastRequired),
    trailing: spare.filter(({ index }) => index > lastRequired),
    roles,
    format: slots.find(({ name }) => name === "format"),
    locale: template.translations && slots.find(({ name }) => name === "locale"),
    hostLabels: template.hostPattern?.labels.map((label) => slots.find(({ name }) => label === `:${name}`) ?? label),
    tiedToOrigin: Object.keys(template.defaults).some((key) => roles.get(key) === "origin"),
    startsWithText: !template.translations && typeof first === "string" && /^\/[^/]/.test(first),
    modelNames: new BoundedMap(),
  };
}

function toSlot({ defaults }: Template, segment: TemplateSegment, index: number): Slot {
  const ownDefault = own(defaults, segment.name);
  return {
    name: segment.name,
    index,
    fields: segment.fields,
    foreignKeys: segment.foreignKeys.map((key) => key.split(".") as unknown as ForeignKey),
    models: segment.models?.map(plainName) ?? [],
    optional: segment.optional === true,
    glob: segment.glob === true,
    sticky: segment.sticky === true,
    outer: segment.outer === true,
    constraint: segment.constraint,
    defaultText: ownDefault == null ? undefined : `${ownDefault}`,
  };
}

/** One spelling for `Blog::LineItem`, `line_item` and `line_items`, so that names compare without an inflector. */
export const plainName = (name: string): string => name.toLowerCase().replace(/.*[:/]|[-_]|s$/g, "");
