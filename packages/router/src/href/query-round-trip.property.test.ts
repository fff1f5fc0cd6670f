import fc from "fast-check";
import { expect, test } from "vitest";
import { generatedHelpers } from "../../test/evaluate-module.ts";
import { z } from "../../test/query-schemas.ts";
import { createHandler, drawRoutes, readQuery } from "../index.ts";

/** A schema, and the values that it accepts. */
interface Field {
  readonly schema: z.ZodType;
  readonly values: fc.Arbitrary<unknown>;
}

const TRICKY = ["", " ", "662E41", "12345678901234567890", "007", "true", "on", "null", "a&b=c", "[]", "a+b%41", "😀"];
const SCALARS: Field[] = [
  { schema: z.string(), values: fc.oneof(fc.constantFrom(...TRICKY), fc.string({ unit: "grapheme" })) },
  { schema: z.int(), values: fc.maxSafeInteger() },
  // A URL has no negative zero.
  { schema: z.number(), values: fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0) },
  { schema: z.boolean(), values: fc.boolean() },
  { schema: z.enum(["1", "true", "open"]), values: fc.constantFrom("1", "true", "open") },
  { schema: z.union([z.literal("all"), z.int()]), values: fc.constantFrom("all", 0, 5) },
];

const scalars = fc.constantFrom(...SCALARS);
const listOf = ({ schema, values }: Field): Field => ({
  schema: z.array(schema),
  values: fc.array(values, { maxLength: 3 }),
});

function objectOf(fields: Record<string, Field>): Field {
  const each = (part: keyof Field) =>
    Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[part]]));
  return { schema: z.object(each("schema")), values: fc.record(each("values")) };
}

const optional = ({ schema, values }: Field): Field => ({
  schema: schema.optional(),
  values: fc.option(values, { nil: undefined }),
});
const nullable = ({ schema, values }: Field): Field => ({ schema: schema.nullable(), values: fc.option(values) });
const defaulted = (field: Field): fc.Arbitrary<Field> =>
  field.values.map((value) => ({ ...optional(field), schema: field.schema.default(value) }));

const keyOf = (types: fc.Arbitrary<Field>): fc.Arbitrary<Field> =>
  fc
    .oneof(types, types.map(nullable))
    .chain((field) => fc.oneof(fc.constant(field), fc.constant(optional(field)), defaulted(field)));

const flat = fc.oneof(scalars, scalars.map(listOf));
// An object needs one key that is always written, since an empty one is left out.
const objects = fc
  .record({ a: flat.filter(({ schema }) => !(schema instanceof z.ZodArray)), b: keyOf(flat) })
  .map(objectOf);
const names = fc.constantFrom("page", "q", "a b", "ü", "host", "anchor", "format", "params", "user", "action", "id");
const queries = fc
  .dictionary(names, keyOf(fc.oneof(flat, objects, objects.map(listOf))), { maxKeys: 4 })
  .map(objectOf)
  .chain(({ schema, values }) => values.map((query) => ({ schema, query })));

test("a query that its schema accepts is read back as it was written", async () => {
  await fc.assert(
    fc.asyncProperty(queries, fc.boolean(), fc.boolean(), async ({ schema, query }, strict, isNested) => {
      const routes = drawRoutes({ strict, defaultUrlOptions: { host: "example.com" } }, (r) => {
        r.get(isNested ? "projects/:project_id/search" : "search", { to: "search#run", as: "search" });
        r.queryParams("search", schema);
      });
      const args = isNested ? [7, query] : [query];
      const url = routes.helpers.searchUrl(...args);
      expect(generatedHelpers(routes).searchUrl(...args)).toBe(url);

      let served: unknown;
      const run = (context) => {
        served = context.query;
        return new Response();
      };
      await createHandler(routes, { controllers: { search: { run } } })(new Request(url));
      expect(served, url).toEqual(schema.parse(query));
      expect(readQuery(schema, new URL(url).search)).toEqual(served);
    }),
  );
});
