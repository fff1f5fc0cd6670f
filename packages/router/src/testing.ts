export type { RequestLine } from "./tools/inspect/request-line.ts";
export {
  assertGenerates,
  assertMiddleware,
  assertQuery,
  assertRecognizes,
  assertRouting,
  formatRoutes,
} from "./tools/testing/assertions.ts";
export type { ExpectedMiddleware, MiddlewareExceptions } from "./tools/testing/check-middleware.ts";
