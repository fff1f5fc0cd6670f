// What the files that `switchyard generate` writes import. Those files outlive the release that wrote them, so nothing
// here may change its meaning: another format gets new names beside these.

export type { ControllersOf } from "./controller-types.ts";
export type { Glob, Holding, OneOf, Row, Scalar, Segment, Suggested } from "./generate/argument-types.ts";
export type { PartV1 } from "./generate/stored-route.ts";
export { pathV1, type RouteV1, type SegmentV1, urlV1 } from "./generate/stored-route.ts";
export type { GeneratedRoutes, RouteTable } from "./route-set.ts";
export type { Params } from "./routes/route.ts";
export { tableV1 } from "./stored-table.ts";
export type { Href } from "./url/href.ts";
export type { UrlOptions } from "./url/url-options.ts";
export { type DefaultsReaderV1, type UrlDefaults, urlDefaultsV1 } from "./url-defaults.ts";
