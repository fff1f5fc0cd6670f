import { pick } from "../support/objects.ts";
import { unescapeText } from "../support/unescape.ts";
import type { Match, Params, Route } from "../table/route.ts";
import { matchSteps } from "./match-steps.ts";
import { type RequestTest, requestTestsOf } from "./request-tests.ts";
import { type Step, toSteps } from "./steps.ts";

/** A route, with what it takes to check it in full. */
export class Candidate {
  readonly route: Route;
  readonly requestTests: readonly RequestTest[];
  /** The route's defaults, as its params have them. */
  readonly defaults: Readonly<Params>;
  #steps: readonly Step[] | undefined;

  constructor(route: Route) {
    const { defaults } = route;
    this.route = route;
    this.requestTests = requestTestsOf(route);
    this.defaults = (
      Object.values(defaults).includes(null) ? pick(defaults, (_, value) => value !== null) : defaults
    ) as Params;
  }

  /** Matches a normal path against the pattern and the segment constraints, whatever they are. */
  matchPath(path: string): Match | undefined {
    const { route } = this;
    this.#steps ??= toSteps(route);
    const captures = matchSteps(this.#steps, route.anchored, path);
    if (!captures) return undefined;
    const values = captures.values.map(([name, text]) => [name, unescapeText(text)]);
    const params = Object.fromEntries([...Object.entries(this.defaults), ...values]);
    return route.anchored ? { route, params } : { route, params, rest: path.slice(captures.end) || "/" };
  }
}
