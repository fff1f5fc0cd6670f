import { ID_FIELDS } from "../records/to-param.ts";
import { camelize, underscore } from "../support/inflection/case.ts";
import { own, pick } from "../support/objects.ts";
import { toTextTest } from "../table/constraints.ts";
import { hostParams, type Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { type Segment, segmentsOf, type Token } from "../table/tokens.ts";
import type { Part, Template, TemplateSegment } from "./template.ts";

/** A route's template. All the versions of a localized route give the same one. */
export function buildTemplate(table: Table, version: Route): Template {
  const versions = table.translations.get(version);
  const [route = version] = versions?.values() ?? [];
  const inPath = segmentsOf(route.tokens).filter(
    ({ name }, index, all) => all.findIndex((other) => other.name === name) === index,
  );
  const outside = [...hostParams(route), ...(versions ? ["locale"] : [])];

  const toParts = (tokens: readonly Token[]): Part[] =>
    tokens.flatMap((token): Part[] => {
      if (token.type === "text") return [token.value];
      if (token.type !== "group") return [inPath.findIndex(({ name }) => name === token.name)];
      // The root `/` takes no format, and so its translation `/de(.:format)` is written with none.
      const group = toParts(token.tokens);
      return group.includes(-1) ? [] : [group];
    });
  return {
    name: route.name ?? `${route.defaults.controller ?? ":controller"}#${route.defaults.action ?? ":action"}`,
    pattern: route.pattern,
    parts: toParts(route.tokens),
    segments: [
      ...inPath.map((segment) => describeSegment(table, route, segment)),
      ...outside.map((name) => ({
        ...describeSegment(table, route, { name, glob: false, optional: true }),
        sticky: true,
        outer: true,
      })),
    ],
    // As a default, the first locale would beat the request's.
    defaults: versions ? pick(route.defaults, (key) => key !== "locale") : route.defaults,
    models: subjectOf(table, route),
    formats: route.formats,
    translations:
      versions && Object.fromEntries([...versions].map(([locale, { tokens }]) => [locale, toParts(tokens)])),
    hostPattern: route.hostPattern,
  };
}

/** The model of a route's innermost resource, or else the one that its controller is named after. */
function subjectOf({ inflector }: Table, { origin, defaults }: Route): string[] {
  const resource = origin.resources.at(-1);
  if (resource) return [...new Set([resource.member, resource.model])];
  return typeof defaults.controller === "string" ? [inflector.singularize(defaults.controller)] : [];
}

/** A field as columns and as properties spell it. */
export const spellings = (name: string): string[] => [...new Set([name, camelize(name), underscore(name)])];

/** The fields that hold a resource's `param`. */
export const paramFields = (param: string): readonly string[] => (param === "id" ? ID_FIELDS : spellings(param));

/** The fields by which a record points to its `owner`: `post_id`, `postId`, `PostId` (as in Sequelize) and `post.id`. */
function foreignKeysTo(owner: string, param: string): string[] {
  const column = `${owner}_${param}`;
  const through = spellings(owner).flatMap((object) => paramFields(param).map((field) => `${object}.${field}`));
  return [...spellings(column), camelize(column).replace(/^./, (first) => first.toUpperCase()), ...through];
}

function describeSegment(table: Table, route: Route, { name, glob, optional }: Segment): TemplateSegment {
  const resource = route.origin.resources.find(({ segment }) => segment === name);
  // Outside a resource, only the name says that `:post_id` is the `id` of a post.
  const [, owner, suffix] = /^(.+)_([^_]+)$/.exec(underscore(name)) ?? [];
  const param = resource?.param ?? suffix;
  const owners = resource ? [...new Set([resource.member, resource.model])] : owner ? [owner] : [];
  const isIdentity = resource !== undefined || param === "id";
  const ofParam = param ? paramFields(param) : [];
  const constraint = own(route.constraints, name);
  return {
    name,
    alias: table.paramCase === "camel" && camelize(name) !== name ? camelize(name) : undefined,
    fields: [...new Set([...(isIdentity ? ofParam : []), ...spellings(name), ...ofParam, ...ID_FIELDS])],
    foreignKeys: [...new Set([...spellings(name), ...owners.flatMap((one) => foreignKeysTo(one, param ?? "id"))])],
    models: isIdentity ? owners : [],
    optional,
    glob,
    sticky: route.origin.scopeKeys.includes(name),
    constraint: constraint === undefined ? undefined : toTextTest(constraint),
  };
}
