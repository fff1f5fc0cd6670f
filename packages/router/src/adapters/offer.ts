import { placeRequest } from "../serve/placement.ts";
import { discardBody, expectResponse } from "../serve/responses.ts";
import type { FetchHandler } from "./check-handler.ts";

/** A request's path and query, divided where the framework's routing ends and ours begins. */
export interface Division {
  readonly prefix: string;
  readonly rest: string;
}

/** Divides after as many segments as the framework's own pattern has, since that may hold params: `/:tenant/blog`. */
export function divideAfter(pattern: string, request: Request): Division {
  const { pathname, search } = new URL(request.url);
  const segments = pattern.split("/").filter(Boolean).length;
  const prefix = (pathname.match(/\/+[^/]+/g) ?? []).slice(0, segments).join("");
  return { prefix, rest: (pathname.slice(prefix.length) || "/") + search };
}

/** The handler's answer, or `undefined` if no route takes the path and the framework should go on. */
export async function offer(
  handler: FetchHandler,
  request: Request,
  { prefix, rest }: Division,
): Promise<Response | undefined> {
  let missed = false;
  const onMiss = (): void => {
    missed = true;
  };
  const answer = await handler(placeRequest(request, rest, { prefix, url: request.url, onMiss }));
  const response = expectResponse(answer, "The handler");
  // A wrapper may have answered the miss in its own way.
  if (!missed || response.status !== 404) return response;
  discardBody(response);
  return undefined;
}
