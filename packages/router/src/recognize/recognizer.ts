import { describe } from "../support/describe.ts";
import { cached, isObject, lazy } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Match, Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { LazyRequest, withoutOrigin } from "./lazy-request.ts";
import { Matcher } from "./matcher.ts";
import { normalizePath } from "./normalize-path.ts";

/** Stands for every verb that no route names. Real ones are never empty. */
const OTHER_VERBS = "";

/** Finds the first route drawn that takes a request, with a matcher for each verb that is built on first use. */
export class Recognizer {
  readonly #table: Table;
  readonly #verbs: () => ReadonlySet<string>;
  readonly #matchers = new Map<string, Matcher>();

  constructor(table: Table) {
    this.#table = table;
    this.#verbs = lazy(() => new Set(table.list.flatMap((route) => route.verbs)));
  }

  recognize(verbOrRequest: string | Request, pathOrUrl: string | undefined): Match | undefined {
    if (typeof verbOrRequest !== "string" || typeof pathOrUrl !== "string")
      return this.#recognizeRequest(verbOrRequest, pathOrUrl);
    const matcher = this.#matchers.get(verbOrRequest) ?? this.#matcherFor(verbOrRequest);
    const attempt = matcher.attempt(pathOrUrl);
    if (typeof attempt === "object") return attempt;
    const path = normalizePath(withoutOrigin(pathOrUrl));
    if (!attempt && path === pathOrUrl) return undefined;
    return matcher.match(path, new LazyRequest(this.#table.defaultUrlOptions, verbOrRequest, pathOrUrl));
  }

  /**
   * Recognizes a request as if it had this verb and this normal path, as a server must under a prefix. The routes
   * for which `skip` holds are passed over.
   */
  find(request: Request, verb: string, path: string, skip?: (route: Route) => boolean): Match | undefined {
    const matcher = this.#matchers.get(verb) ?? this.#matcherFor(verb);
    return matcher.match(path, new LazyRequest(this.#table.defaultUrlOptions, verb, request.url, request), skip);
  }

  #recognizeRequest(request: unknown, spare: unknown): Match | undefined {
    if (isRequest(request)) return this.find(request, request.method, pathOf(request));
    const given = `${describe(request)} and ${describe(spare)}`;
    throw new RoutingError("invalid_argument", `recognize() takes a verb and a path, or a Request, not ${given}.`);
  }

  #matcherFor(given: string): Matcher {
    const upper = given.toUpperCase();
    const verb = upper === "GET" || upper === "HEAD" || this.#verbs().has(upper) ? upper : OTHER_VERBS;
    return cached(this.#matchers, verb, () => new Matcher(routesFor(this.#table.list, verb)));
  }
}

/** Whether a value is a Fetch request, from whichever implementation. */
export function isRequest(value: unknown): value is Request {
  return isObject(value) && typeof value.method === "string" && typeof value.url === "string" && value.url[0] !== "/";
}

/** A request's path, normalized. */
export function pathOf(request: Request): string {
  return normalizePath(withoutOrigin(request.url));
}

/** The routes that take a verb, in the order that they are tried. HEAD falls back to GET only after its own. */
export function routesFor(list: readonly Route[], verb: string): Route[] {
  if (verb !== "HEAD") return list.filter(({ verbs }) => verbs.length === 0 || verbs.includes(verb));
  return [...new Set([...list.filter(({ verbs }) => verbs.includes(verb)), ...routesFor(list, "GET")])];
}
