// What `@switchyard/link2` needs of this package. It is no public API, and may change in any release.
export { recordKey } from "./dom.ts";
export { Locator } from "./locator.ts";
export type { HasRoute, ModelActions, ModelEntry, TableActions, TaggedWithin, Underscore } from "./model-types.ts";
export type { CheckedDestination, OtherAction, RecordTarget } from "./target-types.ts";
