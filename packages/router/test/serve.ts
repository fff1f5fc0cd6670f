import type { ActionContext, Block, Endpoint, Handler, HandlerOptions, RoutesConfig } from "../src/index.ts";
import { createHandler, drawRoutes } from "../src/index.ts";

export type Send = (line: string, init?: RequestInit) => Promise<Response>;

/** Draws routes and serves them to lines such as `GET /posts`. */
export function serve(block: Block, options: HandlerOptions = {}, config: RoutesConfig = {}): Send {
  const handler = createHandler(drawRoutes(config, block), options);
  return (line, init) => {
    const [method, place = ""] = line.split(" ");
    const url = place.startsWith("/") ? `http://example.com${place}` : place;
    return handler(new Request(url, { method, duplex: "half", ...init } as RequestInit));
  };
}

/** An action that tells what it was given. */
export async function echo({ request, params, query }: ActionContext): Promise<Response> {
  return Response.json({ method: request.method, url: request.url, params, query, body: await request.text() });
}

/** A handler with one route, `/x`, for every verb. */
export function handlerOf(to: Endpoint, options?: HandlerOptions): Handler {
  return createHandler(
    drawRoutes((r) => r.match("x", { via: "all", to })),
    options,
  );
}

export const echoHandler: Handler = handlerOf((_, context) => echo(context));

export const FORM = "application/x-www-form-urlencoded";
/** The headers of a form that Inertia sends with no upload. */
export const INERTIA: Record<string, string> = { "content-type": "application/json", "x-inertia": "true" };
export const FORWARDED: RequestInit = {
  headers: { "x-forwarded-proto": "https", "x-forwarded-host": "blog.test:8443" },
};

export const textOf = async (response: Promise<Response>): Promise<string> => (await response).text();
export const jsonOf = async (response: Promise<Response>): Promise<unknown> => (await response).json();
export const statusOf = async (response: Promise<Response>): Promise<number> => (await response).status;
