import { pick } from "../support/objects.ts";
import { ownNamesOf } from "../table/repeated-names.ts";
import type { Match, Params, Route } from "../table/route.ts";
import { segmentsOf } from "../table/tokens.ts";
import { matchSteps } from "./match-steps.ts";
import { type RequestParts, type RequestTest, requestTestsOf } from "./request-tests.ts";
import type { Search } from "./search.ts";
import { type Step, toSteps } from "./steps.ts";

/** Checks one route in full: `testBeforePath`, then `matchPath`, then `testAfterPath`. Both recognizers rest on it. */
export class RouteMatcher {
  readonly route: Route;
  /** The route's defaults, as its params have them. */
  readonly defaults: Readonly<Params>;
  /** Whether the route asks anything of a request besides its verb and path. */
  readonly testsRequest: boolean;
  /** The names that the pattern has more than once. */
  readonly repeatedNames: readonly string[];
  readonly #beforePath: readonly RequestTest[];
  readonly #afterPath: readonly RequestTest[];
  #steps: readonly Step[] | undefined;

  constructor(route: Route) {
    const { defaults } = route;
    const { beforePath, afterPath } = requestTestsOf(route);
    this.route = route;
    this.defaults = (
      Object.values(defaults).includes(null) ? pick(defaults, (_, value) => value !== null) : defaults
    ) as Params;
    this.testsRequest = beforePath.length + afterPath.length > 0;
    const names = segmentsOf(route.tokens).map(({ name }) => name);
    this.repeatedNames = names.filter((name, index) => names.indexOf(name) < index);
    this.#beforePath = beforePath;
    this.#afterPath = afterPath;
  }

  /** Whether a request passes the tests that need no params, such as that of a fixed host. */
  testBeforePath(request: RequestParts): boolean {
    return this.#beforePath.every((test) => test(request, {}));
  }

  /** Matches a normal path against the pattern and the segment constraints, whatever they are. */
  matchPath(path: string, search: Search): Match | undefined {
    const { route } = this;
    this.#steps ??= toSteps(route);
    const captures = matchSteps(this.#steps, route.anchored, path, search);
    if (!captures) return undefined;
    const values = captures.values.map(([name, text]) => [name, search.decode(text)]);
    const params = Object.fromEntries([...Object.entries(this.defaults), ...values]);
    const match = route.anchored ? { route, params } : { route, params, rest: path.slice(captures.end) || "/" };
    return this.repeatedNames.length > 0 ? { ...match, earlierValues: this.#earlierValues(values) } : match;
  }

  #earlierValues(values: readonly (readonly string[])[]): Params {
    const earlier = this.repeatedNames.flatMap((name) => {
      const ownNames = ownNamesOf(this.route.tokens, name);
      return values.filter(([key]) => key === name).map(([, value], index) => [ownNames[index], value]);
    });
    return Object.fromEntries(earlier.filter(([name]) => !this.repeatedNames.includes(name as string)));
  }

  /** Whether a request passes the remaining tests. The params that its host gives are added to the match. */
  testAfterPath({ params }: Match, request: RequestParts): boolean {
    return this.#afterPath.every((test) => test(request, params));
  }
}
