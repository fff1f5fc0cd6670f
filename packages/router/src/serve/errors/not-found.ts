import { RoutingError } from "../../support/routing-error.ts";

/**
 * Stops an action, a loader or a middleware, and answers with the app's own 404: the handler's `notFound` option, or
 * under `toExpressRouter` whatever comes next. It does so by throwing, so do not call it inside a `try`.
 *
 * @example
 * const page = (await findPage(params.path)) ?? notFound();
 */
export function notFound(): never {
  throw new RoutingError("not_found", "notFound() was called. Only a handler that is serving a request can answer it.");
}

export const isNotFound = (error: unknown): boolean => error instanceof RoutingError && error.code === "not_found";
