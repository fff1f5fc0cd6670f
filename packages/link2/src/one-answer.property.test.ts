// A helper, a generated helper, `polymorphicPath` and `link` read a record alike, from a route set or a `table`, inside
// a mount or out.
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { drawRoutes } from "@switchyard/router";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generatedModule } from "../../router/test/evaluate-module.ts";
import { unlessRefused } from "../../router/test/refusal.ts";
import { createLinks } from "./index.ts";

const NOUNS = [
  ["post", "posts"],
  ["person", "people"],
  ["category", "categories"],
  ["child", "children"],
  ["status", "statuses"],
  ["analysis", "analyses"],
  ["line_item", "line_items"],
  ["mouse", "mice"],
];

const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const pascal = (name) => camel(`_${name}`);
const classNamed = (name, Base = class {}) => ({ [name]: class extends Base {} })[name];

/** The ways in which a record says what it is. */
const KINDS = {
  tagged: ([one], fields) => model(pascal(one), fields),
  table: ([, many], fields) => model(many, fields),
  graphql: ([one], fields) => ({ __typename: pascal(one), ...fields }),
  instance: ([one], fields) => Object.assign(new (classNamed(pascal(one)))(), fields),
  subclass: ([one], fields) => Object.assign(new (classNamed("Special", classNamed(pascal(one))))(), fields),
  presenter: ([one], fields) => ({ id: "decoy", toModel: () => model(pascal(one), fields) }),
};

const key = fc.oneof(fc.nat(99), fc.constantFrom("a b", "ü", 10n, [7, 9]));
const textOf = (value) => encodeURIComponent([value].flat().join("_"));

const world = fc.record({
  nouns: fc.shuffledSubarray(NOUNS, { minLength: 1, maxLength: 3 }),
  strict: fc.boolean(),
  param: fc.constantFrom("id", "slug"),
  kind: fc.constantFrom(...Object.keys(KINDS)),
  parentBy: fc.constantFrom("camel", "snake", "loaded", "none"),
  keys: fc.array(key, { minLength: 3, maxLength: 3 }),
  // A record that points to another of its own model must still give its own key.
  pointsToItsKind: fc.boolean(),
});

function drawNested(r, [[, many], ...inner], param) {
  r.resources(many, inner.length === 0 ? { param } : {}, () => inner.length > 0 && drawNested(r, inner, param));
}

/** The fields by which a record at some depth names its parents. */
function parentFields({ nouns, keys, parentBy }, depth) {
  if (parentBy === "none" || depth === 0) return {};
  const parents = nouns.slice(0, depth).map(([one], index) => [`${one}_id`, keys[index]]);
  if (parentBy !== "loaded")
    return Object.fromEntries(parents.map(([name, id]) => [parentBy === "camel" ? camel(name) : name, id]));
  return {
    [camel(nouns[depth - 1][0])]: { id: keys[depth - 1], ...parentFields({ nouns, keys, parentBy }, depth - 1) },
  };
}

test("every way to a record's URL gives the same one, which is the right one, or all refuse", () => {
  fc.assert(
    fc.property(world, (given) => {
      const { nouns, strict, param, kind, parentBy, keys, pointsToItsKind } = given;
      const depth = nouns.length - 1;
      const fields = { id: 500, [param]: keys[depth], ...parentFields(given, depth) };
      const record = KINDS[kind](
        nouns[depth],
        pointsToItsKind ? { ...fields, [camel(`${nouns[depth][0]}_id`)]: 600 } : fields,
      );
      const routes = drawRoutes({ strict }, (r) => drawNested(r, nouns, param));
      const site = drawRoutes({ strict }, (r) => r.mount(routes, { at: "/in", as: "inner" }));
      const name = `${nouns.map(([one]) => one).join("_")}_path`;
      const { helpers, table } = generatedModule(routes);

      const byRecord = (set) => [
        () => createPolymorphic(set).polymorphicPath(record),
        () => createLinks(set).link(record).href,
      ];
      const outside = [
        () => routes.helpers[camel(name)](record),
        () => helpers[camel(name)](record),
        ...byRecord(routes),
        ...byRecord(table),
      ];
      const mounted = site.mounted("inner");
      const inside = [
        () => mounted.helpers[camel(name)](record),
        () => generatedModule(site).helpers[camel(`inner_${name}`)](record),
        ...byRecord(mounted),
      ];
      const path = nouns.map(([, many], index) => `/${many}/${textOf(keys[index])}`).join("");
      const isKnown = depth === 0 || parentBy !== "none";
      expect(outside.map(unlessRefused)).toEqual(outside.map(() => (isKnown ? path : undefined)));
      expect(inside.map(unlessRefused)).toEqual(inside.map(() => (isKnown ? `/in${path}` : undefined)));
    }),
  );
});

test("a table takes from the current page what the route set does", () => {
  const routes = drawRoutes((r) => r.scope("(:locale)", { locale: /en|de/ }, () => r.resources("books")));
  const request = new Request("http://example.com/de/books/1");
  const hrefs = [routes, generatedModule(routes).table].map(
    (set) => createLinks(set).forView({ request }).link("books").href,
  );
  expect(hrefs).toEqual(["/de/books", "/de/books"]);
});
