import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { isObject } from "../objects.ts";

/** One of the handler's own answers. Some quote the request, so no browser may take them for markup. */
export function plainText(status: number, text: string, headers: Record<string, string> = {}): Response {
  return new Response(text, {
    status,
    headers: { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff", ...headers },
  });
}

/** Checks what the app's code answered. It goes by shape, since some servers replace the global `Response`. */
export function expectResponse(answer: unknown, author: string): Response {
  if (isObject(answer) && typeof answer.status === "number" && typeof answer.arrayBuffer === "function") {
    return answer as unknown as Response;
  }
  const message = `${author} must return a Response, not ${describe(answer)}. Use new Response(…) or Response.json(…).`;
  throw new RoutingError("invalid_response", message);
}

/** Tells the source of a body that nobody will read it. */
export function discardBody(response: Response): void {
  response.body?.cancel().catch(() => {});
}

export function withoutBody(response: Response): Response {
  if (!response.body) return response;
  const { status, statusText, headers } = response;
  discardBody(response);
  return new Response(null, { status, statusText, headers });
}
