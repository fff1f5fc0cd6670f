// The query that an action may read. A signature narrows it to the signed keys, and leaves the URL whole, so that a
// page can still link to itself. The narrower query is noted on the request, so that it reaches mounted handlers too.
import { overrideProperty } from "../http/override-property.ts";

const NARROWED: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.query");

/** Narrows the query of a Fetch or a Node request, and returns the function that undoes that. */
export const narrowQuery = (request: object, text: string): (() => void) => overrideProperty(request, NARROWED, text);

export const narrowedQueryOf = (request: object): string | undefined => (request as { [NARROWED]?: string })[NARROWED];

/** Every request that is made from another must pass through here, or it would show the unsigned keys again. */
export function carryNarrowedQuery(original: object, copy: object): void {
  const text = narrowedQueryOf(original);
  if (text !== undefined) narrowQuery(copy, text);
}

/** A URL's query, with no `?`. */
export function queryIn(url: string): string {
  const start = url.indexOf("?");
  if (start === -1) return "";
  const hash = url.indexOf("#");
  return url.slice(start + 1, hash === -1 ? undefined : hash);
}
