import { drawRoutes, RoutingError } from "@switchyard/router";
import { checkAnswer, measure, type Row, showTimes } from "./measure.ts";

const LIMIT = 16_384;

const numbered = (count: number, piece: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => piece(index)).join("");

/**
 * A pattern, and the run and the ending of a path that nearly matches it in very many ways. Longer patterns of each
 * kind are refused.
 */
const NEAR_MISSES: readonly (readonly [name: string, pattern: string, run: string, ending: string])[] = [
  ["/:a-:b-:c/x", "/:a-:b-:c/x", "-", "/y"],
  ["/*a/x/*b/x/*c/z", "/*a/x/*b/x/*c/z", "x/", "y"],
  ["31 groups (/:a)", `${numbered(31, (index) => `(/:a${index})`)}/z`, "x/", "y"],
  ["8 groups (-:a)", `/:a${numbered(8, (index) => `(-:a${index})`)}/z`, "-", "/y"],
  ["9 groups (/*a)", `${numbered(9, (index) => `(/*a${index})`)}/z`, "x/", "y"],
  ["18 params :a-", `/${numbered(18, (index) => `:a${index}-`)}/z`, "-", "/y"],
  ["/:a-:b-:c/x, escaped", "/:a-:b-:c/x", "%c3%a9-", "/y"],
];

/** The worst paths for the worst patterns, at the longest that is accepted and at a quarter of it. */
export function benchHostile(): Row[] {
  const rows = NEAR_MISSES.flatMap(([name, pattern, run, ending]): Row[] => {
    const routes = drawRoutes((r) => r.get(pattern, { to: "pages#show" }));
    const missing = (length: number) => {
      const path = `/${run.repeat((length - 1 - ending.length) / run.length)}${ending}`;
      checkAnswer(name, routes.recognize("GET", path), undefined);
      return { calls: 1, loop: () => routes.recognize("GET", path) ?? null };
    };
    const times = measure({ "4 KiB": missing(LIMIT / 4), "16 KiB": missing(LIMIT) });
    return [
      { what: `${name}, a 16 KiB near miss`, value: times["16 KiB"] / 1e6, unit: " ms", atMost: 10, detail: "" },
      // Linear growth gives 4, and quadratic 16.
      {
        what: `${name}, 16 KiB against 4 KiB`,
        value: times["16 KiB"] / times["4 KiB"],
        unit: "×",
        atMost: 6,
        detail: showTimes(times),
      },
    ];
  });
  return [...rows, benchRefusal()];
}

function benchRefusal(): Row {
  const routes = drawRoutes((r) => r.get("*path", { to: "pages#show" }));
  const path = Buffer.alloc(20_000_000, "/x").toString("latin1");
  const refusal = (): string | undefined => {
    try {
      return routes.recognize("GET", path)?.route.pattern;
    } catch (error) {
      return error instanceof RoutingError ? error.code : `${error}`;
    }
  };
  checkAnswer("A 20 MB path", refusal(), "path_too_long");
  const { refusing } = measure({ refusing: { calls: 1, loop: refusal } });
  return { what: "refusing a 20 MB path", value: refusing / 1e6, unit: " ms", atMost: 1, detail: "" };
}
