import { RoutingError, type RoutingErrorCode } from "../../support/routing-error.ts";

const STATUS_CODES: Partial<Record<RoutingErrorCode, number>> = {
  cross_origin: 403,
  invalid_signature: 403,
  method_not_allowed: 405,
  expired_signature: 410,
  body_too_large: 413,
  path_too_long: 414,
};

/**
 * A fault in the request. It goes to `onClientError` and never to `onError`. Its message is safe to show as text.
 *
 * @example
 * const asJson = ({ code, statusCode }: ClientError) => Response.json({ code }, { status: statusCode });
 */
export class ClientError extends RoutingError {
  /** Express and Fastify read an error's status from a property of this name too. */
  get statusCode(): number {
    return STATUS_CODES[this.code] ?? 400;
  }
}

/** The headers that any answer to a client's error must have. */
export function requiredHeaders({ code, details }: ClientError): Record<string, string> {
  return code === "method_not_allowed" ? { allow: [details.allowed].flat().join(", ") } : {};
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
