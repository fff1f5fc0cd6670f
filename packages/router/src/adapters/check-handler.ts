import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";

/** What an adapter takes: the result of `createHandler`, or any function wrapped around it. */
export type FetchHandler = (request: Request) => Response | Promise<Response>;

export function checkHandler(adapter: string, handler: unknown): void {
  if (typeof handler === "function") return;
  const message = `${adapter} takes a function, not ${describe(handler)}. Pass it createHandler(routes, { controllers }).`;
  throw new RoutingError("invalid_argument", message);
}
