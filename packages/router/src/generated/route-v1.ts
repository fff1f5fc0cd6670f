import { bindArguments } from "../href/bind-arguments.ts";
import { type CompiledRoute, compileRoute } from "../href/compile-route.ts";
import type { Href } from "../href/href.ts";
import type { TemplateSegment } from "../href/template.ts";
import type { UrlOptions } from "../href/url-options.ts";
import { writeUrl } from "../href/write-origin.ts";
import { writePath } from "../href/write-route.ts";
import type { RequestOrigin } from "../href/write-url.ts";
import { createWriter, type Writer } from "../href/writer.ts";

/**
 * A piece of a stored route's path: escaped text, the index of a segment, or an optional group of pieces.
 *
 * @example
 * const parts: PartV1[] = ["/posts/", 0, [".", 1]];
 */
export type PartV1 = string | number | readonly PartV1[];

/**
 * A param or a glob, as a generated file of format 1 stores it.
 *
 * @example
 * const idSegment: SegmentV1 = { name: "id", fields: ["id", "_id"], links: [] };
 */
export interface SegmentV1 {
  readonly name: string;
  /** Another key that gives it. */
  readonly alias?: string;
  /** Where the record that this segment stands for keeps the value. */
  readonly fields: readonly string[];
  /** The foreign keys by which any other record gives it. */
  readonly links: readonly string[];
  /** The names of the model that it stands for. */
  readonly models?: readonly string[];
  readonly optional?: boolean;
  readonly glob?: boolean;
  /** Set for a tenant, a locale or a mount's param, which is given by name only. */
  readonly outer?: boolean;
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
  readonly parts: readonly PartV1[];
  readonly segments: readonly SegmentV1[];
  readonly defaults: Readonly<Record<string, unknown>>;
  /** The names of the model that the route is about. */
  readonly models?: readonly string[];
  /** The only formats that it takes. */
  readonly formats?: readonly string[];
  /** Its parts in each locale, the first locale first. */
  readonly translations?: Readonly<Record<string, readonly PartV1[]>>;
  /** The part of the host that its tenant fills. */
  readonly hostPattern?: { readonly option: "host" | "subdomain"; readonly labels: readonly string[] };
}

/**
 * The body of a generated `…Path` helper. `chosen` holds the defaults that were set at run time.
 *
 * @example
 * pathV1(postRoute, [1, { page: 2 }]); // "/posts/1?page=2"
 */
export function pathV1(
  route: RouteV1,
  args: readonly unknown[],
  defaultUrlOptions?: UrlOptions,
  chosen?: UrlOptions,
): Href {
  return writePath(bindArguments(writerOf(route, defaultUrlOptions, chosen), args), undefined) as Href;
}

/**
 * The body of a generated `…Url` helper. In a browser, the page's own origin serves where no option gives one.
 *
 * @example
 * urlV1(postRoute, [1], { host: "example.com" }); // "http://example.com/posts/1"
 */
export function urlV1(
  route: RouteV1,
  args: readonly unknown[],
  defaultUrlOptions?: UrlOptions,
  chosen?: UrlOptions,
): Href {
  const page: RequestOrigin | undefined = globalThis.location;
  return writeUrl(bindArguments(writerOf(route, defaultUrlOptions, chosen), args), undefined, page) as Href;
}

const PREPARED: unique symbol = /* @__PURE__ */ Symbol();

interface Prepared {
  readonly writer: Writer;
  readonly defaultUrlOptions: UrlOptions | undefined;
  readonly chosen: UrlOptions | undefined;
}

/** A generated file holds its routes as constants, so each keeps its own writer, and no global cache is needed. */
function writerOf(
  route: RouteV1 & { [PREPARED]?: Prepared },
  defaultUrlOptions?: UrlOptions,
  chosen?: UrlOptions,
): Writer {
  const known = route[PREPARED];
  if (known !== undefined && known.defaultUrlOptions === defaultUrlOptions && known.chosen === chosen)
    return known.writer;
  const writer = createWriter(known?.writer.route ?? compileStored(route), defaultUrlOptions, chosen);
  Reflect.defineProperty(route, PREPARED, { value: { writer, defaultUrlOptions, chosen }, writable: true });
  return writer;
}

function compileStored(route: RouteV1): CompiledRoute {
  return compileRoute({ ...route, segments: route.segments.map(readSegment) });
}

/** The first files of this format name no models. There, only its name says that `:post_id` stands for a post. */
function readSegment(segment: SegmentV1): TemplateSegment {
  const { name, fields, links, models = name.match(/^.+(?=_id$|Id$)/) ?? [] } = segment;
  return { ...segment, models, foreignKeys: links.length > 0 ? links : fields };
}
