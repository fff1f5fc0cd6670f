// Bounded work: a request costs work in proportion to its path, or is refused. Work is counted, never timed.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { refusalOf, unlessRefused } from "../../test/refusal.ts";
import { serve, statusOf } from "../../test/serve.ts";
import { createApp, runs, tours } from "../../test/tables/index.ts";
import { drawRoutes } from "../index.ts";
import { boundTableOf } from "../route-set/bound-table.ts";
import { findDestination, positionOf } from "../serve/dispatch/destination.ts";
import { MAX_MATCH_WORK } from "../support/limits.ts";

const to = () => new Response();
const anyRequest = new Request("http://example.com");

const PIECES = "/a /:p /:q -:r -:s (/:t) (-:u) .:v /*g /*h (/*i) :w /1".split(" ");
const pattern = fc.uniqueArray(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((all) => all.join(""));
const table = fc.array(fc.tuple(pattern, fc.constantFrom("get", "post", "all")), { minLength: 1, maxLength: 5 });
const words = fc.array(fc.constantFrom("/a", "/1", "-", "1", "a", ".a", "%C3%A9"), { minLength: 1, maxLength: 3 });

/** A path that repeats some words up to a length, and so fits a pattern in very many ways. */
const pathOf = (run, ending, length) => `/a${run.join("").repeat(length / run.join("").length)}${ending.join("")}`;

function drawAll(patterns, constraints) {
  const draw = (r) => patterns.map(([path, via]) => r.match(path, { to, via, as: null, constraints }));
  return unlessRefused(() => drawRoutes(draw));
}

/** The work that it takes to try a path with each verb, as a server does on a miss. */
function workFor(routes, path, request = anyRequest) {
  const position = positionOf(boundTableOf(routes), path);
  unlessRefused(() => ["GET", "HEAD", "POST"].map((verb) => findDestination(position, request, verb)));
  return position.search.work;
}

test("law 6, bounded work: with no constraints, work is in proportion to the path", () => {
  fc.assert(
    fc.property(table, words, words, fc.integer({ min: 50, max: 1000 }), (patterns, run, ending, length) => {
      const routes = drawAll(patterns, {});
      fc.pre(routes !== undefined);
      const path = pathOf(run, ending, length);
      const parts = routes.list.flatMap((route) => route.pattern.match(/[:*(]/g)).length;
      expect(workFor(routes, path)).toBeLessThan(Math.min(10 * parts * path.length, MAX_MATCH_WORK));
    }),
  );
});

test("law 6, bounded work: constraints are asked a bounded amount, and a path of ordinary length is never refused", () => {
  const regExp = fc.constantFrom(/\d+/, /[\d-]+x/, /.+x/, /\p{L}+/u, /(?!a$).+/);
  const name = fc.constantFrom(..."pqrsgw");
  fc.assert(
    fc.property(table, words, words, name, name, regExp, (patterns, run, ending, first, second, regExp) => {
      // The schema keeps a count of its own, so that work which the search forgets to count fails the test.
      let asked = 0;
      const validate = (value) => {
        asked += 300 + (value.length >> 2);
        return { issues: [] };
      };
      const routes = drawAll(patterns, { [first]: regExp, [second]: { "~standard": { vendor: "test", validate } } });
      fc.pre(routes !== undefined);
      expect(workFor(routes, pathOf(run, ending, 16_000))).toBeLessThan(1.2 * MAX_MATCH_WORK);
      expect(asked).toBeLessThanOrEqual(MAX_MATCH_WORK);
      expect(workFor(routes, pathOf(run, ending, 20))).toBeLessThan(MAX_MATCH_WORK);
    }),
  );
});

test("law 6, bounded work: whatever features a table combines, work grows no faster than the path", () => {
  const property = fc.property(
    tours(3, () => true),
    words,
    fc.nat(),
    ({ spec, visits }, run, place) => {
      const { routes } = createApp(spec);
      for (const { path, origin } of visits) {
        // The path of an endpoint, with a long run of words put in anywhere.
        const at = 1 + (place % path.length);
        const [short, long] = [100, 400].map(
          (count) => path.slice(0, at) + run.join("").repeat(count) + path.slice(at),
        );
        const [little, much] = [short, long].map((one) => workFor(routes, one, new Request(origin)));
        expect(much).toBeLessThanOrEqual(Math.min(5 * little, MAX_MATCH_WORK - 1));
      }
    },
  );
  fc.assert(property, runs(1 / 3));
});

const underGlob = (count) => (r) =>
  r.scope("*category", () => Array.from({ length: count }, (_, index) => r.get(`page${index}/:id`, { to })));

test("the routes of a scope share its work, and so do verbs", () => {
  for (const path of [`${"/a".repeat(8000)}/%78`, `/a/${"a".repeat(16_000)}`]) {
    const [few, many] = [10, 1000].map((count) => workFor(drawRoutes(underGlob(count)), path));
    expect(many).toBeLessThan(1.5 * few);
  }
});

describe("through the handler", () => {
  const slugAndId = (id) => (r) => r.get("posts/:slug-:id", { to, id });
  const letters = (r) => r.get(":a-:b-:c", { to, b: /\p{L}+/u });
  const hosts = (r) => Array.from({ length: 1000 }, (_, n) => r.get("*path", { to, constraints: { host: `${n}.a` } }));
  const mounted = (r) => r.scope("*shop", () => r.mount(drawRoutes(underGlob(100)), { at: "a" }));

  test.each([
    ["a RegExp after a slug", 404, slugAndId(/\d+/), `/posts/${"1-".repeat(8000)}%78`],
    ["a RegExp after a slug, with no escape", 404, slugAndId(/\d+/), `/posts/${"1-".repeat(8000)}x`],
    ["a hit after a long slug", 200, slugAndId(/\d+/), `/posts/${"1-".repeat(8000)}1`],
    ["letters between params", 404, letters, `/${"%E2%82%AC-".repeat(1600)}%78`],
    ["a glob around 1,000 routes", 404, underGlob(1000), `${"/a".repeat(8000)}/%78`],
    ["a hit on the last of those", 200, underGlob(1000), `${"/a".repeat(8000)}/page999/%C3%A9`],
    ["a mount under a glob", 404, mounted, `${"/a".repeat(8000)}/%78`],
    ["a glob on 1,000 other hosts", 404, hosts, "/a".repeat(8000)],
    ["a schema after a slug", 414, slugAndId(z.uuid()), `/posts/${"1-".repeat(8000)}x`],
    ["a schema after a slug of 100 words", 404, slugAndId(z.uuid()), `/posts/${"gr%C3%BCn-".repeat(100)}%78`],
  ])("%s gets a %d", async (_, status, draw, path) => {
    expect(await statusOf(serve(draw)(`GET ${path}`))).toBe(status);
  });

  test("a refusal lets no later route have the request", async () => {
    const draw = (r) => [slugAndId(z.uuid())(r), r.get("*path", { to })];
    const path = `/posts/${"1-".repeat(8000)}x`;
    expect(await statusOf(serve(draw)(`GET ${path}`))).toBe(414);
    expect(refusalOf(() => drawRoutes(draw).recognize("GET", path)).code).toBe("path_too_long");
  });
});
