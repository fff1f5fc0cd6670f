import { RoutingError } from "../errors/routing-error.ts";

/** The client's fault, which is answered with its reason and is no matter for `onError`. */
export class Refusal extends RoutingError {
  get status(): number {
    return this.code === "path_too_long" ? 414 : 400;
  }
}

/** Reads what the client sent. The same `RoutingError` from an action is the app's fault, so the place decides. */
export function blameClient<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RoutingError ? new Refusal(error.code, error.message, error.details) : error;
  }
}
