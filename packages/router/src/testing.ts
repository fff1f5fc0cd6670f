export type { RequestLine } from "./inspect/request-line.ts";
export {
  assertGenerates,
  assertMiddleware,
  assertRecognizes,
  assertRouting,
  formatRoutes,
} from "./testing/assertions.ts";
export type { ExpectedMiddleware, MiddlewareExceptions } from "./testing/judge-middleware.ts";
