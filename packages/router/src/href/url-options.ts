import { pick } from "../support/objects.ts";

/**
 * The keys that shape a URL. Any other key is a segment or a query parameter.
 *
 * @example
 * postUrl(1, { host: "example.com", protocol: "https", anchor: "top", page: 2 });
 * // https://example.com/posts/1?page=2#top
 */
export interface UrlOptions extends UrlSettings {
  /** Query parameters, for names that a segment or another option has taken. */
  readonly params?: Readonly<Record<string, unknown>> | URLSearchParams | undefined;
  /** Values for segments. Unlike other keys, one that the route has no segment for is dropped. */
  readonly pathParams?: Readonly<Record<string, unknown>> | undefined;
  readonly [segmentOrQuery: string]: unknown;
}

/**
 * `UrlOptions` as an argument. A value whose type is an `interface` has no index signature, and passes for this alone.
 *
 * @example
 * interface Search { page: number }
 * const query: UrlParams = { page: 2 } as Search;
 */
export type UrlParams = UrlOptions | (object & InterfaceParams);

/**
 * The same where a record may stand too, as after a helper's segments. An `interface` with an id is a row, not options.
 *
 * @example
 * const pageOf = (options: TrailingOptions) => postsPath(options);
 */
export type TrailingOptions = UrlOptions | (object & InterfaceOptions);

/**
 * The part of `UrlParams` that an `interface` meets. Each `never` keeps out a kind of object that is no query: arrays
 * and maps, functions, tagged rows, promises, dates and records.
 *
 * @example
 * const params: InterfaceParams = { anchor: "top" };
 */
export interface InterfaceParams extends UrlSettings {
  readonly params?: object | undefined;
  readonly pathParams?: object | undefined;
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.species]?: never;
  readonly then?: never;
  readonly toJSON?: never;
  readonly toParam?: never;
}

/**
 * The same part of `TrailingOptions`.
 *
 * @example
 * const options: InterfaceOptions = { anchor: "top" };
 */
export interface InterfaceOptions extends InterfaceParams {
  readonly id?: never;
  readonly _id?: never;
}

interface UrlSettings {
  /** What follows `#`. */
  readonly anchor?: string | number | bigint | object | false | null | undefined;
  /** The extension: `json` gives `/posts.json`. */
  readonly format?: string | null | undefined;
  /** Ends the path with `/`, unless it has a format. */
  readonly trailingSlash?: boolean | undefined;
  /** The path that the whole app is served under, such as `/blog`. */
  readonly scriptName?: string | null | undefined;
  /** A host name or address. It may bring a protocol and a port: `https://example.com:3000`. */
  readonly host?: string | undefined;
  /** `https`, `https://`, or `//` for a URL that keeps the page's protocol. */
  readonly protocol?: string | false | null | undefined;
  /** `null` removes the port that `host` has. */
  readonly port?: number | string | null | undefined;
  /** Replaces the host's subdomain; `false` removes it. */
  readonly subdomain?: string | number | boolean | object | null | undefined;
  /** Replaces the host's domain. */
  readonly domain?: string | undefined;
  /** How many labels the top-level domain has: 1 by default, 2 for `co.uk`. */
  readonly tldLength?: number | undefined;
  /** Credentials, written when `password` is given too. */
  readonly user?: string | number | bigint | object | null | undefined;
  readonly password?: string | undefined;
  /** Makes a `…Url` helper give a path. */
  readonly onlyPath?: boolean | undefined;
}

/** The options that shape what comes before the path. */
export const HOST_OPTIONS: readonly string[] = ["host", "protocol", "port", "subdomain", "tldLength", "onlyPath"];

/** These do too, but are also common names in a query. So under `strict`, only defaults set them. */
export const AMBIGUOUS_OPTIONS: readonly string[] = ["user", "password", "domain"];

/** The options that shape the path and what follows it. `format` is a segment like any other. */
export const PATH_OPTIONS: readonly string[] = ["anchor", "params", "pathParams", "trailingSlash", "scriptName"];

export const isOriginOption = (key: string): boolean => HOST_OPTIONS.includes(key) || AMBIGUOUS_OPTIONS.includes(key);

/** Whether a key is one of the URL options. */
export const isUrlOption = (key: string): boolean => isOriginOption(key) || PATH_OPTIONS.includes(key);

/**
 * A mounted set's options, over the origin of the set around it. One with a `host` is another site, whose port or
 * domain the outer set does not know.
 */
export function originUnder(outer: UrlOptions, own: UrlOptions): UrlOptions {
  if (own.host) return own;
  return { ...own, ...pick(outer, (key) => isOriginOption(key) && own[key] === undefined) };
}
