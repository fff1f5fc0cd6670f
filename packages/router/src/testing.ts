export type { RequestLine } from "./inspect/request-line.ts";
export { assertGenerates, assertRecognizes, assertRouting } from "./testing/assertions.ts";
export { formatRoutes } from "./testing/format-routes.ts";
