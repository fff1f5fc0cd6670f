import type { Fields } from "../support/objects.ts";
import { RoutingError, type RoutingErrorCode } from "../support/routing-error.ts";
import type { TextTest } from "../table/constraints.ts";
import type { HostPattern } from "../table/route.ts";

/** Escaped text, the index of a segment, or an optional group of parts. */
export type Part = string | number | readonly Part[];

/** A value that a route's URLs hold: a param or a glob of the path, a tenant in the host, or the locale. */
export interface TemplateSegment {
  readonly name: string;
  /** Another key that gives it: its name in camel case, under `paramCase: "camel"`. */
  readonly alias?: string | undefined;
  /** Where the record that this segment stands for keeps the value, in order: `id`, then `post_id`. */
  readonly fields: readonly string[];
  /** Where any other record keeps it: `post_id`, `postId`, `post.id`. */
  readonly foreignKeys: readonly string[];
  /** The names of the model that it stands for, if that is known: `post`. */
  readonly models?: readonly string[] | undefined;
  readonly optional?: boolean | undefined;
  readonly glob?: boolean | undefined;
  /** Whether it is taken from the current request even when no later segment needs it. */
  readonly sticky?: boolean | undefined;
  /** Set for what is no part of the route's own path: a tenant, the locale, a mount's param. No argument fills it. */
  readonly outer?: boolean | undefined;
  readonly constraint?: TextTest | undefined;
}

/** All that it takes to write a route's URLs. It is plain data that needs no table, so generated code can hold one. */
export interface Template {
  readonly name: string;
  readonly pattern: string;
  readonly parts: readonly Part[];
  readonly segments: readonly TemplateSegment[];
  /** The route's own. Their keys never reach the query. */
  readonly defaults: Fields;
  /** The names of the model that the route is about, if that is known: `comment`, for `/posts/:post_id/comments`. */
  readonly models?: readonly string[] | undefined;
  /** The only formats that it takes, under the `formats` setting. */
  readonly formats?: readonly string[] | undefined;
  /** Its parts in each locale, the first locale first. The segment `locale` chooses among them. */
  readonly translations?: Readonly<Record<string, readonly Part[]>> | undefined;
  readonly hostPattern?: HostPattern | undefined;
}

/** The segments that a helper's arguments must fill. */
export function requiredSegments({ segments }: Template): TemplateSegment[] {
  return segments.filter(({ optional, outer }) => !optional && !outer);
}

/** Throws an error that names the route and its pattern. */
export function refuseRoute(
  { name, pattern }: Template,
  code: RoutingErrorCode,
  problem: string,
  details?: Fields,
): never {
  throw new RoutingError(code, `The route "${name}" (${pattern}) ${problem}.`, { route: name, pattern, ...details });
}
