import type { UrlOptions, UrlParams } from "../href/url-options.ts";
import { readOptions } from "../record/row-or-options.ts";

/**
 * What `setUrlDefaults` takes: options, or a function that gives them for each URL.
 *
 * @example
 * setUrlDefaults(() => ({ locale: i18n.language }));
 */
export type UrlDefaults = UrlParams | (() => UrlParams | undefined) | undefined;

/** Gives the defaults that were set at run time. It gives the same object for as long as they stay the same. */
export type DefaultsReaderV1 = () => UrlOptions | undefined;

/**
 * The body of a generated `setUrlDefaults`.
 *
 * @example
 * const readDefaults = urlDefaultsV1({ locale: "de" });
 */
export function urlDefaultsV1(given: UrlDefaults): DefaultsReaderV1 {
  const read = (options: unknown): UrlOptions => readOptions("setUrlDefaults()", options ?? {});
  let latest = typeof given === "function" ? {} : { ...read(given) };
  if (typeof given !== "function") return () => latest;
  // Each route keeps what it has worked out from an object of defaults, so a new one is made only for a change.
  return () => {
    const options = read(given());
    if (!sameOptions(options, latest)) latest = { ...options };
    return latest;
  };
}

function sameOptions(options: UrlOptions, known: UrlOptions): boolean {
  const keys = Object.keys(options);
  return keys.length === Object.keys(known).length && keys.every((key) => key in known && options[key] === known[key]);
}
