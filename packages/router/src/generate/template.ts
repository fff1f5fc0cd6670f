import { RoutingError, type RoutingErrorCode } from "../errors/routing-error.ts";
import type { Fields } from "../objects.ts";
import type { TextTest } from "../routes/constraints.ts";

/** Escaped text, the index of a segment, or an optional group of parts. */
export type Part = string | number | readonly Part[];

/** What generation knows of a param or a glob. */
export interface TemplateSegment {
  readonly name: string;
  /** Where a record that stands in this place keeps the value, in order: `id`, then `post_id`. */
  readonly fields: readonly string[];
  /** Where a record that stands in another place keeps it: `post_id`, `postId`, `post.id`. */
  readonly links: readonly string[];
  readonly optional?: boolean;
  readonly glob?: boolean;
  /** Whether it is recalled from the request even when no later segment needs it. */
  readonly sticky?: boolean;
  readonly constraint?: TextTest | undefined;
}

/** All that it takes to write a route's URLs. It needs no table, so that generated code can hold one. */
export interface Template {
  readonly name: string;
  readonly pattern: string;
  readonly parts: readonly Part[];
  readonly segments: readonly TemplateSegment[];
  /** The route's own. Their keys never reach the query. */
  readonly defaults: Fields;
}

/** What stands in for values that a caller leaves out. */
export interface Fallbacks {
  readonly defaults: Fields;
  /** The current request's params. */
  readonly recall?: (() => Fields) | undefined;
}

/** Throws an error that names the route and its pattern. */
export function refuseRoute(
  { name, pattern }: Template,
  code: RoutingErrorCode,
  problem: string,
  details?: Fields,
): never {
  throw new RoutingError(code, `The route "${name}" (${pattern}) ${problem}.`, {
    route: name,
    pattern,
    ...details,
  });
}
