import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { diff, fixture, report } from "../../../test/diff.ts";
import { type AnyRouteSet, type Block, csrf, drawRoutes, type Middleware, redirect } from "../../index.ts";
import { routesFromRails } from "../../rails.ts";

test.each([
  [{ to: "books#open" }, "endpoint: books#show → books#open"],
  [{ as: "volume" }, "name: book → volume"],
  [{ id: /\d+/ }, "constraint on id: none → /\\d+/"],
  [{ constraints: { subdomain: "www" } }, 'constraint on subdomain: none → "www"'],
  [{ constraints: { subdomain: ":tenant" } }, 'constraint on subdomain: none → ":tenant"'],
  [{ constraints: () => true }, "constraint functions: none → a function with no name"],
  [{ defaults: { page: 1 } }, "default of page: none → 1"],
])("a change to %o", (change, line) => {
  const draw =
    (options: object): Block =>
    (r) =>
      r.get("books/:id", { to: "books#show", as: "book", ...options });
  expect(diff(draw({}), draw(change)).join()).toContain(line);
});

describe("a change that leaves the paths alone", () => {
  const pass: Middleware = (_, next) => next();
  const searching =
    (schema?: z.ZodObject): Block =>
    (r) => {
      r.get("search", { to: "a#search" });
      if (schema) r.queryParams("search", schema);
    };
  const guarded =
    (guard: Middleware): Block =>
    (r) =>
      r.use(guard, () => r.post("a", { to: "a#b" }));
  const limited =
    (only: string): Block =>
    (r) =>
      r.use("auth", { only }, () => r.get("a/:action", { controller: "a" }));
  const keyed =
    (key: z.ZodType): Block =>
    (r) =>
      r.get(":key", { to: "a#b", key });
  const under = (defaultUrlOptions: object) => drawRoutes({ defaultUrlOptions }, () => {});
  const mounting =
    (defaultUrlOptions: object): Block =>
    (r) =>
      r.mount(under(defaultUrlOptions), { at: "/a" });
  const paged = z.object({ page: z.int() });

  test.each([
    ["query schema: none → object", searching(), searching(paged)],
    ["query key page: required integer → none", searching(paged), searching()],
    [
      "required integer → required integer (maximum 9)",
      searching(paged),
      searching(z.object({ page: z.int().max(9) })),
    ],
    ["object → object (additionalProperties false)", searching(paged), searching(paged.strict())],
    [
      "loaders: post by id → none",
      (r) => r.resources("posts", { only: "show" }),
      (r) => r.get("posts/:id", { to: "posts#show", as: "post" }),
    ],
    ["middleware: csrf() → a function with no name", guarded(csrf()), guarded((_, next) => next())],
    ["middleware: csrf() → pass()", guarded(csrf()), guarded(pass)],
    ["auth only for edit → auth only for show", limited("edit"), limited("show")],
    ["constraint on key: string (maxLength 3) → string", keyed(z.string().max(3)), keyed(z.string())],
    ['scriptName: none → "/app"', under({}), under({ scriptName: "/app" })],
    ["tldLength: 1 → 2", under({}), under({ tldLength: 2 })],
    ["tldLength: none → 2", mounting({}), mounting({ tldLength: 2 })],
    [
      'query: none → { lists: "repeat" }',
      drawRoutes(() => {}),
      drawRoutes({ query: { lists: "repeat", omitDefaults: false } }, () => {}),
    ],
  ])("is reported: %s", (line, a, b) => {
    expect(diff(a, b).join()).toContain(line);
  });

  test("is none if it is in a schema's order, its description or a computed default", () => {
    const made = { at: z.number().default(() => Date.now()), seed: z.number().default(Math.random) };
    const one = z.object({ a: z.enum(["x", "y"]), b: z.string(), ...made });
    const other = z.object({ ...made, b: z.string().describe("text"), a: z.enum(["y", "x"]) });
    expect(diff(searching(one), searching(other))).toEqual([]);
  });

  test("is said to be unseen, once, if it may be in a function with no name", () => {
    const draw: Block = (r) => r.use([(_, next) => next()], () => r.resources("posts"));
    expect(report(draw, draw)).toMatchObject({ count: 0, notes: [expect.stringContaining("functions with no name")] });
    expect(report(guarded(pass), guarded(pass)).notes).toEqual([]);
  });
});

test("how routes are drawn is no difference", () => {
  const inScope: Block = (r) =>
    r.scope("books/:id", { controller: "books", id: /a|b/ }, () => {
      r.get("", { action: "show", as: "book" });
      for (const via of ["patch", "put"]) r.match("", { via, action: "update", as: null });
    });
  const byHand: Block = (r) => {
    r.match("books/:id", { to: "books#update", via: ["put", "patch"], as: "book", constraints: { id: ["b", "a"] } });
    r.get("books/:id", { to: "books#show", id: /a|b/ });
  };
  expect(diff(inScope, byHand)).toEqual([]);
});

describe("order", () => {
  type Line = [path: string, options?: object];
  const draw =
    (...lines: Line[]): Block =>
    (r) => {
      for (const [path, options] of lines)
        r.match(path, { via: "get", as: null, to: `pages#a${path.length}`, ...options });
    };

  test.each<[Line, Line, string | undefined]>([
    [["books/new"], ["books/:slug"], "GET /books/new"],
    [["books/new"], ["books/:slug", { slug: /\d+/ }], undefined],
    [["books/new"], ["books/:slug", { via: "post" }], undefined],
    [["books/new"], ["books/:slug", { via: "all" }], "GET /books/new"],
    [["a/:x"], [":yy/b"], "GET /a/b"],
    [["a/*x"], ["*y/b/c"], "GET /a/b/c"],
    [["a/b/c"], ["a", { anchor: false }], "GET /a/b/c"],
    [["feed.xml"], [":page"], "GET /feed.xml"],
    [["(:locale)/about", { locale: /en|de/ }], [":a/:b"], "GET /en/about"],
    [[":year", { year: /\d{4}/ }], [":id", { id: /\d+/ }], "GET /1111"],
    [[":year", { year: /\d{4}/ }], [":id", { id: /\d{2}/ }], undefined],
    [[":name", { name: /b\w*/ }], [":id", { id: /\w*y/ }], "GET /b11y"],
    [[":name", { name: /[a-z]+/ }], [":id", { id: /\d+/ }], undefined],
    [[":name", { name: z.uuid() }], [":id"], "GET /1"],
    [["a", { constraints: () => true }], [":id"], "GET /a"],
    [["a", { constraints: { subdomain: "x" } }], [":id", { constraints: { subdomain: "y" } }], undefined],
    [["a", { constraints: { subdomain: "x" } }], [":id", { constraints: { subdomain: /x/ } }], "GET /a"],
    [["a", { to: "pages#a" }], ["a(/b)", { to: "pages#a" }], undefined],
  ])("%j and %j: %s", (one, other, request) => {
    const found = diff(draw(one, other), draw(other, one)).map((paragraph) => paragraph.split("\n")[0]);
    expect(found).toEqual(request ? [`Sent elsewhere: ${request}`] : []);
  });

  test("is a difference where one action is reached through other middleware", () => {
    const guarded: Block = (r) => r.use("auth", () => r.get("keys", { to: "keys#index", as: null }));
    const open: Block = (r) => r.get("keys(/all)", { to: "keys#index", as: null });
    const inOrder = (...blocks: Block[]) => drawRoutes((r) => blocks.map((block) => r.draw(block)));
    expect(diff(inOrder(guarded, open), inOrder(open, guarded))).toEqual([
      `Sent elsewhere: GET /keys
  First in A: GET /keys → keys#index
  First in B: GET /keys(/all) → keys#index`,
    ]);
  });

  test("is a difference where the route that comes first is drawn twice", () => {
    const lines: Line[] = [["a/new"], ["a/:slug", { as: "a" }], ["a/:slug"]];
    expect(diff(draw(...lines), draw(...lines.toReversed())).join()).toContain("Sent elsewhere: GET /a/new");
  });

  test("is a difference between two functions with no name", () => {
    const lines = ["one", "other"].map((as): Line => ["a", { as, to: () => new Response(as) }]);
    expect(diff(draw(...lines), draw(...lines.toReversed())).join()).toContain("Sent elsewhere: GET /a");
  });

  test("is no difference where an earlier route takes the request in both", () => {
    expect(diff(draw(["a/b"], ["a/:x"], [":yy/b"]), draw(["a/b"], [":yy/b"], ["a/:x"]))).toEqual([]);
  });

  test("is a difference exactly where some request gets another route", () => {
    const line = fc.array(fc.constantFrom("a", "b", "7", ":p", ":n", "*g"), { minLength: 1, maxLength: 3 });
    const paths = fc.uniqueArray(
      line.map((parts) => parts.map((part, at) => part.replace(/^[:*]./, `$&${at}`)).join("/")),
      { minLength: 2, maxLength: 2, selector: (path) => path.replace(/:n/g, ":p") },
    );
    const words = ["a", "b", "7", "z"];
    const longer = (starts: string[]) => starts.flatMap((start) => words.map((word) => `${start}/${word}`));
    const requests = [1, 2, 3, 4, 5].flatMap((length) => Array.from({ length }).reduce<string[]>(longer, [""]));
    fc.assert(
      fc.property(paths, (both) => {
        const digits = (path: string) =>
          Object.fromEntries((path.match(/(?<=:)n\d/g) ?? []).map((name) => [name, /\d+/]));
        const lines = both.map((path, index): Line => [path, { to: `pages#a${index}`, ...digits(path) }]);
        const [a, b] = [drawRoutes(draw(...lines)), drawRoutes(draw(...lines.toReversed()))];
        const differs = requests.some(
          (path) => a.recognize("GET", path)?.params.action !== b.recognize("GET", path)?.params.action,
        );
        expect(diff(a, b).length > 0).toBe(differs);
      }),
    );
  });
});

describe("a listing", () => {
  const listing = routesFromRails(fixture("listings/corners.routes.txt"));

  test("is drawn again by the lines that are printed for it", () => {
    const lines =
      diff(listing, () => {})
        .join("\n")
        .match(/r\.\w+\(.*/g) ?? [];
    const run =
      (some: string[], app: unknown): Block =>
      (r) =>
        new Function("r", "redirect", "app", "endpoint", "target", some.join("\n"))(
          r,
          redirect,
          app,
          () => {},
          () => "/",
        );
    const isInner = (line: string) => line.includes("mounted at /forum");
    const forum = drawRoutes(run(lines.filter(isInner), undefined));
    const drawn = drawRoutes((r) => {
      for (const line of lines.filter((one) => !isInner(one)))
        run([line], line.includes("/forum") ? forum : () => {})(r);
    });
    const patternsOf = ({ list }: AnyRouteSet) => new Set(list.map(({ pattern }) => pattern));
    expect(patternsOf(drawn)).toEqual(patternsOf(listing));
    expect(diff(listing, drawn)).toEqual([]);
  });

  test("may have a row twice, under constraints that it does not show", () => {
    const rails = routesFromRails(`Prefix Verb URI Pattern Controller#Action${"\nGET /a(.:format) a#b".repeat(2)}`);
    const draw: Block = (r) => {
      for (const answer of [true, false]) r.get("a", { to: "a#b", as: null, constraints: () => answer });
    };
    expect(diff(rails, draw)).toEqual([]);
  });

  test("differs only in what it shows", () => {
    const rails = routesFromRails(
      "Prefix Verb URI Pattern Controller#Action\nfeed GET /feed(.:format) feeds#show {:format=>/rss/}",
    );
    const draw =
      (format: string): Block =>
      (r) =>
        r.use("auth", () => r.get("feed", { to: "feeds#show", format, constraints: () => true }));
    expect(diff(rails, draw("rss"))).toEqual([]);
    expect(diff(rails, draw("atom")).join()).toContain(':format: "rss" → "atom"');
  });
});
