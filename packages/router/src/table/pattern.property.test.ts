import fc from "fast-check";
import { expect, test } from "vitest";
import { unlessRefused } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const joined = (pieces) => fc.array(pieces, { maxLength: 8 }).map((all) => all.join(""));
const anyText = fc.string({
  unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
  maxLength: 2,
});
const syntax = joined(
  fc.oneof(
    {
      weight: 6,
      arbitrary: fc.constantFrom(..."/ / :a :b *c ( ) { } . - \\ : * % %2F %C3 é a ? # :format :controller".split(" ")),
    },
    anyText,
  ),
);

test("any pattern, verb and path give an answer or a RoutingError", () => {
  fc.assert(
    fc.property(syntax, syntax, fc.oneof(fc.constant("GET"), anyText), (pattern, path, verb) => {
      const routes = unlessRefused(() => drawRoutes((r) => r.match(pattern, { to: "a#b", as: "x", via: "all" })));
      if (!routes) return;
      const written = unlessRefused(() => routes.path("x", { a: path, b: "1", c: "2" }));
      expect(written ?? "/").toMatch(/^\/(?![/\\])/);
      for (const request of [path, written ?? ""]) {
        expect([undefined, routes.list[0]]).toContain(unlessRefused(() => routes.recognize(verb, request))?.route);
      }
    }),
  );
});
