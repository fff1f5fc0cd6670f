// What all three packages use to check their arguments and word their errors alike. None of it knows about routes. It
// is no public API, and may change in any release.

export type { IsLiteral } from "./action-types.ts";
export { BoundedMap } from "./bounded-map.ts";
export { checkOptions, type OptionRules, readOptions } from "./errors/check-options.ts";
export { describe } from "./errors/describe.ts";
export { didYouMean, nearest } from "./errors/suggest.ts";
export { escapeHtml } from "./escape-html.ts";
export { MAX_DEPTH } from "./limits.ts";
export { cached, type Fields, isObject, isPending, isPlainObject, isUrl, mayBeOptions } from "./objects.ts";
