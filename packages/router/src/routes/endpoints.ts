import type { UrlOptions } from "../url/url-options.ts";
import type { Params, Route } from "./route.ts";

/** What a function endpoint learns besides the request. Serving adds to it. */
export interface EndpointContext {
  readonly params: Params;
  readonly route: Route;
}

/** A function that answers a request. */
export type Endpoint = (request: Request, context: EndpointContext) => Response | Promise<Response>;

/** What `mount` takes: a function, an object with `fetch`, or another route set. */
export type App =
  Endpoint | { fetch(request: Request): Response | Promise<Response> } | { readonly list: readonly Route[] };

/** The parts of the request's URL that a redirect replaces. `path` may hold `%{param}`. */
export interface RedirectOptions extends UrlOptions {
  readonly path?: string;
}

/** Works out where a redirect leads. */
export type RedirectFunction = (params: Readonly<Params>, request: Request) => string | URL | Promise<string | URL>;

/** What `redirect()` returns, for a route's `to`. */
export interface Redirect {
  readonly kind: "redirect";
  readonly target: string | RedirectOptions | RedirectFunction;
  readonly status: number;
}
