import { expect } from "vitest";
import { RoutingError } from "../src/support/routing-error.ts";

/** The `RoutingError` that a call throws. The test fails if it throws none. */
export function refusalOf(call: () => unknown): RoutingError {
  let thrown: unknown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(RoutingError);
  return thrown as RoutingError;
}

/** What a call gives, or `undefined` if it throws a `RoutingError`. Any other exception passes through. */
export function unlessRefused<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof RoutingError) return undefined;
    throw error;
  }
}
