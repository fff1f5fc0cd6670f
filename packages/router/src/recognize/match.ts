import type { Params, Route } from "../routes/route.ts";

/**
 * The route that takes a request, and what the request says.
 *
 * @example
 * const match = routes.recognize("GET", "/posts/1.json");
 * match?.params; // { controller: "posts", action: "show", id: "1", format: "json" }
 */
export interface Match {
  readonly route: Route;
  readonly params: Params;
  /** Under a mount or `anchor: false`, the rest of the path, still escaped. It starts with a slash. */
  readonly rest?: string;
}
