import { type Fields, pick } from "../support/objects.ts";
import { isSegmentKey, readDefaults } from "./call.ts";
import type { Call, Template } from "./template.ts";

/**
 * A route under the app's `configured` defaults and the `chosen` ones of `with`. A route's own defaults beat the app's.
 * What was chosen beats the app's too, and for a segment, such as a locale, the route's as well. But nothing moves a
 * route off the subdomain that it is tied to.
 */
export function layerDefaults(
  route: Template,
  { configured, chosen, segmentKeys }: Defaults,
  ofRoute: Fields = route.defaults,
): Call {
  const chosenSegments = chosen && pick(chosen, (key, value) => value !== undefined && isSegmentKey(route, key));
  const [ofApp, ofWith] = [configured, chosen].map((options) => options && asPathParams(options, segmentKeys));
  return readDefaults(route, [ofApp, ofWith, ofRoute, chosenSegments]);
}

/** The defaults that a route set or a generated module is under. */
export interface Defaults {
  readonly configured: Fields | undefined;
  readonly chosen: Fields | undefined;
  /** The keys, such as `locale`, that only fill segments. A route that has no such segment leaves them out. */
  readonly segmentKeys: readonly string[];
}

/** Moves some keys under `pathParams`, where they cannot reach the query. */
export function asPathParams(options: Fields, keys: readonly string[]): Fields {
  if (!keys.some((key) => Object.hasOwn(options, key))) return options;
  const pathParams = { ...(options.pathParams as Fields), ...pick(options, (key) => keys.includes(key)) };
  return { ...pick(options, (key) => !keys.includes(key)), pathParams };
}
