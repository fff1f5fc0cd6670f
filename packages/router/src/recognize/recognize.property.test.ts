import fc from "fast-check";
import { expect, test } from "vitest";
import { unlessRefused } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";
import { ReceivedParts } from "./request-tests.ts";
import { createScanner } from "./scanner.ts";

const PIECES = "/a /a /ab /b /:p /:p /:q /:id (/:r) (/a) (/b(/:s)) -:t .:u /*g /v:w".split(" ");
const CONSTRAINTS = [/\d+/, /[^/]+/, /.+/, /.+?/, /a|ab/, /[ab.]+/, /(?!1)\w+/];
const WORDS = "/a /a /ab /b /1 /12 /v1 -1 .a .json".split(" ");

const route = fc.record({
  path: fc.uniqueArray(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join("")),
  via: fc.constantFrom("get", "get", "post", "all"),
  format: fc.constantFrom(undefined, undefined, false),
  anchor: fc.constantFrom(true, true, true, false),
  constraints: fc.dictionary(fc.constantFrom("p", "q", "r", "g", "id"), fc.constantFrom(...CONSTRAINTS), {
    maxKeys: 2,
  }),
});
const path = fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }).map((words) => words.join("").replace(/^\/?/, "/"));

function toSource(tokens, route) {
  const sources = tokens.map((token) => {
    if (token.type === "text") return token.value.replaceAll(".", "\\.");
    if (token.type === "group") return `(?:${toSource(token.tokens, route)})?`;
    const usual = token.type === "param" ? "[^/.]+" : route.greedy ? ".+" : ".+?";
    return `(?<${token.name}>${route.constraints[token.name]?.source ?? usual})`;
  });
  return sources.join("");
}

/** The specification: a RegExp a route, tried in order. */
function scan(list, verb, path) {
  for (const route of list.filter(({ verbs }) => verbs.length === 0 || verbs.includes(verb))) {
    const found = new RegExp(`^${toSource(route.tokens, route)}${route.anchored ? "$" : "(?=/|$|(?<=^/))"}`).exec(path);
    if (found) return { index: list.indexOf(route), params: { ...route.defaults, ...found.groups } };
  }
  return undefined;
}

test("both recognizers agree with a naive first-match scan, however the path is spelled", () => {
  fc.assert(
    fc.property(fc.array(route, { maxLength: 8 }), fc.array(path, { maxLength: 12 }), (drawn, paths) => {
      const draw = (r) => drawn.map(({ path, ...options }) => r.match(path, { to: "a#b", as: null, ...options }));
      const routes = unlessRefused(() => drawRoutes(draw));
      for (const path of routes ? paths : []) {
        const expected = scan(routes.list, "GET", path);
        const scanned = createScanner({ list: routes.list }).find(
          new ReceivedParts(new Request("http://example.com"), {}),
          "GET",
          path,
        );
        expect(scanned).toEqual(routes.recognize("GET", path));
        for (const spelling of [path, `${path}/`, `${path}?a=/b`, path.replaceAll("/", "//")]) {
          const match = routes.recognize("GET", spelling);
          expect(match && { index: routes.list.indexOf(match.route), params: match.params }, spelling).toEqual(
            expected,
          );
        }
      }
    }),
  );
});
