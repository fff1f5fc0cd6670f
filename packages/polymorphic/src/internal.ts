// What `@switchyard/link2` needs of this package. It is no public API, and may change in any release.
export type {
  HasRoute,
  ModelEntry,
  TableActions,
  TaggedWithin,
  TargetActions,
  TypesUnder,
  Underscore,
} from "./model-types.ts";
export type { TargetQuery } from "./query-types.ts";
export { urlOnSite } from "./redirect.ts";
export type { CheckedDestination, IdWithin, OtherAction, RecordTarget } from "./target-types.ts";
