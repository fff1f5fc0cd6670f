import { parsePairs, type Query } from "../../recognize/parse-query.ts";
import { parseFor } from "../../recognize/read-query.ts";
import type { Destination } from "../../route-set/bound-table.ts";
import { forRequest } from "../../route-set/current-request.ts";
import { toRouteSet } from "../../route-set/route-set.ts";
import { markServed } from "../../route-set/served.ts";
import type { RouteSet } from "../../route-set/types.ts";
import type { ActionContext, Locals } from "../../table/endpoints.ts";
import type { QueryRule } from "../../table/query-schema.ts";
import type { Params, Route } from "../../table/route.ts";
import { readClientInput } from "../errors/client-error.ts";
import type { ServedRequest } from "../served-request.ts";

/** What a context needs of a request's chain. */
interface Settled {
  readonly destination: Destination;
  readonly query: QueryRule | undefined;
}

/**
 * What middleware, loaders and endpoints get. Many never use `request` or `routes`, so each is made on first use. The
 * app sees an instance, so the pipeline's own operations on one are static.
 */
export class Context implements ActionContext {
  readonly params: Params;
  readonly route: Route;
  readonly locals: Locals;
  declare query: Query;
  declare records?: Readonly<Record<string, object>>;
  declare readonly request: Request;
  declare readonly routes: RouteSet;
  readonly #served: ServedRequest;
  readonly #chain: Settled;
  /** The destination, or the mount around it, whose route set `routes` is. */
  readonly #owner: Destination;
  /** The text that `query` was parsed from. */
  #queryText: string;
  #lateQuery: Query | undefined;
  #routes: RouteSet | undefined;

  private constructor(served: ServedRequest, chain: Settled, locals: Locals, owner: Destination) {
    this.params = chain.destination.match.params;
    this.route = chain.destination.match.route;
    this.locals = locals;
    this.#served = served;
    this.#chain = chain;
    this.#owner = owner;
    this.#queryText = served.queryText;
    Object.defineProperty(this, "request", Context.#lazyRequest);
    Object.defineProperty(this, "routes", Context.#lazyRoutes);
  }

  /** @throws A `ClientError` if the query is malformed, so that none of the app's code runs for it. */
  static create(
    served: ServedRequest,
    chain: Settled,
    locals: Locals,
    owner: Destination = chain.destination,
  ): Context {
    const context = new Context(served, chain, locals, owner);
    const { route, rest } = chain.destination.match;
    // A redirect only passes the query on, and a mounted app may read it by other rules.
    const passesQueryOn = route.kind === "redirect" || (route.kind === "app" && rest !== undefined);
    if (passesQueryOn && !chain.query) Object.defineProperty(context, "query", Context.#lazyQuery);
    else context.query = context.#parseQuery();
    return context;
  }

  /** The context for middleware that is drawn `around` a route or a mount, and that uses that set's route names. */
  static around(context: Context, around: Destination): Context {
    if (around !== context.#owner) return Context.create(context.#served, context.#chain, context.locals, around);
    Context.dropUnsignedKeys(context);
    return context;
  }

  /** As `{ ...context, ...more }`, which would make the request and the route set. */
  static extend<More extends object>(context: Context, more: More): Context & More {
    const copy = new Context(context.#served, context.#chain, context.locals, context.#owner);
    for (const key of Object.keys(context)) {
      if (key !== "request" && key !== "routes") Reflect.set(copy, key, Reflect.get(context, key));
    }
    return Object.assign(copy, more);
  }

  /** Parses the query again, if a signature has narrowed it since. */
  static dropUnsignedKeys(context: Context): void {
    const { queryText } = context.#served;
    if (queryText === context.#queryText) return;
    context.#queryText = queryText;
    context.query = context.#parseQuery();
  }

  /** Under a schema, middleware sees each value of a repeated key that the action will see. */
  #parseQuery(): Query {
    const [text, rule] = [this.#queryText, this.#chain.query];
    if (text === "") return Object.create(null);
    return readClientInput(() => (rule ? parseFor(rule, text) : parsePairs(text)));
  }

  // These getters go on the instance, so that `{ ...context }` copies them. All instances share them, since a getter
  // that is made for each request costs more than finding the route does.
  static readonly #lazyRequest: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get(this: Context) {
      return this.#served.toRequest();
    },
    set(this: Context, request: Request) {
      this.#served.replaceRequest(request);
    },
  };

  static readonly #lazyQuery: PropertyDescriptor = {
    enumerable: true,
    get(this: Context) {
      this.#lateQuery ??= this.#parseQuery();
      return this.#lateQuery;
    },
    set(this: Context, query: Query) {
      this.#lateQuery = query;
    },
  };

  static readonly #lazyRoutes: PropertyDescriptor = {
    enumerable: true,
    get(this: Context) {
      if (!this.#routes) {
        markServed(this.#served, this.#chain.destination);
        this.#routes = toRouteSet(forRequest(this.#owner.bound, this.#served));
      }
      return this.#routes;
    },
  };
}
