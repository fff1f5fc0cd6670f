import { splitUrl } from "../href/split-url.ts";
import { type Loan, lend } from "./copy-request.ts";

const NARROWED: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.query");

type Narrowed = Request & { readonly [NARROWED]?: string };

/** The query that an action may read, with no `?`. It is the URL's, unless middleware has narrowed it. */
export function queryTextOf(request: Narrowed): string {
  const { url } = request;
  return request[NARROWED] ?? (url.includes("?") ? splitUrl(url).search.slice(1) : "");
}

export const isQueryNarrowed = (request: Narrowed): boolean => request[NARROWED] !== undefined;

/** Gives the rest of a request's chain another query. The URL stays whole, so that a page can still link to itself. */
export const narrowQuery = (request: Request, text: string): Loan => lend(request, NARROWED, text);
