// What `@switchyard/polymorphic` and `@switchyard/link2` need of a route table. It is no public API, and may change in
// any release.

// Views: a table under some defaults, and perhaps for one request.

export { mountedRoutes } from "./routes/route.ts";
export { type View, viewOfRoutesOrTable } from "./view.ts";
export { forRequest, pageUrlOf } from "./views/current-request.ts";
export { helpersOnDemand } from "./views/helpers.ts";

// URLs.

export { writeByAction } from "./generate/by-action.ts";
export type { Catalog } from "./generate/catalog.ts";
export type { UrlKind } from "./generate/generator.ts";
export { escapeQuery } from "./url/escape.ts";
export { amendUrl, splitUrl } from "./url/split-url.ts";
export { KEY_TAG, toParam } from "./url/to-param.ts";
export { isUrlOption } from "./url/url-options.ts";
export { writeQuery } from "./url/write-query.ts";

// Records: targets, `resolve` blocks and Rails' naming rule, which the router's own `direct` helpers need too.

export { createInflector } from "./inflect/inflector.ts";
export type { ModelClass, ModelName } from "./inflect/model-name.ts";
export { RECORD_TAG } from "./objects.ts";
export { followResolve, resolvedPart } from "./records/follow-blocks.ts";
export { CLASS_TAG, type Identify, type ModelKey } from "./records/identify.ts";
export { keyOf, type Model } from "./records/models.ts";
export { isResourceOf, planByName, railsName, type Term, termOf } from "./records/name-rule.ts";
export { bindPlan, createPlan, missingSegments, type Plan, readAction } from "./records/plan.ts";
export { type ModelPart, type ReadTarget, showTarget, type TargetPart, TargetReader } from "./records/target.ts";
