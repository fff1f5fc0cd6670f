import { lazy, pick } from "../objects.ts";
import type { Params, Route } from "../routes/route.ts";
import { unescapeText } from "../url/unescape.ts";
import type { Match } from "./match.ts";
import { matchSteps } from "./match-steps.ts";
import { type RequestTest, requestTestsOf } from "./request-tests.ts";
import { type Shape, shapesOf } from "./shapes.ts";
import { type Step, toSteps } from "./steps.ts";

/** A route, with what recognition works out about it once. */
export interface Candidate {
  readonly route: Route;
  readonly shapes: readonly Shape[];
  /** Whether every shape is closed, so that the tree alone decides where the params are. */
  readonly plain: boolean;
  readonly requestTests: readonly RequestTest[];
  readonly defaults: Readonly<Params>;
  readonly steps: () => readonly Step[];
}

export function toCandidate(route: Route): Candidate {
  const shapes = shapesOf(route);
  return {
    route,
    shapes,
    plain: shapes.every((shape) => !shape.open),
    requestTests: requestTestsOf(route),
    defaults: pick(route.defaults, (_, value) => value !== null) as Params,
    steps: lazy(() => toSteps(route)),
  };
}

/** Matches a normal path against the candidate's pattern and segment constraints, whatever they are. */
export function matchPath({ route, steps, defaults }: Candidate, path: string): Match | undefined {
  const captures = matchSteps(steps(), route.anchored, path);
  if (!captures) return undefined;
  const params = {
    ...defaults,
    ...Object.fromEntries(captures.values.map(([name, text]) => [name, unescapeText(text)])),
  };
  return route.anchored ? { route, params } : { route, params, rest: path.slice(captures.end) || "/" };
}
