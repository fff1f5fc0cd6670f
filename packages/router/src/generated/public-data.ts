// A generated file goes to browsers. These functions decide which of a route file's values it may hold.
import type { RouteDescription } from "../href/describe-route.ts";
import { isUrlOption } from "../href/url-options.ts";
import { type Fields, pick } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import { hasSegment } from "../table/tokens.ts";

export const CREDENTIALS: readonly string[] = ["user", "password"];

/** URL options, less the credentials. */
export function publicOptions(options: Fields): Fields {
  return pick(options, (key, value) => value !== undefined && !CREDENTIALS.includes(key));
}

/** A route with no credentials, and with no constraint that is code. Compiling drops the defaults that shape no URL. */
export function publicDescription(route: RouteDescription): RouteDescription {
  const { segments, defaults, locales } = route;
  const isPublic = (key: string): boolean => !CREDENTIALS.includes(key) || segments.some(({ name }) => name === key);
  const versions = Object.entries(locales ?? {}).map(([locale, version]) => [
    locale,
    { ...version, origin: version.origin && pick(version.origin, isPublic) },
  ]);
  return {
    ...route,
    segments: segments.map((one) => (one.constraint instanceof RegExp ? one : { ...one, constraint: undefined })),
    defaults: pick(defaults, isPublic),
    locales: locales && Object.fromEntries(versions),
  };
}

/** The defaults that shape URLs or that `isRead` asks for. Any other may be meant for the action alone, as an API key is. */
export function publicDefaults(route: Route, isRead: (key: string) => boolean): Fields {
  return pick(route.defaults, (key) =>
    CREDENTIALS.includes(key)
      ? hasSegment(route.tokens, key)
      : isUrlOption(key) || key === "format" || key === "locale" || isRead(key),
  );
}
