import type { ActionContext, Endpoint } from "../table/endpoints.ts";
import type { Redirect } from "../table/route.ts";
import { explainExpressStyle } from "./express-style.ts";
import { mountPrefix, type Target } from "./find-target.ts";
import { requestUnderPrefix } from "./handoff.ts";
import { redirectLocation } from "./redirect-location.ts";
import { expectResponse } from "./responses.ts";

type FetchApp = Endpoint | { fetch(request: Request, ...serverArguments: readonly unknown[]): unknown };

/**
 * Has a route answer that leads to no action: a redirect, a function or a mounted app.
 *
 * @param serverArguments What the server passed after the request. An app with a `fetch` method gets them too.
 */
export async function callEndpoint(
  target: Target,
  context: ActionContext,
  serverArguments: readonly unknown[],
): Promise<Response> {
  const { route, rest } = target.match;
  const { request, locals } = context;
  if (route.kind === "redirect") {
    const redirect = route.to as Redirect;
    const location = await redirectLocation(redirect, target, request);
    return new Response(null, { status: redirect.status, headers: { location } });
  }

  let inner = request;
  if (rest !== undefined) {
    const handoff = { prefix: mountPrefix(target), url: request.url, locals: () => locals, serverArguments };
    inner = requestUnderPrefix(request, urlUnderMount(request, rest), handoff);
  }
  const app = route.to as FetchApp;
  const author = `The endpoint of ${route.pattern}`;
  if (typeof app !== "function") return expectResponse(await app.fetch(inner, ...serverArguments), author);
  try {
    return expectResponse(await app(inner, context), author);
  } catch (error) {
    throw explainExpressStyle(error, author, app, 2);
  }
}

/** The path and query that a mounted app sees. */
export function urlUnderMount(request: Request, rest: string): string {
  const { pathname, search } = new URL(request.url);
  // Recognition drops a last slash, but a file server that redirects to one must get to see it.
  const slash = pathname.endsWith("/") && rest !== "/" ? "/" : "";
  return rest + slash + search;
}
