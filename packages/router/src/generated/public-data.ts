// A generated file goes to browsers. These functions decide which of a route file's values it may hold.
import type { RouteDescription } from "../href/describe-route.ts";
import { isUrlOption } from "../href/url-options.ts";
import { maskCredentials } from "../support/credentials.ts";
import { HOST_PARTS } from "../support/host.ts";
import { type Fields, pick } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import { hasSegment } from "../table/tokens.ts";

export const CREDENTIALS: readonly string[] = ["user", "password"];

/** The default or the constraint under a key, with the credentials in its texts masked. */
export function maskValue<Value>(value: Value, key: string): Value {
  if (typeof value === "string") return maskCredentials(value, key) as Value;
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? item : maskValue(item, key))) as Value;
  if (!(value instanceof RegExp) || !HOST_PARTS.includes(key)) return value;
  // Part of a RegExp cannot be cut out. No request's host has credentials, so one that spells them matches nothing.
  return /:.*@/.test(value.source.replace(/\[.*?\]|\(\?:/g, "")) ? (/(?!)/ as Value) : value;
}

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
