import { parsePairs, type Query } from "../../recognize/parse-query.ts";
import { parseFor } from "../../recognize/read-query.ts";
import type { RouteSet } from "../../route-set/types.ts";
import type { ActionContext, Locals } from "../../table/endpoints.ts";
import type { QueryRule } from "../../table/query-schema.ts";
import type { Params, Route } from "../../table/route.ts";
import { type Destination, routesOf } from "../dispatch/destination.ts";
import { readClientInput } from "../errors/client-error.ts";
import { queryTextOf } from "./request-query.ts";

/** What a destination's endpoint and middleware get. Many never use `routes`, so it is made on first use. */
export class Context implements ActionContext {
  readonly request: Request;
  readonly params: Params;
  readonly route: Route;
  readonly locals: Locals;
  declare readonly query: Query;
  declare readonly routes: RouteSet;
  readonly #owner: Destination;
  #query: Query | undefined;
  #routes: RouteSet | undefined;

  /** @param owner The destination, or the mount around it, whose route set `routes` is to be. */
  constructor(destination: Destination, request: Request, locals: Locals, owner: Destination = destination) {
    const { route, params, rest } = destination.match;
    this.request = request;
    this.params = params;
    this.route = route;
    this.locals = locals;
    this.#owner = owner;
    // A malformed query is refused before any of the app's code runs. A redirect, though, only passes the query on, and
    // a mounted app may read it by other rules, so there it is parsed only if something asks for it.
    const rule = route.actionRules?.query;
    const passesQueryOn = route.kind === "redirect" || (route.kind === "app" && rest !== undefined);
    if (passesQueryOn && !rule) Object.defineProperty(this, "query", Context.#lazyQuery);
    else this.query = queryOf(request, rule);
    Object.defineProperty(this, "routes", Context.#lazyRoutes);
  }

  // These getters go on the instance, so that `{ ...context }` copies them. All instances share them, since a getter
  // that is made for each request costs more than finding the route does.
  static readonly #lazyQuery: PropertyDescriptor = {
    enumerable: true,
    get(this: Context) {
      this.#query ??= queryOf(this.request);
      return this.#query;
    },
    set(this: Context, query: Query) {
      this.#query = query;
    },
  };

  static readonly #lazyRoutes: PropertyDescriptor = {
    enumerable: true,
    get(this: Context) {
      this.#routes ??= routesOf(this.#owner, this.request);
      return this.#routes;
    },
  };
}

/** Under a schema, middleware sees each value of a repeated key that the action will see. */
export function queryOf(request: Request, rule?: QueryRule): Query {
  const text = queryTextOf(request);
  if (text === "") return Object.create(null);
  return readClientInput(() => (rule ? parseFor(rule, text) : parsePairs(text)));
}
