import { RoutingError } from "../errors/routing-error.ts";
import { isObject } from "../objects.ts";
import { Refusal } from "./refusal.ts";
import { expectResponse, plainText } from "./responses.ts";

/** Turns whatever was thrown into a response, and never throws itself. */
export async function answerError(
  error: unknown,
  request: Request,
  onError?: (error: unknown, request: Request) => unknown,
): Promise<Response> {
  if (error instanceof Refusal) return plainText(error.status, error.message);
  if (isHangUp(error, request.signal)) return plainText(400, "The request was aborted.");
  if (!onError) {
    console.error(error);
    return serverError(error);
  }
  try {
    const answer = await onError(error, request);
    return answer === undefined ? serverError(error) : expectResponse(answer, "onError");
  } catch (failure) {
    console.error(failure === error ? error : new AggregateError([error, failure], "onError failed on an error."));
    return serverError(error);
  }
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
