import { type Block, createHandler, drawRoutes, RoutingError } from "@switchyard/router";
import { checkAnswer, measure, median, type Row } from "./measure.ts";
import { appLike } from "./tables.ts";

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

const to = (): Response => new Response();

/** Under a glob, a root route would take every path. */
const withoutRoot =
  (size: number): Block =>
  (r) =>
    appLike(size)({ ...r, root: () => {} });
const thousand = withoutRoot(1000);
const times = (count: number, draw: (index: number) => void): void => {
  for (let index = 0; index < count; index++) draw(index);
};

/** A Standard Schema that, like most, builds an error for each value that it refuses. */
const digits = {
  "~standard": {
    vendor: "bench",
    validate: (value: unknown) => (/^\d+$/.test(`${value}`) ? { value } : { issues: [new Error("Not digits.")] }),
  },
};

const inGlobScope: Block = (r) => r.scope("*category", () => thousand(r));
const slugAndId: Block = (r) => r.match("posts/:slug-:id", { to, via: "all", id: /\d+/ });

/** A table, the start, the run and the ending of a path, and the status that it must get. */
type HostileRequest = readonly [name: string, draw: Block, start: string, run: string, ending: string, status: number];

const REQUESTS: readonly HostileRequest[] = [
  ...NEAR_MISSES.map(
    ([name, pattern, run, ending]): HostileRequest => [name, (r) => r.get(pattern, { to }), "/", run, ending, 404],
  ),
  [":slug-:id with a RegExp", slugAndId, "/posts/", "1-", "x", 404],
  [":slug-:id with a RegExp, escaped", slugAndId, "/posts/", "1-", "%78%2E", 404],
  [":slug-:id with a schema", (r) => r.get(":slug-:id", { to, id: digits }), "/", "1-", "%78", 414],
  [":slug-:id with a RegExp that takes hyphens", (r) => r.get(":a-:b", { to, b: /[\d-]+x\d/ }), "/", "1-", "x", 414],
  ["\\p{L} between params", (r) => r.get(":a-:b-:c", { to, b: /\p{L}+/u }), "/", "%E2%82%AC-", "%78", 404],
  ["[\\p{L}-] between params", (r) => r.get(":a-:b-:c", { to, b: /[\p{L}-]+x/u }), "/", "%C3%A9-", "%78", 414],
  ["18 params that all fit", (r) => r.get(`${numbered(17, (i) => `:a${i}-`)}:z`, { to, z: /x-/ }), "/", "-", "", 414],
  ["a lookahead, escaped", (r) => r.get("*a", { to, a: /(?!a$).+x/ }), "/", "1%2F", "%78%2E", 404],
  ["percent signs that start no escape", slugAndId, "/posts/", "%", "%78%2E", 404],
  ["1,000 routes under a glob", inGlobScope, "", "/a", "/%78%2E", 404],
  ["1,000 routes under a glob, one long param", inGlobScope, "/a/", "a", "%78%2E", 404],
  ["1,000 routes under a glob, all escapes", inGlobScope, "", "/%61%2E", "", 404],
  ["1,000 routes under a glob, a wrong verb", inGlobScope, "", "/a", "/admin/a_posts/%31/archive", 405],
  [
    "1,000 routes under a glob with a RegExp",
    (r) => r.scope("*category", { category: /[a-z/]+/ }, () => thousand(r)),
    "",
    "/a",
    "/%78",
    404,
  ],
  ["1,000 routes under a schema", (r) => r.scope(":org", { org: digits }, () => thousand(r)), "/", "a.", "/%78", 404],
  [
    "1,000 routes between two globs",
    (r) => times(1000, (index) => r.get(`*a/page${index}/*b`, { to })),
    "",
    "/page",
    "/%78",
    414,
  ],
  [
    "1,000 routes mounted under a glob",
    (r) => r.scope("*shop", () => r.mount(drawRoutes(inGlobScope), { at: "a" })),
    "",
    "/a",
    "/%78",
    404,
  ],
  [
    "1,000 routes for tenants, in 4 locales, under a glob",
    (r) =>
      r.constraints({ subdomain: ":tenant" }, () =>
        r.localized({ en: {}, de: {}, fr: {}, it: {} }, () => r.scope("*category", () => withoutRoot(250)(r))),
      ),
    "/de",
    "/a",
    "/%78",
    404,
  ],
  [
    "a glob on each of 1,000 hosts",
    (r) => times(1000, (index) => r.get("*path", { to, constraints: { host: `site${index}.example` } })),
    "",
    "/a",
    "/%78",
    404,
  ],
];

/** The worst paths for the worst tables, at the longest that is accepted. */
export async function benchHostile(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const request of REQUESTS) rows.push(await benchRequest(request));
  return [...rows, benchRefusal()];
}

async function benchRequest([name, draw, start, run, ending, status]: HostileRequest): Promise<Row> {
  const handler = createHandler(drawRoutes(draw));
  const path = start + run.repeat((LIMIT - start.length - ending.length) / run.length) + ending;
  const elapsed: number[] = [];
  for (let round = 0; round < 21; round++) {
    const request = new Request(`http://acme.example.com${path}`);
    const before = performance.now();
    const response = await handler(request);
    elapsed.push(performance.now() - before);
    checkAnswer(name, response.status, status);
  }
  const detail = `a ${status}; the first request, which also builds the index, took ${elapsed[0]?.toFixed(1)} ms`;
  return { what: `${name}: 16 KiB through the handler`, value: median(elapsed), unit: " ms", atMost: 25, detail };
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
