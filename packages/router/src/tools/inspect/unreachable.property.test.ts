import fc from "fast-check";
import { expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import type { Token } from "../../table/tokens.ts";
import { findUnreachable } from "./unreachable.ts";

const PIECES = ["/a", "/1", "/:?", "/:?", "/*?", "(/:?)", "(/a)", "/a-:?", "/:?.a"];
const CONSTRAINTS = [/\d+/, /[a-z]+/, /[^/]+/, /.+/, /a|1/, /a(?!\.)/, /1|^a/, ["a", "1"], "a"];
const VALUES = ["a", "1", "b", "a.a", "a.b.c", "a/1", "a-1", "%C3%A9"];

const route = fc.record({
  pieces: fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 2 }),
  constraint: fc.option(fc.constantFrom(...CONSTRAINTS), { freq: 2 }),
  via: fc.constantFrom("get", "get", "all", "head", ["get", "post"]),
  format: fc.constantFrom(undefined, false),
  anchor: fc.constantFrom(true, true, true, false),
  subdomain: fc.constantFrom(undefined, undefined, undefined, "www", ":tenant"),
});

/** Paths that might fit a pattern, made without any of the code under test. */
function samplePaths(tokens: readonly Token[]): string[] {
  return tokens.reduce(
    (starts, token) => {
      const endings =
        token.type === "text" ? [token.value] : token.type === "group" ? ["", ...samplePaths(token.tokens)] : VALUES;
      return starts.flatMap((start) => endings.map((ending) => start + ending));
    },
    [""],
  );
}

test("no request reaches a route that is reported as unreachable", () => {
  let reported = 0;
  const property = fc.property(
    fc.array(route, { minLength: 2, maxLength: 6 }),
    fc.constantFrom(undefined, ["a"], []),
    (drawn, formats) => {
      const routes = drawRoutes({ formats }, (r) => {
        for (const { pieces, constraint, subdomain, ...options } of drawn) {
          const pattern = pieces.map((piece, index) => piece.replace("?", `p${index}`)).join("");
          const constraints = { ...(constraint && { p0: constraint }), ...(subdomain && { subdomain }) };
          r.match(pattern, { to: "a#b", as: null, constraints, ...options });
        }
      });
      for (const finding of findUnreachable(routes.list)) {
        reported++;
        const urls = samplePaths(finding.route.tokens).flatMap((path) => [
          path,
          `${path}/b`,
          `http://www.a.test/${path}`,
        ]);
        const reaching = ["GET", "HEAD", "POST", "PURGE"].flatMap((verb) =>
          urls.filter((url) => routes.recognize(verb, url)?.route === finding.route).map((url) => `${verb} ${url}`),
        );
        expect(reaching).toEqual([]);
      }
    },
  );
  fc.assert(property);
  expect(reported).toBeGreaterThan(0);
});
