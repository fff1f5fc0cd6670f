import { drawRoutes, type Mapper, type RouteSet } from "@switchyard/router";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";
import { loadFindMyWay } from "./peers.ts";
import { recognizing } from "./recognize.ts";
import { type PlainRoute, plainRoutes, sampleRequests } from "./requests.ts";
import { appLike } from "./tables.ts";

const FIRST_PATH = "/admin/a_posts/1";

function drawAndMatch(block: (r: Mapper) => void): RouteSet {
  const routes = drawRoutes(block);
  checkAnswer(FIRST_PATH, routes.recognize("GET", FIRST_PATH)?.params.id, "1");
  return routes;
}

/** Each round draws 10,000 routes in all and keeps them, as an app keeps its table, and so pays for its own garbage. */
function drawing(size: number, draw: () => unknown): Entrant {
  const calls = 10_000 / size;
  return { calls, loop: () => Array.from({ length: calls }, draw) };
}

const drawingResources = (size: number): Entrant => drawing(size, () => drawAndMatch(appLike(size)));

function addAndMatch(plains: readonly PlainRoute[]): unknown {
  const router = loadFindMyWay(plains);
  checkAnswer(FIRST_PATH, router.find("GET", FIRST_PATH)?.params.id, "1");
  return router;
}

/** What one table holds on to. Many are kept at once, since the engine's caches may hold the last one drawn before. */
function retainedBytes(size: number): number {
  if (!gc) throw new Error("Measuring memory needs node --expose-gc.");
  const tables = [drawAndMatch(appLike(size))];
  gc();
  const before = process.memoryUsage().heapUsed;
  while (tables.length <= 50_000 / size) tables.push(drawAndMatch(appLike(size)));
  gc();
  return (process.memoryUsage().heapUsed - before) / (tables.length - 1);
}

function viewing(routes: RouteSet): Entrant {
  const requests = Array.from({ length: 2000 }, (_, id) => new Request(`http://example.com/admin/a_posts/${id}`));
  return {
    calls: requests.length,
    loop: () =>
      requests.reduce(
        (length, request, id) => length + (routes.forRequest(request).helpers.adminAPostPath?.(id).length ?? 0),
        0,
      ),
  };
}

/** Drawing against find-my-way, and how each cost grows from 1,000 routes to 10,000. */
export function benchScale(): Row[] {
  const small = drawRoutes(appLike(1000));
  const large = drawRoutes(appLike(10_000));
  const plains = plainRoutes(small);
  const oneByOne = (r: Mapper): void => {
    for (const { verb, pattern } of plains) r.match(pattern, { via: verb, to: "pages#show" });
  };
  const draws = measure(
    {
      "as resources": drawingResources(1000),
      "one by one": drawing(1000, () => drawAndMatch(oneByOne)),
      "find-my-way": drawing(1000, () => addAndMatch(plains)),
    },
    21,
  );
  const growth = (what: string, atMost: number, figures: Record<"small" | "large", number>, detail?: string): Row => ({
    what: `${what}, 10,000 routes against 1,000`,
    value: figures.large / figures.small,
    unit: "×",
    atMost,
    detail: detail ?? showTimes(figures),
  });
  const hitting = (routes: RouteSet): Entrant =>
    recognizing(routes, sampleRequests(routes, plainRoutes(routes), 10_000));
  const [smallBytes = 0, largeBytes = 0] = [1000, 10_000].map(retainedBytes);

  return [
    ...(["as resources", "one by one"] as const).map((way) => ({
      what: `drawing 1,000 routes ${way}, up to the first match`,
      value: draws[way] / draws["find-my-way"],
      unit: "× find-my-way's time",
      atMost: 2.1,
      detail: showTimes({ switchyard: draws[way], "find-my-way": draws["find-my-way"] }),
    })),
    growth("recognize", 2.7, measure({ small: hitting(small), large: hitting(large) })),
    growth("time to draw", 13.5, measure({ small: drawingResources(1000), large: drawingResources(10_000) }, 21)),
    growth(
      "memory",
      12,
      { small: smallBytes, large: largeBytes },
      `${Math.round(smallBytes / 1e3)} kB, ${Math.round(largeBytes / 1e3)} kB`,
    ),
    growth("forRequest and one helper", 1.2, measure({ small: viewing(small), large: viewing(large) })),
  ];
}
