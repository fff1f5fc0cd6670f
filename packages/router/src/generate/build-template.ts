import { camelize, underscore } from "../inflect/case.ts";
import { own } from "../objects.ts";
import { type Segment, segmentsOf, type Token } from "../pattern/tokens.ts";
import { toTextTest } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";
import { ID_FIELDS } from "../url/to-param.ts";
import type { Part, Template, TemplateSegment } from "./template.ts";

export function buildTemplate(route: Route): Template {
  const segments = segmentsOf(route.tokens);
  const toParts = (tokens: readonly Token[]): Part[] =>
    tokens.map((token) => {
      if (token.type === "text") return token.value;
      return token.type === "group" ? toParts(token.tokens) : segments.findIndex(({ name }) => name === token.name);
    });
  return {
    name: route.name ?? `${route.defaults.controller ?? ":controller"}#${route.defaults.action ?? ":action"}`,
    pattern: route.pattern,
    parts: toParts(route.tokens),
    segments: segments.map((segment) => describeSegment(route, segment)),
    defaults: route.defaults,
  };
}

/** A field as columns and as properties spell it. */
export const spellings = (name: string): string[] => [...new Set([name, camelize(name), underscore(name)])];

/** The fields that hold a resource's `param`. */
export const paramFields = (param: string): readonly string[] => (param === "id" ? ID_FIELDS : spellings(param));

/**
 * The fields by which a record points to its `owner`: `post_id`, `postId`, `PostId` (as Sequelize has it) and
 * `post.id`.
 */
export function linkFields(owner: string, param: string): string[] {
  const column = `${owner}_${param}`;
  const through = spellings(owner).flatMap((object) => paramFields(param).map((field) => `${object}.${field}`));
  return [...spellings(column), camelize(column).replace(/^./, (first) => first.toUpperCase()), ...through];
}

function describeSegment(route: Route, { name, glob, optional }: Segment): TemplateSegment {
  const resource = route.origin.resources.find(({ segment }) => segment === name);
  // Outside a resource, only the name says that `:post_id` is the `id` of a post.
  const [, owner, suffix] = /^(.+)_([^_]+)$/.exec(underscore(name)) ?? [];
  const param = resource?.param ?? suffix;
  const owners = resource ? [resource.member, resource.model] : owner ? [owner] : [];
  const paramFirst = resource !== undefined || param === "id";
  const ofParam = param ? paramFields(param) : [];
  const constraint = own(route.constraints, name);
  return {
    name,
    fields: [...new Set([...(paramFirst ? ofParam : []), ...spellings(name), ...ofParam, ...ID_FIELDS])],
    links: [...new Set([...spellings(name), ...owners.flatMap((one) => linkFields(one, param ?? "id"))])],
    optional,
    glob,
    sticky: route.origin.scopeKeys.includes(name),
    constraint: constraint === undefined ? undefined : toTextTest(constraint),
  };
}
