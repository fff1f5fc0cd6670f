// Random query schemas, each with queries that it accepts.
import fc from "fast-check";
import { z } from "zod";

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
  const each = <Part extends keyof Field>(part: Part): Record<string, Field[Part]> =>
    Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[part]]));
  return { schema: z.object(each("schema")), values: fc.record(each("values")) };
}

const optional = ({ schema, values }: Field): Field => ({
  schema: schema.optional(),
  values: fc.option(values, { nil: undefined }),
});
const nullable = ({ schema, values }: Field): Field => ({ schema: schema.nullable(), values: fc.option(values) });
const defaulted = (field: Field): fc.Arbitrary<Field> =>
  field.values.map((value) => ({
    schema: field.schema.default(value),
    values: fc.oneof(optional(field).values, fc.constant(value)),
  }));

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

/** A schema, and two queries for it. */
export const queries: fc.Arbitrary<{ schema: z.ZodType; query: unknown; other: unknown }> = fc
  .dictionary(names, keyOf(fc.oneof(flat, objects, objects.map(listOf))), { maxKeys: 4 })
  .map(objectOf)
  .chain(({ schema, values }) => fc.tuple(values, values).map(([query, other]) => ({ schema, query, other })));
