// What `@switchyard/polymorphic` and `@switchyard/link2` need of the router. It is no public API, and may change in any
// release.

export type { IsLiteral, PathForParams } from "./action-types.ts";
export { BoundedMap } from "./bounded-map.ts";
export { CALLBACK, checkOptions, FLAG, type OptionRules } from "./errors/check-options.ts";
export { describe } from "./errors/describe.ts";
export { didYouMean, nearest } from "./errors/suggest.ts";
export { escapeHtml } from "./escape-html.ts";
export { requiredSegments } from "./generate/bind-arguments.ts";
export { spellings } from "./generate/build-template.ts";
export type { Catalog } from "./generate/catalog.ts";
export type { Form, Generator } from "./generate/generator.ts";
export type { ModelName } from "./inflect/model-name.ts";
export { MAX_DEPTH } from "./limits.ts";
export { cached, type Fields, isObject, isPlainObject, isUrl, own, pick, RECORD_TAG } from "./objects.ts";
export { CLASS_TAG, classKeyOf, type Identify, type ModelKey, recordKeyOf } from "./records/identify.ts";
export { type Destination, isParams, isUnnamed, locate, type Site } from "./records/locate.ts";
export { isSaved, type Model, modelOf } from "./records/models.ts";
export {
  type Filling,
  fillByName,
  isResourceOf,
  type NamedPlan,
  planByName,
  railsName,
  routesOfModel,
  servesModel,
  type Term,
  termsOf,
} from "./records/name-rule.ts";
export { type ModelPart, readModelPart, readTarget, showTarget, type TargetPart } from "./records/target.ts";
export type { ResourceOrigin } from "./routes/route.ts";
export { helperStem } from "./routes/table.ts";
export { escapeFragment, escapeQuery } from "./url/escape.ts";
export { fieldValue, ID_FIELDS, toParam } from "./url/to-param.ts";
export { unescapeText } from "./url/unescape.ts";
export { isUrlOption } from "./url/url-options.ts";
export { writeQuery } from "./url/write-query.ts";
export { readOptions, type View, viewOf } from "./view.ts";
