// What `@switchyard/link2` needs of this package. It is no public API, and may change in any release.

export { urlOnSite } from "./helpers/redirect.ts";
export type {
  HasRoute,
  ModelEntry,
  TableActions,
  TaggedWithin,
  TargetActions,
  TypesUnder,
  Underscore,
} from "./types/model-types.ts";
export type { TargetQuery } from "./types/query-types.ts";
export type { CheckedDestination, IdWithin, OtherAction, RecordTarget } from "./types/target-types.ts";
