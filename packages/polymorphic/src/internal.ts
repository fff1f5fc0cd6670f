// What `@switchyard/link2` needs of this package. It is no public API, and may change in any release.
export type { Model, ModelPart, ReadTarget, TargetPart } from "@switchyard/router/internal";
export { recordKey } from "./dom.ts";
export { type Destination, Locator, refuseStandIn } from "./locator.ts";
export type {
  HasRoute,
  ModelEntry,
  TableActions,
  TaggedWithin,
  TargetActions,
  TypesUnder,
  Underscore,
} from "./model-types.ts";
export { belongsToOtherModel, type Resource, routesOfModel, servesModel } from "./resources.ts";
export type { CheckedDestination, IdWithin, OtherAction, RecordTarget } from "./target-types.ts";
