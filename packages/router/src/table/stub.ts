import { describe } from "../support/describe.ts";
import { RoutingError } from "../support/routing-error.ts";

const STUB: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.stub");

/**
 * Marks a guard, a constraint function or an endpoint as not written yet. It behaves as `standIn` does, but a handler
 * that has a `fallback` passes on every request that the route might take.
 *
 * @example
 * r.get("books/stats", { to: "books#stats", constraints: stub(() => false) });
 */
export function stub<StandIn extends (...args: never[]) => unknown>(standIn: StandIn): StandIn {
  if (typeof standIn !== "function") {
    throw new RoutingError("invalid_argument", `stub() takes a function, not ${describe(standIn)}.`);
  }
  // The app may use the same function elsewhere, so the mark goes on a copy.
  const marked = (...args: never[]): unknown => standIn(...args);
  return Object.defineProperties(marked, { name: { value: standIn.name }, [STUB]: { value: true } }) as StandIn;
}

/** Whether a part of a route is not written yet: a marked function, or the RegExp that matches nothing. */
export function isStub(value: unknown): boolean {
  return value instanceof RegExp ? value.source === "(?!)" : typeof value === "function" && STUB in value;
}
