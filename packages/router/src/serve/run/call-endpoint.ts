import type { RequestHead } from "../../recognize/request-head.ts";
import type { Destination } from "../../route-set/bound-table.ts";
import type { ActionContext, Endpoint } from "../../table/endpoints.ts";
import type { Redirect } from "../../table/route.ts";
import { mountPrefix } from "../dispatch/destination.ts";
import { handOver } from "../handoff.ts";
import { expectResponse } from "../http/responses.ts";
import { redirectLocation } from "../redirect/redirect-location.ts";
import { explainExpressStyle } from "./express-style.ts";

type FetchApp = Endpoint | { fetch(request: Request, ...serverArguments: readonly unknown[]): unknown };

/**
 * Has a route answer that leads to no action: a redirect, a function or a mounted app.
 *
 * @param serverArguments What the server passed after the request. An app with a `fetch` method gets them too.
 */
export async function callEndpoint(
  destination: Destination,
  context: ActionContext,
  serverArguments: readonly unknown[],
): Promise<Response> {
  const { route, rest } = destination.match;
  const { request } = context;
  if (route.kind === "redirect") {
    const redirect = route.to as Redirect;
    const location = await redirectLocation(redirect, destination, request);
    return new Response(null, { status: redirect.status, headers: { location } });
  }

  const app = route.to as FetchApp;
  const author = `The endpoint of ${route.pattern}`;
  const call = async (inner: Request): Promise<Response> => {
    if (typeof app !== "function") return expectResponse(await app.fetch(inner, ...serverArguments), author);
    try {
      return expectResponse(await app(inner, context), author);
    } catch (error) {
      throw explainExpressStyle(error, author, app, 2);
    }
  };
  if (rest === undefined) return call(request);
  const handoff = {
    prefix: mountPrefix(destination),
    rest: urlUnderMount(request, rest),
    locals: () => context.locals,
    serverArguments,
  };
  return handOver(app, request, handoff, call);
}

/** The path and query that a mounted app sees. */
export function urlUnderMount(request: RequestHead, rest: string): string {
  const { pathname, search } = new URL(request.url);
  // Recognition drops a last slash, but a file server that redirects to one must get to see it.
  const slash = pathname.endsWith("/") && rest !== "/" ? "/" : "";
  return rest + slash + search;
}
