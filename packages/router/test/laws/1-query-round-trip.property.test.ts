import fc from "fast-check";
import { expect, test } from "vitest";
import { readQuery } from "../../src/index.ts";
import { generatedModule } from "../evaluate-module.ts";
import { z } from "../query-schemas.ts";
import {
  allArgumentsFor,
  createApp,
  FETCH_STYLE,
  generatedName,
  helperName,
  isKnownFault,
  routesFor,
  runs,
  tours,
} from "../tables/index.ts";
import { inProcess } from "../tables/servers.ts";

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

const withSchema = tours(1, ({ query, name, verb }) => query && name && verb === "GET");

test("law 1, round trip: a query that its schema accepts is read back as it was written", async () => {
  const property = fc.asyncProperty(withSchema, queries, async ({ spec, visits: [visit] }, { schema, query }) => {
    fc.pre(!isKnownFault(visit, "write from all its segments") && !isKnownFault(visit, "request"));
    const app = createApp(spec, { ...FETCH_STYLE, schema: () => schema });
    const routes = routesFor(visit, app.routes);
    const url = routes.helpers[helperName(visit, "Url")](...allArgumentsFor(visit), query);

    const { helpers, setUrlDefaults } = generatedModule(app.routes);
    setUrlDefaults(visit.defaults);
    expect(helpers[generatedName(visit, "Url")](...allArgumentsFor(visit), query)).toBe(url);

    const { status, body } = await inProcess(app)(await app.urlFor(visit, url));
    expect(status, url).toBe(200);
    const expected = schema.parse(query);
    expect(JSON.parse(body).query, url).toEqual(expected);
    expect(readQuery(schema, new URL(url).search)).toEqual(expected);

    if (isKnownFault(visit, "write a self link")) return;
    // To a self link, `null` means that a key is to be dropped, and these two are URL options.
    if (Object.values(query).includes(null) || "anchor" in query || "params" in query) return;
    const self = app.routes.forRequest(new Request(visit.url)).pathToSelf(query);
    expect(readQuery(schema, self), self).toEqual(expected);
  });
  await fc.assert(property, runs(1 / 3));
});
