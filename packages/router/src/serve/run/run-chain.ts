import { describe } from "../../support/describe.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { ActionContext, Endpoint, Middleware } from "../../table/endpoints.ts";
import type { Redirect } from "../../table/route.ts";
import { type Destination, mountPrefix } from "../dispatch/destination.ts";
import { ClientError } from "../errors/client-error.ts";
import { isNotFound } from "../errors/not-found.ts";
import { handOver } from "../handoff.ts";
import { expectResponse, isResponse, ownResponse } from "../http/responses.ts";
import { redirectLocation } from "../redirect/redirect-location.ts";
import type { Chain, Layer } from "./chain.ts";
import { checkQuery } from "./check-query.ts";
import { Context, queryOf } from "./context.ts";
import { type Controllers, type EndpointName, isFunction, type ResolvedAction, resolveAction } from "./controllers.ts";
import { isQueryNarrowed } from "./request-query.ts";

/** What a chain needs of the handler that runs it. */
export interface ChainSettings {
  readonly controllers: Controllers;
  notFound(request: Request): Promise<Response>;
  /** Answers a fault in the request with a response, which the middleware around it gets from `next()`. */
  refuse(error: ClientError, request: Request): Promise<Response>;
}

/** Runs a request's middleware, outermost first, and then its endpoint. */
export function runChain(
  { destination, layers, action, query, load }: Chain<Middleware>,
  context: ActionContext,
  settings: ChainSettings,
  serverArguments: readonly unknown[],
): Response | Promise<Response> {
  let hasNarrowQuery = false;

  // Middleware gets the 404 of a `notFound()`, and any other 4xx, from `next()`, as it gets any other response.
  function runFrom(index: number): Response | Promise<Response> {
    try {
      const answer = runStep(index);
      return answer instanceof Promise ? answer.catch(answerThrown) : answer;
    } catch (error) {
      return answerThrown(error);
    }
  }

  function answerThrown(error: unknown): Promise<Response> {
    if (isNotFound(error)) return settings.notFound(context.request);
    if (error instanceof ClientError) return settings.refuse(error, context.request);
    throw error;
  }

  function runStep(index: number): Response | Promise<Response> {
    if (index > 0 && !hasNarrowQuery && isQueryNarrowed(context.request)) {
      hasNarrowQuery = true;
      Object.assign(context, { query: queryOf(context.request, query) });
    }
    const layer = layers[index];
    if (layer) return callMiddleware(layer, contextFor(layer, destination, context), () => runFrom(index + 1));
    if (!query) return loadThenRun();
    // Where the URL chose the action, the context has parsed the query without that action's schema.
    const isParsed = query === context.route.actionRules?.query;
    return checkQuery(query, isParsed ? context.query : queryOf(context.request, query), runWithQuery);
  }

  function runWithQuery(checked: unknown): Response | Promise<Response> {
    (context as { query: unknown }).query = checked;
    return loadThenRun();
  }

  function loadThenRun(): Response | Promise<Response> {
    if (!load) return runEndpoint();
    return load(() => context).then((loaded) => {
      if (loaded.kind === "miss") return settings.notFound(context.request);
      if (loaded.kind === "respond") return loaded.response;
      Object.assign(context, { records: loaded.records });
      return runEndpoint();
    });
  }

  function runEndpoint(): Response | Promise<Response> {
    return action
      ? callAction(destination, action, context, settings)
      : callEndpoint(destination, context, serverArguments);
  }
  // With no middleware around it, what the first step throws is for the handler to answer.
  return runStep(0);
}

/** Middleware around a mounted set was written for the outer set, and uses that set's route names. */
function contextFor({ around }: Layer<Middleware>, destination: Destination, context: ActionContext): ActionContext {
  return around === destination ? context : new Context(destination, context.request, context.locals, around);
}

/** Runs one middleware, whose `next` runs `inner`: the remaining middleware and the endpoint. */
async function callMiddleware(
  { name, middleware }: Layer<Middleware>,
  context: ActionContext,
  inner: () => Response | Promise<Response>,
): Promise<Response> {
  const author = name ? `The middleware ${describe(name)}` : "A middleware";
  let called = false;
  const runInner = async (): Promise<Response> => {
    if (called) {
      throw new RoutingError("invalid_argument", `${author} called next() twice. Keep its first response instead.`);
    }
    called = true;
    return ownResponse(await inner());
  };
  const next = (): Promise<Response> => {
    const response = runInner();
    // If the middleware does not wait for it, a rejection must not end the process.
    response.catch(() => {});
    return response;
  };
  try {
    return expectResponse(await middleware(context, next), author, "Return next(), or a response of its own.");
  } catch (error) {
    // Once next() has run, the error may be the action's.
    throw called ? error : explainExpressStyle(error, author, middleware, 2);
  }
}

function callAction(
  { match }: Destination,
  name: EndpointName,
  context: ActionContext,
  { controllers, notFound }: ChainSettings,
): Response | Promise<Response> {
  const resolved = resolveAction(controllers, match.route, name, [context], isFunction);
  if (!resolved) return notFound(context.request);
  let answer: unknown;
  try {
    answer = Reflect.apply(resolved.action, resolved.controller, [context]);
  } catch (error) {
    throw explainExpressStyle(error, describeAction(name), resolved.action, 1);
  }
  return isResponse(answer) ? answer : settleAnswer(answer, describeAction(name), resolved);
}

const describeAction = ({ controller, action }: EndpointName): string => `The action ${controller}#${action}`;

async function settleAnswer(answer: unknown, author: string, { action }: ResolvedAction): Promise<Response> {
  try {
    return expectResponse(await answer, author);
  } catch (error) {
    throw explainExpressStyle(error, author, action, 1);
  }
}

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
  const { request, locals } = context;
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
    locals: () => locals,
    serverArguments,
  };
  return handOver(app, request, handoff, call);
}

/** The path and query that a mounted app sees. */
export function urlUnderMount(request: Request, rest: string): string {
  const { pathname, search } = new URL(request.url);
  // Recognition drops a last slash, but a file server that redirects to one must get to see it.
  const slash = pathname.endsWith("/") && rest !== "/" ? "/" : "";
  return rest + slash + search;
}

/** The source of a function whose second parameter is named `res`. */
const TAKES_RES = /^[^(]*\(\s*\w+\s*,\s*_?res\s*[,)]/;

/**
 * The error to throw for a failure of the app's function: the same one, unless the function was written for Express.
 * Parameters alone prove nothing, as a function with a spare one may work, so this is asked only after a failure.
 *
 * @param argumentCount How many arguments the function was called with.
 */
function explainExpressStyle(
  error: unknown,
  author: string,
  called: (...args: never[]) => unknown,
  argumentCount: number,
): unknown {
  if (!isWrongCall(error) || !(called.length > argumentCount || TAKES_RES.test(String(called)))) return error;
  const fix = `${author} seems to take Express's (req, res), which createHandler() does not pass. Serve such functions with toExpressRouter(), from "switchyard/express".`;
  const explained = new RoutingError("invalid_response", `${fix} It failed with: ${error.message}`);
  return Object.assign(explained, { cause: error });
}

/** Whether an error is one that wrong arguments cause. Any other is the app's own, and `onError` may look for it. */
function isWrongCall(error: unknown): error is Error {
  if (error instanceof RoutingError) return error.code === "invalid_response" && !error.cause;
  return error instanceof TypeError && /undefined|not a function/.test(error.message);
}
