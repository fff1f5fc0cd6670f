// A route, compiled for writing URLs. The route set and generated files build it with the same functions.
import type { ForeignKey, ModelKey } from "../record/record.ts";
import type { Fields } from "../support/objects.ts";
import { RoutingError, type RoutingErrorCode } from "../support/routing-error.ts";
import type { TextTest } from "../table/constraints.ts";
import type { QueryEntry } from "./query.ts";

/** What is known of a param or a glob of the path, a tenant in the host, or the locale. */
export interface SegmentData {
  readonly name: string;
  /** Another key that gives it: its name in camel case, under `paramCase: "camel"`. */
  readonly alias?: string | undefined;
  /** Where the record that it stands for keeps the value, in order: `id`, then `post_id`. */
  readonly fields: readonly string[];
  /** Where a record of another model keeps it: `post_id`, `postId`, `post.id`. */
  readonly foreignKeys?: readonly string[] | undefined;
  /** The spellings of its name that are no foreign keys, as `id` is none. */
  readonly ownNames?: readonly string[] | undefined;
  /** The plain names of the model that it stands for, if that is known, and their plurals: `person`, `people`. */
  readonly models?: readonly string[] | undefined;
  /** Set if it holds a member of one of the route's resources. */
  readonly resource?: boolean | undefined;
  readonly optional?: boolean | undefined;
  /** Set for what is no part of the route's own path, so that no argument fills it: a tenant, a mount's param. */
  readonly namedOnly?: boolean | undefined;
  /** Set if it is taken from the current request even when no later segment needs it. */
  readonly alwaysRecalled?: boolean | undefined;
  /** Writes a value that is more than a plain param, such as a glob. */
  readonly text?: SegmentWriter | undefined;
  /** A test of its escaped text. */
  readonly constraint?: TextTest | undefined;
}

/** Gives a value as the escaped text of a segment, which is empty if there is no value. */
export type SegmentWriter = (route: Template, segment: Segment, value: unknown) => string;

/** A segment, ready for use. It is made once, and routes share it. */
export interface Segment extends Omit<SegmentData, "foreignKeys" | "ownNames" | "models" | "text"> {
  readonly foreignKeys: readonly ForeignKey[];
  readonly ownNames: readonly ForeignKey[];
  readonly models: readonly string[];
  readonly text: SegmentWriter;
  /** The last model that was found to be its own. A segment nearly always meets the same one again. */
  ownModel: ModelKey | undefined;
}

/** The fixed texts around a route's required segments, or what works them out from a call's other values. */
export type Texts = readonly string[] | ((call: Call, request: RequestContext | undefined) => readonly string[]);

/** What a route has besides its path. */
export interface TemplateOptions {
  /** Left out where it follows from the texts and the segments. */
  readonly pattern?: string | undefined;
  /** The segment of a trailing `(.:format)`. */
  readonly format?: Segment | undefined;
  /** The route's own defaults for its segments and for URL options. */
  readonly defaults?: Fields | undefined;
  /** The keys of its other defaults, which stay out of the query. */
  readonly ignored?: readonly string[] | undefined;
  /** The plain names of the model that it is about: `comment`, for `/posts/:post_id/comments`. */
  readonly models?: readonly string[] | undefined;
  /** The fields in which a record may hold its loaded parents, innermost first. */
  readonly parents?: readonly string[] | undefined;
  /** The locales that it is translated into. */
  readonly locales?: readonly string[] | undefined;
  readonly spare?: SpareArguments | undefined;
  /** Gives the options, such as a tenant's `subdomain`, that follow from a call whose path has been written. */
  readonly origin?: ((call: Call) => Fields | undefined) | undefined;
  /** Writes some keys of a query schema into a call, and gives the call's other options. */
  readonly query?: ((call: Call, options: Fields) => Fields) | undefined;
  /** Left out under `strict`. */
  readonly guesses?: Guesses | undefined;
}

/** How arguments beyond the required ones fill optional segments. */
export interface SpareArguments {
  /** Whether one argument for each required segment can mean nothing else. */
  isUnambiguous(route: Template): boolean;
  /** Whether the last of `count` arguments, which are more than the route requires is a row. */
  endsInRow(route: Template, args: readonly unknown[], count: number): boolean;
  /** The indexes of the segments that take the arguments. `choose` picks among the required ones. */
  place(call: Call, args: unknown[], choose: (required: readonly number[]) => readonly number[]): readonly number[];
}

/** What a route does without `strict`, where it would refuse under it. */
export interface Guesses {
  /** The options that a call may set, though they are also common names in a query. */
  readonly optionKeys: readonly string[];
  /** What a record gives a resource's segment if it is of another model, or lacks the segment's field. */
  value(record: Fields, segment: Segment): unknown;
}

/** What a key of the options does. A number is the index of the segment that it fills. */
export type Role = number | "option" | "origin" | "default origin" | "ignored";

export interface Template extends TemplateOptions {
  readonly name: string;
  readonly pattern: string;
  readonly texts: Texts;
  /** The required ones come first, in the order of a helper's arguments. */
  readonly segments: readonly Segment[];
  readonly required: readonly Segment[];
  readonly defaults: Fields;
  /** A key that is not here goes to the query. */
  readonly roles: ReadonlyMap<string, Role>;
}

/** A route with the options of one call, read on top of the defaults. The defaults alone are a call with no options. */
export interface Call {
  readonly route: Template;
  /** What the call gave, by segment. `undefined` means that nothing was said, and `null` that there is no value. */
  readonly values: unknown[];
  /** The same for the defaults. */
  readonly defaults: readonly unknown[];
  query: readonly QueryEntry[];
  /** The `params` option, which beats the keys of `query`. */
  params: readonly QueryEntry[];
  /** The `scriptName`, the format, the query and the anchor as text. */
  prefix: string;
  extension: string;
  search: string;
  hash: string;
  trailingSlash: unknown;
  /** The `format` option, whether or not the path shows it. */
  format: unknown;
  /** The call's own options such as `host`. Paths ignore them, so they are only noted. */
  origin: Fields | undefined;
  /** The same for the defaults. All calls under them share it. */
  readonly defaultOrigin: { options?: Fields | undefined; last?: WrittenOrigin };
}

/** An origin's text, and all that it was made from besides the defaults. */
export interface WrittenOrigin {
  readonly text: string;
  readonly ofCall: Fields | undefined;
  readonly ofRoute: Fields | undefined;
  readonly page: RequestOrigin | undefined;
  /** Whether it is the current page's, once a link has asked. */
  isCurrent?: boolean;
}

/** The current request's protocol and host, which serve where no option gives them. */
export type RequestOrigin = Pick<URL, "protocol" | "host">;

/** What the current request adds to a call. Each part is worked out when first asked for. */
export interface RequestContext {
  origin(): RequestOrigin;
  params(): Fields;
  /** The param that stands in for a required segment that a call leaves out. */
  recall(route: Template, segment: Segment): unknown;
}

/** Throws an error that names the route and its pattern. */
export function refuseRoute(
  { name, pattern }: Pick<Template, "name" | "pattern">,
  code: RoutingErrorCode,
  problem: string,
  details?: Fields,
): never {
  throw new RoutingError(code, `The route "${name}" (${pattern}) ${problem}.`, { route: name, pattern, ...details });
}
