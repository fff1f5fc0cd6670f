// The generator that the laws share. A spec is plain data (`spec.ts`, `arbitrary.ts`). From it come an app (`draw.ts`,
// `app.ts`, `servers.ts`) and, apart from the router, what that app must do (`endpoints.ts`, `database.ts`, `visit.ts`).
import fc from "fast-check";

export { createApp, FETCH_STYLE } from "./app.ts";
export { tableSpec } from "./arbitrary.ts";
export { allArgumentsFor, argumentsFor, generatedName, helperName, routesFor } from "./calls.ts";
export { PRIMARY_KEYS, segmentOf } from "./database.ts";
export { endpointsOf } from "./endpoints.ts";
export { camel, pluralOf } from "./naming.ts";
export { allNodes, editNode, hasRepeatedModel } from "./spec.ts";
export { tourOf, tours, visitOf } from "./visit.ts";

/** A share of the usual number of runs, for `fc.assert`. A run draws a whole app, and makes several visits to it. */
export const runs = (share: number): { numRuns: number } => ({
  numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) * share),
});
