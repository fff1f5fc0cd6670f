import fc from "fast-check";
import { expect, test } from "vitest";
import { writeQuery } from "../href/query.ts";
import { RoutingError } from "../support/routing-error.ts";
import { parseQuery } from "./parse-query.ts";

const text = fc.oneof(fc.string({ maxLength: 6 }), fc.string({ unit: "binary", maxLength: 3 }));
const key = fc.oneof(
  fc.constantFrom("a", "b", "0", "__proto__", "constructor", "toParam"),
  text.filter((word) => /^[^[\]]+$/.test(word)),
);
const some = { minLength: 1, maxLength: 3 };
const objectOf = (value) => fc.array(fc.tuple(key, value), some).map(Object.fromEntries);

// The format has no way to write an empty list or object, and tells objects in a list apart only by a repeated key.
const list = fc.array(text, some);
const row = fc.record({ id: text, tags: list, owner: objectOf(text) }, { requiredKeys: ["id"] });
const rows = fc.array(row, some);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, list, rows, objectOf(fc.option(tie("value")))),
}));

test("the parser undoes the writer", () => {
  fc.assert(
    fc.property(objectOf(value), (params) => {
      expect(entriesOf(parseQuery(writeQuery(params)))).toEqual(entriesOf(params));
    }),
  );
});

test("any query gives an answer or a RoutingError, and leaves the prototypes alone", () => {
  const piece = fc.constantFrom(
    ..."a b [ ] [] [a] [b] = & & % %5B %FF %C3%A9 + ? __proto__ [__proto__] [length]".split(" "),
  );
  const members = () => [Object.prototype, Array.prototype].map((prototype) => Reflect.ownKeys(prototype));
  const before = members();
  fc.assert(
    fc.property(fc.array(fc.oneof({ weight: 9, arbitrary: piece }, text), { maxLength: 30, size: "max" }), (pieces) => {
      try {
        return Object.getPrototypeOf(parseQuery(pieces.join(""))) === null;
      } catch (error) {
        return error instanceof RoutingError;
      }
    }),
  );
  expect(members()).toEqual(before);
});

/** A form that compares without regard to prototypes, or to keys that are named like their members. */
function entriesOf(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(entriesOf);
  return new Map(Object.entries(value).map(([name, item]) => [name, entriesOf(item)]));
}
