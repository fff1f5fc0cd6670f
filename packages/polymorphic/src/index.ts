export type { Identify, ModelClass, ModelKey, ModelName } from "@switchyard/router/internal";
export type {
  CheckedPolymorphic,
  CheckedRedirectTo,
  CheckedTargetHelper,
  CheckedUrlFor,
  PolymorphicFor,
} from "./checked-types.ts";
export { createPolymorphic } from "./create-polymorphic.ts";
export { type ModelOptions, type ModelTag, model } from "./model.ts";
export type { Tagged, TaggedWithin, TagNames, TypesUnder } from "./model-types.ts";
export type { RecordOf, TargetList } from "./target-types.ts";
export type {
  FormTarget,
  Polymorphic,
  PolymorphicOptions,
  RedirectToOptions,
  Target,
  TargetArgument,
  TargetOptions,
} from "./types.ts";
