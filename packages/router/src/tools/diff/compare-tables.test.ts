import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { type AnyRouteSet, type Block, drawRoutes, redirect } from "../../index.ts";
import { routesFromRails } from "../../rails.ts";
import { formatJson } from "../inspect/format-json.ts";
import { listRoutes } from "../inspect/list-routes.ts";
import { compareTables } from "./compare-tables.ts";
import { readRoutes } from "./read-routes.ts";
import { showDifferences } from "./show-differences.ts";

type Table = Block | AnyRouteSet | string;

const fixture = (name: string) => readFileSync(new URL(`../../../test/fixtures/${name}`, import.meta.url), "utf8");

function routesOf(table: Table) {
  const routes = typeof table === "function" ? drawRoutes(table) : table;
  return readRoutes(typeof routes === "string" ? routes : formatJson(listRoutes(routes.list), String), "a.json");
}

const diff = (a: Table, b: Table) => showDifferences(compareTables(routesOf(a), routesOf(b)), "A", "B");

test("a missing route says where its requests go, and how to draw it", () => {
  const all: Block = (r) => r.resources("books", { only: ["new", "show"] });
  const part: Block = (r) => r.resources("books", { only: "show" });
  const paragraph = (table: string) => `Missing from ${table}: GET /books/new(.:format) → books#new
  GET /books/new goes to books#show in ${table}.
  r.get("/books/new", { to: "books#new", as: "new_book" });`;
  expect(diff(all, part)).toEqual([paragraph("B")]);
  expect(diff(part, all)).toEqual([paragraph("A")]);
});

test.each([
  [{ to: "books#open" }, "endpoint: books#show → books#open"],
  [{ as: "volume" }, "name: book → volume"],
  [{ id: /\d+/ }, "constraint on id: none → /\\d+/"],
  [{ constraints: { subdomain: "www" } }, 'constraint on subdomain: none → "www"'],
  [{ constraints: { subdomain: ":tenant" } }, 'constraint on subdomain: none → ":tenant"'],
  [{ constraints: () => true }, "constraint functions: none → 1"],
  [{ defaults: { page: 1 } }, "default of page: none → 1"],
])("a change to %o", (change, line) => {
  const draw =
    (options: object): Block =>
    (r) =>
      r.get("books/:id", { to: "books#show", as: "book", ...options });
  expect(diff(draw({}), draw(change)).join()).toContain(`Changed: GET /books/:id(.:format) → books#show\n  ${line}`);
});

test("a lost guard and a renamed param are changes", () => {
  const guarded: Block = (r) => r.use("auth", () => r.get("keys/:id", { to: "keys#show" }));
  expect(diff(guarded, (r) => r.get("keys/:key", { to: "keys#show" }))).toEqual([
    "Changed: GET /keys/:id(.:format) → keys#show\n  pattern: /keys/:id(.:format) → /keys/:key(.:format)\n  middleware: auth → none",
  ]);
});

test("how routes are drawn is no difference", () => {
  const byHand: Block = (r) => {
    r.match("books/:id", { to: "books#update", via: ["put", "patch"], as: "book", constraints: { id: ["b", "a"] } });
    r.get("books/:id", { to: "books#show", id: /a|b/ });
  };
  expect(diff((r) => r.resources("books", { only: ["show", "update"], id: /a|b/ }), byHand)).toEqual([]);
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
  First in A: GET /keys(.:format) → keys#index
  First in B: GET /keys(/all)(.:format) → keys#index`,
    ]);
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
    const lines = diff(listing, () => {}).map((paragraph) => paragraph.split("\n").at(-1) ?? "");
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
    expect(drawn.list.map(({ pattern }) => pattern)).toEqual(listing.list.map(({ pattern }) => pattern));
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

describe.each(["0.1.0", "0.2.0"])("the JSON of %s", (release) => {
  const forum = drawRoutes((r) => r.resources("topics", { only: "show" }));
  const draw =
    (id: RegExp): Block =>
    (r) => {
      r.resources("books", { only: ["new", "show"], constraints: { id } });
      r.get("faq", { to: "pages#faq", constraints: { subdomain: "help" }, defaults: { page: 1 } });
      r.match("old/*path", { to: redirect("/books"), via: ["get", "post"] });
      r.mount(() => new Response("jobs"), { at: "/jobs" });
      r.mount(forum, { at: "/forum", as: "forum" });
    };

  test("is compared with today's table", () => {
    expect(diff(fixture(`routes-${release}.json`), draw(/\w+/))).toEqual([]);
    expect(diff(fixture(`routes-${release}.json`), draw(/\d+/))).toHaveLength(1);
  });
});

test.each([
  ["{", "a.json is not what"],
  ['{"name":"app"}', 'it has no "routes"'],
  ['{"version":2,"routes":[]}', "its version is 2"],
  ['{"version":1,"routes":[{"name":null}]}', 'its route 1 has no valid "verbs"'],
])("%s is refused", (json, message) => {
  expect(() => routesOf(json)).toThrow(message);
});

test("the line for a missing route leaves out a name that the table has already", () => {
  const part: Block = (r) => r.resources("issues", { only: "edit" });
  const all: Block = (r) => {
    r.patch("issues/:id/edit", { to: "issues#edit", as: "edit_issue" });
    part(r);
  };
  const line = expect.stringContaining('r.patch("/issues/:id/edit", { to: "issues#edit", as: null });');
  expect(diff(all, part)).toEqual([line]);
  expect(diff(part, all)).toEqual([line]);
});
