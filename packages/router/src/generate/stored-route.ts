import type { Href } from "../url/href.ts";
import type { UrlOptions } from "../url/url-options.ts";
import { writeOrigin } from "../url/write-url.ts";
import { bindArguments } from "./bind-arguments.ts";
import { writeTemplate } from "./write-template.ts";

// Format 1 has the shape that `Template` has today. It is spelled out, so that the compiler objects when they part.

type PartV1 = string | number | readonly PartV1[];

/**
 * A param or a glob, as a generated file of format 1 stores it.
 *
 * @example
 * const idSegment: SegmentV1 = { name: "id", fields: ["id", "_id"], links: [] };
 */
export interface SegmentV1 {
  readonly name: string;
  /** Where a record that stands in this place keeps the value. */
  readonly fields: readonly string[];
  /** Where a record that stands in another place keeps it. */
  readonly links: readonly string[];
  readonly optional?: boolean;
  readonly glob?: boolean;
  readonly constraint?: RegExp;
}

/**
 * A named route, as a generated file of format 1 stores it.
 *
 * @example
 * const postRoute: RouteV1 = { name: "post", pattern: "/posts/:id", parts: ["/posts/", 0], segments: [idSegment], defaults: {} };
 */
export interface RouteV1 {
  readonly name: string;
  readonly pattern: string;
  /** Escaped text, the index of a segment, or an optional group of parts. */
  readonly parts: readonly PartV1[];
  readonly segments: readonly SegmentV1[];
  readonly defaults: Readonly<Record<string, unknown>>;
}

/**
 * The body of a generated `…Path` helper.
 *
 * @example
 * pathV1(postRoute, [1, { page: 2 }]); // "/posts/1?page=2"
 */
export function pathV1(route: RouteV1, args: readonly unknown[], defaultUrlOptions?: UrlOptions): Href {
  const defaults = { ...defaultUrlOptions, ...route.defaults };
  return writeTemplate(route, bindArguments(route, args, { defaults }), defaults) as Href;
}

/**
 * The body of a generated `…Url` helper.
 *
 * @example
 * urlV1(postRoute, [1], { host: "example.com" }); // "http://example.com/posts/1"
 */
export function urlV1(route: RouteV1, args: readonly unknown[], defaultUrlOptions?: UrlOptions): Href {
  const defaults = { ...defaultUrlOptions, ...route.defaults };
  return writeTemplate(route, bindArguments(route, args, { defaults }), defaults, writeOrigin) as Href;
}
