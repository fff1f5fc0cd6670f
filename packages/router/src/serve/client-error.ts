import { RoutingError, type RoutingErrorCode } from "../support/routing-error.ts";

const STATUS_CODES: Partial<Record<RoutingErrorCode, number>> = { body_too_large: 413, path_too_long: 414 };

/** A fault in the request. The handler answers it with a 4xx and its message, and does not call `onError`. */
export class ClientError extends RoutingError {
  /** Express and Fastify read an error's status from a property of this name too. */
  get statusCode(): number {
    return STATUS_CODES[this.code] ?? 400;
  }
}

/**
 * Runs code that reads what the client sent, and turns its `RoutingError` into a `ClientError`. The same error from an
 * action is the app's fault, and stays a 500.
 */
export function readClientInput<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RoutingError ? new ClientError(error.code, error.message, error.details) : error;
  }
}
