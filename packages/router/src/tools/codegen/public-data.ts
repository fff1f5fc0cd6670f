// A generated file goes to browsers. These functions decide which of a route file's values it may hold.

import { isUrlOption, type UrlOptions } from "../../href/url-options.ts";
import { type Fields, pick } from "../../support/objects.ts";
import type { Route } from "../../table/route.ts";
import { hasSegment } from "../../table/tokens.ts";

export const CREDENTIALS: readonly string[] = ["user", "password"];

/** URL options, less the credentials. */
export function publicOptions(options: UrlOptions): Fields {
  return pick(options, (key, value) => value !== undefined && !CREDENTIALS.includes(key));
}

/**
 * A route's defaults. Every key stays, as it keeps an option of that name out of the query. A value stays only if it
 * shapes URLs or `isRead` asks for it: any other may be meant for the action alone, as an API key is.
 */
export function publicDefaults(route: Route, defaults: Fields, isRead: (key: string) => boolean): Fields {
  const isPublic = (key: string): boolean =>
    CREDENTIALS.includes(key)
      ? hasSegment(route.tokens, key)
      : isUrlOption(key) || key === "format" || key === "locale" || isRead(key);
  return Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, isPublic(key) ? value : null]));
}
