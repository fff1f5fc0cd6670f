// The page that is being shown. Self links, `pathInLocale` and `isCurrentPage` get its URL and its query's schema here.
import { amendUrl } from "../href/split-url.ts";
import type { RequestHead } from "../recognize/request-head.ts";
import { type Fields, lazy } from "../support/objects.ts";
import type { BoundTable } from "./bound-table.ts";
import { pageUrlOf } from "./current-request.ts";
import { queryAt } from "./query-at.ts";
import type { RouteQuery } from "./route-query.ts";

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

/** A page's path and query, with some params changed. */
export function amendPage({ url, query }: CurrentPage, changes: Fields): string {
  // To a browser, a path that starts with two slashes is another host.
  return (query()?.amend ?? amendUrl)(url.pathname.replace(/^\/+/, "/") + url.search, changes);
}
