import { type ChangedRequest, overrideProperty } from "../http/copy-request.ts";

const NARROWED: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.query");

type Narrowed = Request & { readonly [NARROWED]?: string };

/** The query that an action may read, with no `?`. It is the URL's, unless middleware has narrowed it. */
export function queryTextOf(request: Narrowed): string {
  return request[NARROWED] ?? queryIn(request.url);
}

function queryIn(url: string): string {
  const start = url.indexOf("?");
  if (start === -1) return "";
  const hash = url.indexOf("#");
  return url.slice(start + 1, hash === -1 ? undefined : hash);
}

export const isQueryNarrowed = (request: Narrowed): boolean => request[NARROWED] !== undefined;

/** Gives the rest of a request's chain another query. The URL stays whole, so that a page can still link to itself. */
export const narrowQuery = (request: Request, text: string): ChangedRequest =>
  overrideProperty(request, NARROWED, text);
