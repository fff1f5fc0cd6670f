// All that it takes to write a route's URLs, as plain data with its names inflected. It needs the table; what is
// compiled from it does not.

import { ID_FIELDS, plainName } from "../record/record.ts";
import { camelize, underscore } from "../support/inflection/case.ts";
import { type Fields, own, pick } from "../support/objects.ts";
import { toTextTest } from "../table/constraints.ts";
import type { QueryRule } from "../table/query-schema.ts";
import { ownSegmentOf, withOwnNames } from "../table/repeated-names.ts";
import { type HostPattern, hostParams, type ResourceOrigin, type Route } from "../table/route.ts";
import type { QuerySetting, Table } from "../table/table.ts";
import { type PatternSegment, segmentsOf, type Token } from "../table/tokens.ts";
import type { SpecialKeys } from "./declared-query.ts";
import { specialKeysOf } from "./describe-query.ts";
import type { Part } from "./optional-groups.ts";
import { refuseRoute, type SegmentData } from "./template.ts";
import { isOriginOption } from "./url-options.ts";

/** A segment as plain data. Its constraint is a test of decoded text. */
export interface SegmentDescription extends Omit<SegmentData, "text"> {
  readonly glob?: boolean | undefined;
  /** For a resource's segment, its model's names as types and messages spell them. */
  readonly model?: readonly string[] | undefined;
  /** For a resource's segment, that resource. */
  readonly origin?: ResourceOrigin | undefined;
  /** The names of the model that it stands for and the field that it holds, if its resource or its name tells. */
  readonly owner?: { readonly models: readonly string[]; readonly param: string } | undefined;
  /** Set if the pattern has its name again further on. This is that name, and `name` is a numbered one. */
  readonly repeats?: string | undefined;
}

/** A route in one locale. */
export interface LocaleDescription {
  readonly parts: readonly Part[];
  /** Set if the locales differ in their hosts: the options such as `host` that this one is tied to. */
  readonly origin?: Fields | undefined;
  readonly hostPattern?: HostPattern | undefined;
}

export interface RouteDescription {
  readonly name: string;
  readonly pattern: string;
  /** A number is an index into `segments`. */
  readonly parts: readonly Part[];
  /** From left to right, and then those that are no part of the path. */
  readonly segments: readonly SegmentDescription[];
  readonly defaults: Fields;
  readonly models?: readonly string[] | undefined;
  readonly parents?: readonly string[] | undefined;
  /** Set if it is about a singular resource, which has no segment. */
  readonly isSingular?: boolean | undefined;
  /** The only formats that it takes, under the `formats` setting. */
  readonly formats?: readonly string[] | undefined;
  /** The first locale first. */
  readonly locales?: Readonly<Record<string, LocaleDescription>> | undefined;
  readonly hostPattern?: HostPattern | undefined;
  readonly query?: SpecialKeys | undefined;
  readonly queryRule?: QueryRule | undefined;
  readonly querySetting?: QuerySetting | undefined;
  readonly strict?: boolean | undefined;
}

/** The segments that a helper's arguments must fill. */
export function requiredSegments({ segments }: RouteDescription): SegmentDescription[] {
  return segments.filter(({ optional, namedOnly }) => !optional && !namedOnly);
}

/** All the versions of a localized route have one description. */
export function describeRoute(table: Table, version: Route): RouteDescription {
  const versions = table.translations.get(version);
  const [route = version] = versions?.values() ?? [];
  const drawn = segmentsOf(route.tokens);
  const all = segmentsOf(withOwnNames(route.tokens));
  const inPath = all
    .filter(({ name }, index) => all.findIndex((other) => other.name === name) === index)
    .map((first) => ({ ...first, optional: all.every(({ name, optional }) => optional || name !== first.name) }));
  const toParts = (tokens: readonly Token[]): Part[] =>
    tokens.flatMap((token): Part[] => {
      if (token.type === "text") return [token.value];
      if (token.type !== "group") return [inPath.findIndex(({ name }) => name === token.name)];
      // The root `/` takes no format, and so its translation `/de(.:format)` is written with none.
      const group = toParts(token.tokens);
      return group.includes(-1) ? [] : [group];
    });
  const isOrigin = (key: string): boolean => isOriginOption(key) && !inPath.some(({ name }) => name === key);
  const hostOf = ({ defaults, hostPattern }: Route) => ({ origin: pick(defaults, isOrigin), hostPattern });
  const hostsDiffer = new Set([...(versions?.values() ?? [])].map((one) => JSON.stringify(hostOf(one)))).size > 1;
  const inLocale = (one: Route): LocaleDescription => ({
    parts: toParts(withOwnNames(one.tokens)),
    ...(hostsDiffer && hostOf(one)),
  });
  const { resources } = route.origin;
  const segments = [
    ...inPath.map((segment) => {
      const drawnName = drawn[all.findIndex(({ name }) => name === segment.name)]?.name;
      return describeSegment(table, route, segment, drawnName);
    }),
    ...[...hostParams(route), ...(versions ? ["locale"] : [])].map((name) =>
      asNamedOnly(describeSegment(table, route, { name, glob: false, optional: true })),
    ),
  ];
  return {
    name: route.name ?? `${route.defaults.controller ?? ":controller"}#${route.defaults.action ?? ":action"}`,
    pattern: route.pattern,
    parts: toParts(withOwnNames(route.tokens)),
    segments,
    // As a default, the first locale would beat the request's.
    defaults: versions
      ? pick(route.defaults, (key) => key !== "locale" && !(hostsDiffer && isOrigin(key)))
      : route.defaults,
    models: inBothNumbers(table, subjectOf(table, route)),
    parents: resources
      .slice(0, -1)
      .toReversed()
      .flatMap(({ model }) => spellings(model)),
    isSingular: resources.at(-1)?.singleton,
    formats: route.formats,
    locales: versions && Object.fromEntries([...versions].map(([locale, one]) => [locale, inLocale(one)])),
    hostPattern: route.hostPattern,
    query: specialKeysOf(route, segments),
    queryRule: route.actionRules?.query,
    querySetting: table.query,
    strict: table.strict,
  };
}

const asNamedOnly = (segment: SegmentDescription): SegmentDescription => ({
  ...segment,
  namedOnly: true,
  alwaysRecalled: true,
});

/** The model of a route's innermost resource, or else the one that its controller is named after. */
function subjectOf({ inflector }: Table, { origin, defaults: { controller } }: Route): string[] {
  const resource = origin.resources.at(-1);
  if (resource) return [resource.member, resource.model];
  return typeof controller === "string" ? [inflector.singularize(controller.replace(/.*\//, ""))] : [];
}

/** A row may be named after its table, so `person` is also `people`. */
function inBothNumbers({ inflector }: Table, models: readonly string[]): string[] {
  return [...new Set([...models, ...models.map((model) => inflector.pluralize(model))].map(plainName))];
}

/** `api_key`, `api_keys`, and `APIKey` if `API` is one of the table's acronyms. */
function typeNames({ inflector, inflections }: Table, models: readonly string[]): string[] {
  const className = (model: string): string => model.split("_").map(inflector.humanize).join("");
  const plurals = models.map(inflector.pluralize);
  return [...new Set([...models, ...plurals, ...(inflections?.acronyms ? models.map(className) : [])])];
}

/** A field as columns and as properties spell it. */
export const spellings = (name: string): string[] => [...new Set([name, camelize(name), underscore(name)])];

/** The fields that hold a resource's `param`. */
export const paramFields = (param: string): readonly string[] => (param === "id" ? ID_FIELDS : spellings(param));

/** The fields by which a record points to its `owner`: `post_id`, `postId`, `PostId` (as in Sequelize) and `post.id`. */
export function foreignKeysTo(owner: string, param: string): string[] {
  const column = `${owner}_${param}`;
  const through = spellings(owner).flatMap((object) => paramFields(param).map((field) => `${object}.${field}`));
  return [...spellings(column), camelize(column).replace(/^./, (first) => first.toUpperCase()), ...through];
}

/** Tells the fields that point to another record, as `postId` does, from a record's own, such as `id` or `slug`. */
export function sortKeys(
  keys: readonly string[],
  owners: readonly string[],
): Pick<SegmentData, "foreignKeys" | "ownNames"> {
  const isForeign = (key: string): boolean =>
    owners.length > 0 ? owners.some((owner) => plainName(key).startsWith(plainName(owner))) : key !== "id";
  return { foreignKeys: keys.filter(isForeign), ownNames: keys.filter((key) => !isForeign(key)) };
}

function describeSegment(table: Table, route: Route, segment: PatternSegment, name = segment.name): SegmentDescription {
  const { name: ownName, glob, optional } = segment;
  const repeats = ownName === name ? undefined : name;
  const { resources } = route.origin;
  const index = resources.findIndex((one) => one.segment === name && ownSegmentOf(route, one) === ownName);
  const resource = resources[index];
  // Outside a resource, only the name says that `:post_id` is the `id` of a post.
  const [, owner, suffix] = /^(.+)_([^_]+)$/.exec(underscore(name)) ?? [];
  const param = resource?.param ?? suffix;
  const owners = resource ? [resource.member, resource.model] : owner ? [owner] : [];
  const models = resource || param === "id" ? owners : [];
  const ofParam = param ? paramFields(param) : [];
  const fields = [
    ...(models.length > 0 ? ofParam : []),
    ...spellings(name),
    ...ofParam,
    ...(resource ? [] : ID_FIELDS),
  ];
  const keys = [...spellings(name), ...owners.flatMap((one) => foreignKeysTo(one, param ?? "id"))];
  const constraint = own(route.constraints, name);
  return {
    name: ownName,
    alias: table.paramCase === "camel" && camelize(ownName) !== ownName ? camelize(ownName) : undefined,
    repeats,
    fields: [...new Set(fields)],
    // A record's key of this name is about the last segment that has it.
    ...sortKeys(repeats ? [] : [...new Set(keys)], models),
    models: inBothNumbers(table, models),
    model: resource && typeNames(table, owners),
    origin: resource,
    owner: param === undefined ? undefined : { models: [...new Set(owners)], param },
    resource: resource !== undefined,
    resourceIndex: index === resources.findIndex((one) => one.segment === ownName) ? undefined : index,
    optional,
    glob,
    alwaysRecalled: route.origin.scopeKeys.includes(name),
    constraint: constraint === undefined ? undefined : toTextTest(constraint),
  };
}

/** A mounted set's route, with the mount's path before its own. The mount's params go by name. */
export function underMount(mount: RouteDescription, inner: RouteDescription): RouteDescription {
  // The mount's segments go last, so that a route's own have the same places in a mount as outside one.
  const segments = [...inner.segments];
  const indexes = mount.segments.map((segment) => {
    const { name } = segment;
    const shared = inner.segments.findIndex((other) => other.name === name);
    if (shared === -1) return segments.push(asNamedOnly(segment)) - 1;
    if (name === "locale" || name === "format") return shared;
    return refuseRoute(inner, "invalid_route", `and its mount ${mount.pattern} both have "${name}". Rename one`);
  });
  const renumber = (part: Part): Part => {
    if (typeof part === "string") return part;
    return typeof part === "number" ? (indexes[part] as number) : part.map(renumber);
  };
  const join = (locale = ""): LocaleDescription => {
    const [before, after] = [mount, inner].map((route) => own(route.locales ?? {}, locale) ?? { parts: route.parts });
    const start = before?.parts.length === 1 && before.parts[0] === "/" ? [] : (before?.parts ?? []);
    return { ...before, ...after, parts: [...start.map(renumber), ...(after?.parts ?? [])] };
  };
  const locales = Object.keys({ ...mount.locales, ...inner.locales });
  return {
    ...inner,
    pattern: mount.pattern.replace(/\/$/, "") + inner.pattern,
    parts: join().parts,
    segments,
    defaults: { ...mount.defaults, ...inner.defaults },
    locales: locales.length > 0 ? Object.fromEntries(locales.map((locale) => [locale, join(locale)])) : undefined,
    hostPattern: inner.hostPattern ?? mount.hostPattern,
    querySetting: inner.querySetting ?? mount.querySetting,
  };
}
