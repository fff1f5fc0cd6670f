import { RoutingError } from "@switchyard/router";
import { type Fields, unescapeText } from "@switchyard/router/internal";
import { type Page, requestOf } from "../page.ts";
import { amendUrl } from "./amend-url.ts";
import { plainUrl } from "./plain.ts";

/** The request's own path and query, with some params changed. */
export function selfUrl(page: Page, params: Fields): string {
  const { pathname, search } = new URL(requestOf(page, "linkToSelf()").url);
  // To a browser, a path that starts with two slashes is another host.
  return amendUrl(pathname.replace(/^\/+/, "/") + search, params);
}

/** Whether a GET of the target is the current request. The query counts if the target has one, or on demand. */
export function isCurrentPage(page: Page, target: unknown, checkParameters: boolean): boolean {
  const request = requestOf(page, "isCurrentPage()");
  const url = plainUrl(page, target);
  if (!/^(?:GET|HEAD)$/i.test(request.method) || !URL.canParse(url, request.url)) return false;
  const [current, wanted] = [new URL(request.url), new URL(url, request.url)];
  const readers = wanted.search || checkParameters ? [originKey, pathKey, queryKey] : [originKey, pathKey];
  return readers.every((read) => read(current) === read(wanted));
}

const originKey = ({ origin }: URL): string => origin;

/** Segments are decoded one by one, so that `%2F` stays apart from a slash. */
const pathKey = ({ pathname }: URL): string => JSON.stringify(pathname.split("/").filter(Boolean).map(segmentKey));

function segmentKey(segment: string): string | string[] {
  try {
    return unescapeText(segment);
  } catch (error) {
    // The page that reports a bad path has a menu too. In an array, the escapes cannot pass for decoded text.
    if (error instanceof RoutingError) return [segment.replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase())];
    throw error;
  }
}

const queryKey = ({ search }: URL): string => amendUrl(search, {});
