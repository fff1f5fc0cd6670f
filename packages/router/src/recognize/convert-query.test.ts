import { Effect, Schema as S } from "effect";
import { describe, expect, test } from "vitest";
import { toStandardJsonSchema, type, v, z } from "../../test/query-schemas.ts";
import { refusalOf } from "../../test/refusal.ts";
import { createHandler, drawRoutes, readQuery } from "../index.ts";

const effect = (schema) => S.toStandardJSONSchemaV1(S.toStandardSchemaV1(schema));
const valibot = toStandardJsonSchema;
const read = (schema, text) => structuredClone(readQuery(schema, text));

describe.each(
  Object.entries({
    zod: z.union([
      z.object({ a: z.array(z.string()) }),
      z.object({ b: z.int() }),
      z.object({ b: z.boolean() }),
      z.object({ on: z.boolean(), c: z.int() }),
    ]),
    Valibot: valibot(
      v.union([
        v.object({ a: v.array(v.string()) }),
        v.object({ b: v.number() }),
        v.object({ b: v.boolean() }),
        v.object({ on: v.boolean(), c: v.number() }),
      ]),
    ),
    ArkType: type({ a: "string[]" }).or({ b: "number" }).or({ b: "boolean" }).or({ on: "boolean", c: "number" }),
    Effect: effect(
      S.Union([
        S.Struct({ a: S.Array(S.String) }),
        S.Struct({ b: S.Int }),
        S.Struct({ b: S.Boolean }),
        S.Struct({ on: S.Boolean, c: S.Int }),
      ]),
    ),
  }),
)("a union of %s", (_, schema) => {
  test.each([
    ["a=7", { a: ["7"] }],
    ["a[]", { a: [] }],
    ["b=7", { b: 7 }],
    ["b=true", { b: true }],
    ["c=7", { on: false, c: 7 }],
  ])("reads %s by the member that has its keys", (text, expected) => {
    expect(read(schema, text)).toEqual(expected);
  });

  test("refuses a bad value, and does not fall back to a member that needs no key", () => {
    expect(refusalOf(() => read(schema, "b=x")).code).toBe("bad_query");
  });
});

test("a union's members are told apart by the items of their lists, and inside an object too", () => {
  const a = z.union([z.object({ is: z.array(z.int()) }), z.object({ is: z.array(z.boolean()) })]);
  expect(read(z.object({ a }), "a[is]=true&a[is]=false")).toEqual({ a: { is: [true, false] } });
});

describe.each(
  Object.entries({
    zod: z.object({
      q: z.string().min(1).optional(),
      code: z.string().refine(Boolean).default("x"),
      r: z.object({ from: z.int(), to: z.int() }).optional(),
      tags: z.array(z.string().refine(Boolean)),
      note: z.string().optional(),
    }),
    Valibot: valibot(
      v.object({
        q: v.optional(v.pipe(v.string(), v.nonEmpty())),
        code: v.optional(v.pipe(v.string(), v.check(Boolean)), "x"),
        r: v.optional(v.object({ from: v.number(), to: v.number() })),
        tags: v.array(v.pipe(v.string(), v.check(Boolean))),
        note: v.optional(v.string()),
      }),
    ),
    ArkType: type({
      "q?": "string > 0",
      code: "string > 0 = 'x'",
      "r?": { from: "number", to: "number" },
      tags: "(string > 0)[]",
      "note?": "string",
    }),
    Effect: effect(
      S.Struct({
        q: S.optional(S.NonEmptyString),
        code: S.String.check(S.makeFilter(Boolean)).pipe(S.withDecodingDefaultKey(Effect.succeed("x"))),
        r: S.optional(S.Struct({ from: S.Int, to: S.Int }).annotate({ identifier: "A range/span" })),
        tags: S.Array(S.String.check(S.makeFilter(Boolean))),
        note: S.optional(S.String),
      }).annotate({ identifier: "Filter" }),
    ),
  }),
)("a filter form under %s", (_, schema) => {
  test("loses the blank fields that the schema refuses, and no others", () => {
    expect(read(schema, "q=&code=&r[from]=&r[to]=&tags[]=&tags[]=a&note=")).toEqual({
      code: "x",
      tags: ["a"],
      note: "",
    });
    expect(read(schema, "q&r")).toEqual({ code: "x", tags: [] });
  });

  test("keeps what is filled in", () => {
    expect(read(schema, "q=a&code=&r[from]=1&r[to]=2")).toEqual({ q: "a", code: "x", r: { from: 1, to: 2 }, tags: [] });
  });

  test("is refused for a half-filled object alone", () => {
    expect(refusalOf(() => read(schema, "q=&code=&r[from]=1&r[to]=")).details.keys).toEqual(["r"]);
  });
});

test("a blank field is absent where only the schema's code refuses it", () => {
  const schema = z
    .object({ b: z.stringbool().optional(), n: z.stringbool().nullable(), q: z.string().optional() })
    .refine(({ q }) => q !== "");
  expect(read(schema, "b=&n=&q=")).toEqual({ n: null });
});

test("a blank field that is required gets the schema's own message", () => {
  const schema = z.object({ name: z.string().min(1, "Say who"), b: z.stringbool() });
  const { details } = refusalOf(() => read(schema, "name=&b="));
  expect(details).toMatchObject({ keys: ["name", "b"], issues: [{ message: "Say who" }, {}] });
});

test("a server asks an async schema again, and only if a blank field was refused", async () => {
  const seen = [];
  const check = async (text) => seen.push(text) && text === "ok";
  const routes = drawRoutes((r) => {
    r.get("find", { to: (_, { query }) => Response.json(query), as: "find" });
    r.queryParams("find", z.object({ a: z.string().refine(check).optional(), b: z.string().refine(check).optional() }));
  });
  const get = (path) => createHandler(routes, { controllers: {} })(new Request(`http://example.com${path}`));
  expect((await get("/find?a=no")).status).toBe(400);
  expect(seen).toEqual(["no"]);
  expect(await (await get("/find?a=&b=ok")).json()).toEqual({ b: "ok" });
});

test("an absent key gets Valibot's fallback", () => {
  const schema = valibot(
    v.object({
      on: v.fallback(v.boolean(), true),
      tags: v.fallback(v.array(v.string()), () => ["open"]),
      inner: v.object({ owner: v.fallback(v.nullable(v.number()), 7) }),
    }),
  );
  expect(read(schema, "")).toEqual({ on: true, tags: ["open"], inner: { owner: 7 } });
  const routes = drawRoutes((r) => r.resources("issues", () => r.queryParams("index", schema)));
  const query = { on: false, tags: [], inner: { owner: null } };
  expect(read(schema, routes.path("issues", query))).toEqual(query);
});

test("a default behind a $ref counts", () => {
  expect(read(z.object({ on: z.boolean().catch(true).meta({ id: "On by 100%" }) }), "")).toEqual({ on: true });
});

test("Effect's classes and numbers are read", () => {
  class Range extends S.Class("Range")({ from: S.Number }) {}
  expect(read(effect(S.Struct({ r: Range })), "r[from]=1.5")).toEqual({ r: { from: 1.5 } });
});

test.each([S.toStandardSchemaV1, S.toStandardJSONSchemaV1])("an Effect schema needs both wrappers, case %#", (wrap) => {
  expect(() => readQuery(wrap(S.Struct({})), "")).toThrow("toStandardJSONSchemaV1(Schema.toStandardSchemaV1(");
});

test("z.preprocess gets the converted value, and a pipe from a string gets the text", () => {
  const on = z.string().transform((text) => text === "true");
  const schema = z.object({ kind: z.preprocess((value) => (value === true ? value : false), z.boolean()), on });
  expect(read(schema, "kind=true&on=true")).toEqual({ kind: true, on: true });
});

test.each([
  [z.object({ a: z.stringbool().prefault("true") }), "true"],
  [z.object({ a: z.int().default(1).catch(1) }), 1],
  [valibot(v.object({ a: v.fallback(v.number(), 1) })), 1],
  [effect(S.Struct({ a: S.Int.annotate({ default: 1 }).pipe(S.withDecodingDefaultKey(Effect.succeed(1))) })), 1],
])("a default that JSON Schema shows can be left out, case %#", (schema, a) => {
  const routes = drawRoutes({ query: { omitDefaults: true } }, (r) =>
    r.resources("issues", () => r.queryParams("index", schema)),
  );
  expect(routes.path("issues", { a })).toBe("/issues");
  expect(read(schema, "")).toEqual(read(schema, `a=${a}`));
});
