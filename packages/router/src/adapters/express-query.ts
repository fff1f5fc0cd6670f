// A query schema under `toExpressRouter`. It reads the URL itself, so the app's "query parser" setting changes nothing.
import { checkQuery } from "../serve/run/check-query.ts";
import { queryOf } from "../serve/run/context.ts";
import type { QueryRule } from "../table/query-schema.ts";
import type { ExpressRequest } from "./express.ts";
import type { Callback } from "./express-callbacks.ts";

/** The step that puts the schema's output in `req.query`, or passes on the 400. */
export function queryCheck(rule: QueryRule, request: Request, req: ExpressRequest): Callback {
  const run: Callback["run"] = (_, next) => {
    const proceed = (value: unknown): void => {
      // In Express 5 it is a getter, and cannot be assigned.
      Object.defineProperty(req, "query", { value, configurable: true, enumerable: true, writable: true });
      next();
    };
    return checkQuery(rule, queryOf(request, rule), proceed);
  };
  return { run, takesError: false, list: [] };
}

/** Gives a function that makes `req.query` what it is now, for the handlers that come after the router. */
export function keepQuery(req: ExpressRequest): () => void {
  const own = Object.getOwnPropertyDescriptor(req, "query");
  return () => (own ? Object.defineProperty(req, "query", own) : Reflect.deleteProperty(req, "query"));
}
