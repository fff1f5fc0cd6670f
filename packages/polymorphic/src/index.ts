export type { Identify, ModelName } from "@switchyard/router/internal";
export { createPolymorphic } from "./create-polymorphic.ts";
export { type ModelTag, model } from "./model.ts";
export type { FormTarget, Polymorphic, PolymorphicOptions, Target, TargetOptions } from "./types.ts";
