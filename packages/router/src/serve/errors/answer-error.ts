import { fetchRequestOf, type RequestHead } from "../../recognize/request-head.ts";
import { isObject } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { HandlerOptions } from "../handler-options.ts";
import { expectResponse, ownResponse, plainText } from "../http/responses.ts";
import { ClientError, requiredHeaders } from "./client-error.ts";

type ErrorHooks = Pick<HandlerOptions, "onClientError" | "onError" | "rethrow">;

/** Turns whatever was thrown into a response. It rejects only under `rethrow`, and never for the client's faults. */
export function answerError(error: unknown, request: RequestHead, hooks: ErrorHooks = {}): Promise<Response> {
  if (!(error instanceof ClientError)) return answerAppError(error, request, hooks);
  return answerClientError(error, request, hooks).catch((failure) => answerAppError(failure, request, hooks));
}

/** The app's answer to a fault in the request, or else the plain one. */
export async function answerClientError(
  error: ClientError,
  request: RequestHead,
  { onClientError }: ErrorHooks,
): Promise<Response> {
  const answer = await onClientError?.(error, fetchRequestOf(request));
  if (answer === undefined) return plainAnswer(error);
  const response = ownResponse(expectResponse(answer, "onClientError"));
  for (const [name, value] of Object.entries(requiredHeaders(error))) {
    if (!response.headers.has(name)) response.headers.set(name, value);
  }
  return response;
}

export const plainAnswer = (error: ClientError): Response =>
  plainText(error.statusCode, error.message, requiredHeaders(error));

async function answerAppError(
  error: unknown,
  request: RequestHead,
  { onError, rethrow }: ErrorHooks,
): Promise<Response> {
  if (isHangUp(error, fetchRequestOf(request).signal)) return plainText(400, "The request was aborted.");
  try {
    const answer = await onError?.(error, fetchRequestOf(request));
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
