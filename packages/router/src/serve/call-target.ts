import { lazy } from "../objects.ts";
import type { RouteSet } from "../route-set.ts";
import type { ActionContext, Endpoint, Redirect } from "../routes/endpoints.ts";
import { parseQuery } from "../url/parse-query.ts";
import { bindServed } from "../view.ts";
import { callAction } from "./call-action.ts";
import type { Controllers } from "./controllers.ts";
import { mountPrefix, type Target } from "./find-target.ts";
import { placeRequest } from "./placement.ts";
import { redirectLocation } from "./redirect-location.ts";
import { blameClient } from "./refusal.ts";
import { expectResponse } from "./responses.ts";

type FetchApp = Endpoint | { fetch(request: Request): unknown };

/** Has a route answer. It gives `undefined` where the URL names an action that does not exist. */
export async function callTarget(
  target: Target,
  request: Request,
  controllers: Controllers,
): Promise<Response | undefined> {
  const { route, params, rest } = target.match;
  if (route.kind === "redirect") {
    const redirect = route.to as Redirect;
    const location = await redirectLocation(redirect, target, request);
    return new Response(null, { status: redirect.status, headers: { location } });
  }

  const query = lazy(() => blameClient(() => parseQuery(new URL(request.url).search)));
  const isMount = route.kind === "app" && rest !== undefined;
  // A mounted app may read queries by rules of its own, so ours apply only if it asks.
  if (!isMount) query();
  const context: ActionContext = {
    request,
    params,
    route,
    locals: {},
    routes: bindRoutes(target, request),
    get query() {
      return query();
    },
  };
  if (route.kind === "action") return callAction(controllers, context);

  const app = route.to as FetchApp;
  const inner = isMount ? underMount(target, request, rest) : request;
  const answer = await (typeof app === "function" ? app(inner, context) : app.fetch(inner));
  return expectResponse(answer, `The endpoint of ${route.pattern}`);
}

function bindRoutes({ position: { view, scriptName }, match }: Target, request: Request): RouteSet {
  const moved = scriptName !== (view.generator.defaults.scriptName ?? "");
  return bindServed(view, request, { match, scriptName: moved ? scriptName : undefined });
}

function underMount(target: Target, request: Request, rest: string): Request {
  const { pathname, search } = new URL(request.url);
  // Recognition drops a last slash, but a file server that redirects to one must get to see it.
  const slash = pathname.endsWith("/") && rest !== "/" ? "/" : "";
  return placeRequest(request, rest + slash + search, { prefix: mountPrefix(target), url: request.url });
}
