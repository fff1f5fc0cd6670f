import { checkHandler, type FetchHandler } from "./adapters/check-handler.ts";
import { divideAfter, offer } from "./adapters/offer.ts";
import { copyRequest } from "./serve/copy-request.ts";

/** What the adapter uses of Hono's context. */
interface HonoContext {
  readonly req: { readonly raw: Request; readonly routePath: string; blob(): Promise<Blob> };
  get res(): Response;
  set res(response: Response | undefined);
}

/**
 * Makes a handler into Hono middleware. A path that no route takes goes on to `next()`, and what comes before the `/*`
 * of its own path becomes the helpers' prefix.
 *
 * @example
 * app.use("/blog/*", toHonoMiddleware(createHandler(routes, { controllers })));
 */
export function toHonoMiddleware(
  handler: FetchHandler,
): (context: HonoContext, next: () => Promise<void>) => Promise<void> {
  checkHandler("toHonoMiddleware()", handler);
  return async (context, next) => {
    const { routePath } = context.req;
    const request = await readRequest(context);
    const prefix = routePath.endsWith("/*") ? routePath.slice(0, -2) : "";
    const response = await offer(handler, request, divideAfter(prefix, request));
    if (!response) return next();

    const merged = withEarlierHeaders(response, context.res.headers);
    // Unless it is cleared first, Hono lets the earlier headers replace ours, cookies and all.
    context.res = undefined;
    context.res = merged;
  };
}

/** Hono keeps a body that earlier middleware has read, though it may write a form out with another boundary. */
async function readRequest({ req }: HonoContext): Promise<Request> {
  if (!req.raw.bodyUsed) return req.raw;
  const body = await req.blob();
  const headers = new Headers(req.raw.headers);
  headers.delete("content-length");
  if (body.type.startsWith("multipart/")) headers.set("content-type", body.type);
  return copyRequest(req.raw, { headers, body });
}

function withEarlierHeaders({ body, status, statusText, headers }: Response, earlier: Headers): Response {
  const kept = [...earlier].filter(([name]) => name === "set-cookie" || !headers.has(name));
  return new Response(body, { status, statusText, headers: [...kept, ...headers] });
}
