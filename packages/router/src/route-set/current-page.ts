// The page that is being shown. Self links, `pathInLocale` and `isCurrentPage` get its URL and its query's schema here.
import { type CompiledTable, indexOn } from "../href/compiled-table.ts";
import { amendUrl } from "../href/split-url.ts";
import type { RequestHead } from "../recognize/request-head.ts";
import { createScanner } from "../recognize/scanner.ts";
import { type Fields, lazy } from "../support/objects.ts";
import type { BoundTable } from "./bound-table.ts";
import { pageUrlOf, recognizerOf } from "./current-request.ts";

/** A finder is handed these, so that a `table` that only writes records' URLs bundles no recognizer. */
export interface Recognizers {
  readonly recognizerOf: typeof recognizerOf;
  readonly createScanner: typeof createScanner;
}

export type QueryFinder = (bound: BoundTable, href: string, recognizers: Recognizers) => RouteQuery | undefined;

/** What a route's query schema and the `query` setting mean for a URL that leads to it. */
export interface RouteQuery {
  /** As `amendUrl`, but each key is written as the route's helper writes it. */
  readonly amend: (url: string, changes: Fields) => string;
  /** The URL as the setting spells it. */
  readonly respell: (url: string) => string;
  /** The fields of a GET form that sends a URL's `search`, with some params changed. */
  readonly fieldsOf: (search: string, params: Fields | URLSearchParams | undefined) => [string, string][];
  /** What the schema is given for a URL's `search`, and its defaults. */
  readonly read: (search: string) => unknown;
}

/** A table that has query schemas is given its finder here, so that the bundle of any other lacks that code. */
export const querySlotOf: (compiled: CompiledTable) => { find?: QueryFinder } = /* @__PURE__ */ indexOn(() => ({}));

export interface CurrentPage {
  /** As the browser shows it. */
  readonly url: URL;
  /** Set if the route of that URL has a query schema. */
  readonly query: () => RouteQuery | undefined;
}

export function currentPageOf(bound: BoundTable, request: RequestHead): CurrentPage {
  const url = pageUrlOf(bound, request);
  return { url, query: lazy(() => queryAt(bound, url.href)) };
}

/** The schema of the route that a URL leads to, if it has one. */
export function queryAt(bound: BoundTable, href: string): RouteQuery | undefined {
  if (bound.mount) return queryAt(bound.mount.outer, href);
  return querySlotOf(bound.generator.compiled).find?.(bound, href, { recognizerOf, createScanner });
}

/** A page's path and query, with some params changed. */
export function amendPage({ url, query }: CurrentPage, changes: Fields): string {
  // To a browser, a path that starts with two slashes is another host.
  return (query()?.amend ?? amendUrl)(url.pathname.replace(/^\/+/, "/") + url.search, changes);
}
