// What all three packages use to check their arguments and word their errors alike. None of it knows about routes. It
// is no public API, and may change in any release.

export type { IsLiteral } from "./route-set/action-types.ts";
export { BoundedMap } from "./support/bounded-map.ts";
export { checkOptions, type OptionRules, readOptions } from "./support/check-options.ts";
export { describe } from "./support/describe.ts";
export { escapeHtml } from "./support/escape-html.ts";
export { MAX_DEPTH } from "./support/limits.ts";
export { cached, type Fields, isObject, isPending, isPlainObject, isUrl, mayBeOptions } from "./support/objects.ts";
export { didYouMean, nearest } from "./support/suggest.ts";
