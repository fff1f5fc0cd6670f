// What the files that `switchyard generate` writes import. Those files outlive the release that wrote them, so nothing
// here may change its meaning: another format gets new names beside these.

export type { Glob, Holding, OneOf, Row, Scalar, Segment, Suggested } from "./generated/argument-types.ts";
export type { PartV1 } from "./generated/route-v1.ts";
export { pathV1, type RouteV1, type SegmentV1, urlV1 } from "./generated/route-v1.ts";
export { tableV1 } from "./generated/table-v1.ts";
export { type DefaultsReaderV1, type UrlDefaults, urlDefaultsV1 } from "./generated/url-defaults.ts";
export type { Href } from "./href/href.ts";
export type { TrailingOptions, UrlOptions, UrlParams } from "./href/url-options.ts";
export type { GeneratedRoutes, RouteTable } from "./route-set/types.ts";
export type { ControllersOf } from "./serve/controller-types.ts";
export type { Params } from "./table/route.ts";
