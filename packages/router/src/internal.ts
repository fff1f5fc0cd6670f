// What `@switchyard/polymorphic` and `@switchyard/link2` need of a route table. It is no public API, and may change in
// any release.

// Views: a table under some defaults, and perhaps for one request.

export { forRequest, pageUrlOf } from "./route-set/current-request.ts";
export { helpersOnDemand } from "./route-set/helpers.ts";
export { type View, viewOfRoutesOrTable } from "./route-set/view.ts";
export { mountedRoutes } from "./table/route.ts";

// URLs.

export { writeByAction } from "./href/by-action.ts";
export type { Catalog } from "./href/catalog.ts";
export { escapeQuery } from "./href/escape.ts";
export type { UrlKind } from "./href/generator.ts";
export { amendUrl, splitUrl } from "./href/split-url.ts";
export { isUrlOption } from "./href/url-options.ts";
export { writeQuery } from "./href/write-query.ts";
export { KEY_TAG, toParam } from "./records/to-param.ts";

// Records: targets, `resolve` blocks and Rails' naming rule, which the router's own `direct` helpers need too.

export { followResolve, resolvedPart } from "./records/follow-blocks.ts";
export { CLASS_TAG, type Identify, type ModelKey } from "./records/identify.ts";
export { keyOf, type Model } from "./records/models.ts";
export { isResourceOf, planByName, railsName, type Term, termOf } from "./records/name-rule.ts";
export { bindPlan, createPlan, missingSegments, type Plan, readAction } from "./records/plan.ts";
export { type ModelPart, type ReadTarget, showTarget, type TargetPart, TargetReader } from "./records/target.ts";
export { createInflector } from "./support/inflection/inflector.ts";
export type { ModelClass, ModelName } from "./support/inflection/model-name.ts";
export { RECORD_TAG } from "./support/objects.ts";
