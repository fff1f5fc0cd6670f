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
  /** Which of the route's resources that is, or -1, where the pattern repeats a name and so the name does not tell. */
  readonly resourceIndex?: number | undefined;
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

/** Reads the params that records were loaded under outside any resource, such as their tenant. */
export interface LoadedParams {
  areIn(values: readonly unknown[]): boolean;
  /** Only its loader knows what finds an org under `:org`: its id, its slug or anything else. */
  valueIn(record: Fields, segment: Segment): string | undefined;
  /** Fills the segments that the call has not named. The last record counts most. */
  fill(call: Call, records: readonly unknown[]): void;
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

/** What a route has besides its path. Generated files hold these, so none may change its name or its meaning. */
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
  /** Set if arguments may fill optional segments. */
  readonly spare?: ((segments: readonly Segment[]) => OptionalArguments) | undefined;
  /** Gives the options, such as a tenant's `subdomain`, that follow from a call whose path has been written. */
  readonly origin?: ((call: Call) => Fields | undefined) | undefined;
  /** Writes some keys of a query schema into a call, and gives the call's other options. */
  readonly query?: ((call: Call, options: Fields, areDefaults?: boolean) => Fields) | undefined;
  /** Respells a query as the `query` setting asks. */
  readonly spelling?: ((query: string) => string) | undefined;
  /** What a nested route does with a call's records, once each has its segment. */
  readonly withRecords?: readonly RecordsStep[] | undefined;
  /** Set if it has a segment that is no resource's. */
  readonly loadedParams?: LoadedParams | undefined;
  /** Set for a route that is not `strict`. */
  readonly guesses?: boolean | undefined;
}

/** `given` holds what the caller gave for each segment. `subject` is a record that has none, as a singular resource's. */
export type RecordsStep = (call: Call, given: readonly unknown[], subject?: Fields) => void;

/** How arguments beyond the required ones fill optional segments. */
export interface OptionalArguments {
  /** Whether an argument may be meant for an optional segment even where there is just one for each required one. */
  readonly competesWithRequired: boolean;
  /** Whether the plain object that ends more arguments than the route requires is a row. */
  endsInRow(args: readonly unknown[]): boolean;
  /** The required segments that arguments may be for. A record for an optional `:id` is placed, and leaves `args`. */
  requiredCandidates(call: Call, args: unknown[]): readonly number[];
  /** The segment for each argument, in order: the `taken` required ones, and as many optional ones as are needed. */
  addOptional(call: Call, taken: readonly number[], argumentCount: number): readonly number[];
}

/** What a key of the options does. A number is the index of the segment that it fills. */
export type Role = number | "option" | "origin" | "default origin" | "ignored";

export interface Template extends Omit<TemplateOptions, "ignored" | "spare" | "guesses"> {
  readonly name: string;
  readonly pattern: string;
  readonly texts: Texts;
  /** The required ones come first, in the order of a helper's arguments. */
  readonly segments: readonly Segment[];
  readonly required: readonly Segment[];
  readonly defaults: Fields;
  /** A key that is not here goes to the query. */
  readonly roles: ReadonlyMap<string, Role>;
  readonly optionalArguments: OptionalArguments | undefined;
  readonly strict: boolean;
}

export const segmentAt = ({ segments }: Template, index: number): Segment => segments[index] as Segment;

/**
 * What a call was made from: plain values, as in `postCommentPath(2)`; records, as in `postCommentPath(comment)`; or a
 * target whose route was inferred, and not named, as in `polymorphicPath(comment)`.
 */
export type CallBasis = "values" | "records" | "inferred route";

/** A route with the options of one call, read on top of the defaults. The defaults alone are a call with no options. */
export interface Call {
  readonly route: Template;
  basis: CallBasis;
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
  /** The page's value for a required segment that a call leaves out, if the page may give it. */
  paramFor(call: Call, segment: Segment): unknown;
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
