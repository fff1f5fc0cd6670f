// Loaders under `toExpressRouter`.
import type { ServerResponse } from "node:http";
import type { Chain } from "../serve/run/chain.ts";
import { Context } from "../serve/run/context.ts";
import type { ActionContext, Locals } from "../table/endpoints.ts";
import type { ExpressRequest } from "./express.ts";
import type { Callback } from "./express-callbacks.ts";
import { sendNodeResponse } from "./node.ts";

/** The step that fills `res.locals.records`, if the router has loaders. A miss goes on to the app's own 404. */
export function loadSteps(
  { destination, query, load }: Chain<unknown>,
  request: Request,
  req: ExpressRequest,
  res: ServerResponse & { readonly locals: Locals },
): Callback[] {
  if (!load) return [];
  const contextOf = (): ActionContext =>
    Object.assign(
      new Context(destination, request, res.locals),
      { req, res },
      query && { query: Reflect.get(req, "query") },
    );
  const run: Callback["run"] = async (_, next) => {
    const loaded = await load(contextOf);
    if (loaded.kind === "miss") return next("route");
    if (loaded.kind === "respond") return sendNodeResponse(res, loaded.response);
    res.locals.records = loaded.records;
    return next();
  };
  return [{ run, takesError: false, list: [] }];
}
