import { isObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { ClientError } from "./client-error.ts";
import type { HandlerOptions } from "./handler-options.ts";
import { expectResponse, plainText } from "./responses.ts";

/** Turns whatever was thrown into a response. It rejects only under `rethrow`, and never for the client's faults. */
export async function answerError(
  error: unknown,
  request: Request,
  { onError, rethrow }: Pick<HandlerOptions, "onError" | "rethrow"> = {},
): Promise<Response> {
  if (error instanceof ClientError) return answerClientError(error);
  if (isHangUp(error, request.signal)) return plainText(400, "The request was aborted.");
  try {
    const answer = await onError?.(error, request);
    if (answer !== undefined) return expectResponse(answer, "onError");
  } catch (failure) {
    if (rethrow) throw failure;
    console.error(failure === error ? error : new AggregateError([error, failure], "onError failed on an error."));
    return serverError(error);
  }
  if (rethrow) throw error;
  if (!onError) console.error(error);
  return serverError(error);
}

export function answerClientError({ statusCode, message }: ClientError): Response {
  return plainText(statusCode, message);
}

function isHangUp(error: unknown, { aborted, reason }: AbortSignal): boolean {
  return (
    aborted && (error === reason || (isObject(error) && (error.name === "AbortError" || error.code === "ECONNRESET")))
  );
}

/** Shows nothing of an error, but for the name of an action that has yet to be written. */
function serverError(error: unknown): Response {
  const unwritten = error instanceof RoutingError && /^missing_(controller|action)$/.test(error.code);
  if (!unwritten) return plainText(500, "Internal Server Error");
  const { controller, action } = error.details;
  const part = error.code.replace("missing_", "");
  return plainText(500, `Internal Server Error: the ${part} for ${controller}#${action} is missing.`);
}
