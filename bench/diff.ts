import { drawRoutes, type RouteSet } from "@switchyard/router";
// The package has the comparison only inside its command, whose start would be most of the time.
import { readTable } from "../packages/router/src/tools/diff/read-routes.ts";
import { reportDifferences } from "../packages/router/src/tools/diff/report.ts";
import { formatJson } from "../packages/router/src/tools/inspect/format-json.ts";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";
import { appLike } from "./tables.ts";

const jsonOf = (list: RouteSet["list"]): string => formatJson(list, String);

/** Reads and compares a table and its reverse, in which each `:id` takes the requests of a `new` or a `search`. */
function diffing(size: number): Entrant {
  const { list } = drawRoutes(appLike(size));
  const [a, b] = [jsonOf(list), jsonOf(list.toReversed())];
  const loop = (): number => reportDifferences(readTable(a, "a"), readTable(b, "b")).count;
  checkAnswer(`diff of ${size} routes finds each resource`, loop() >= size / 20, true);
  return { calls: 1, loop };
}

/** How the time of `switchyard diff` grows with its tables. */
export function benchDiff(): Row[] {
  const times = measure({ small: diffing(1000), large: diffing(10_000) }, 5);
  return [
    {
      what: "diff of a table and its reverse, 10,000 routes against 1,000",
      value: times.large / times.small,
      unit: "×",
      atMost: 12,
      detail: showTimes(times),
    },
  ];
}
