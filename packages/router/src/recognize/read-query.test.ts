import { describe, expect, test } from "vitest";
import * as mini from "zod/mini";
import { ISSUE_QUERIES, type, v, z } from "../../test/query-schemas.ts";
import { refusalOf } from "../../test/refusal.ts";
import { readQuery } from "../index.ts";

describe.each(Object.entries(ISSUE_QUERIES))("with %s", (_, schema) => {
  test.each([
    ["", {}],
    ["?page=2&state=open&range[from]=-1.5", { page: 2, state: "open", range: { from: -1.5 } }],
    // Text that looks like something else stays text.
    ["q=662E41&tags=12345678901234567890&tags=true", { q: "662E41", tags: ["12345678901234567890", "true"] }],
    ["q=007", { q: "007" }],
    // The schema says what is a list, and the number of values does not.
    ["tags=a", { tags: ["a"] }],
    ["tags=a,b", { tags: ["a,b"] }],
    ["tags[]=a", { tags: ["a"] }],
    ["ids=1&ids[]=2&ids=3", { ids: [1, 2, 3] }],
    ["ids[0]=1&ids[1]=2", { ids: [1, 2] }],
    ["q=a&q=b", { q: "b" }],
    ["ids[]", { ids: [] }],
    ["ids[]=&ids[]=1", { ids: [1] }],
    ["draft=false", { draft: false }],
    ["draft=0", { draft: false }],
    ["draft=on", { draft: true }],
    ["draft=0&draft=1", { draft: true }],
    // A form that was sent with nothing filled in.
    ["page=&tags=&ids=&q=&draft=&state=", { q: "" }],
  ])("%s", (text, expected) => {
    expect({ ...readQuery(schema, text) }).toEqual({ page: 1, tags: [], ...expected });
  });

  test.each([
    ["page=0&state=opne&q=fine", ["page", "state"]],
    ["page=0x10", ["page"]],
    ["page=+2", ["page"]],
    ["page[]=2", ["page"]],
    ["ids=1&ids=x", ["ids"]],
    ["range[from]=12345678901234567890", ["range"]],
    ["range[from]=1e999", ["range"]],
    ["range=1", ["range"]],
    ["draft=maybe", ["draft"]],
    ["q[a]=1", ["q"]],
  ])("%s is refused for %s", (text, keys) => {
    const { code, details, message } = refusalOf(() => readQuery(schema, text));
    expect([code, details.keys.toSorted()]).toEqual(["bad_query", keys]);
    for (const key of keys) expect(message).toMatch(new RegExp(`^${key}\\b.*: `, "m"));
  });

  test("no key reaches a prototype", () => {
    const query = readQuery(schema, "__proto__[admin]=1&constructor[prototype][admin]=1");
    expect([query.admin, {}.admin]).toEqual([undefined, undefined]);
  });
});

test("a form's unchecked box is false, and its list with nothing chosen is empty", () => {
  const post = z.object({
    post: z.object({ draft: z.boolean(), tags: z.array(z.string()), due: z.iso.date().optional() }),
  });
  expect(readQuery(post, new URLSearchParams({ "post[due]": "" }))).toEqual({ post: { draft: false, tags: [] } });
  expect(readQuery(post, "")).toEqual({ post: { draft: false, tags: [] } });
});

const Tree = z.object({
  depth: z.int(),
  get not() {
    return Tree.optional();
  },
});
const Filter = z.discriminatedUnion("by", [
  z.object({ by: z.literal("id"), is: z.int() }),
  z.object({ by: z.literal("name"), is: z.string() }),
]);

test.each([
  [z.union([z.literal("all"), z.int()]), "a=5", 5],
  [z.union([z.literal("all"), z.int()]), "a=all", "all"],
  [z.union([z.number(), z.string()]), "a=662E41", "662E41"],
  [z.union([z.int(), z.iso.date()]), "a=5", 5],
  [z.union([z.string(), z.array(z.string())]), "a=x&a=y", ["x", "y"]],
  [z.literal([10, 20]), "a=20", 20],
  [z.literal(true), "a=on", true],
  [z.tuple([z.number(), z.string()]), "a=1&a=1", [1, "1"]],
  [z.record(z.string(), z.array(z.int())), "a[x]=1&a[x]=2", { x: [1, 2] }],
  [z.array(z.object({ n: z.int() })), "a[][n]=1&a[][n]=2", [{ n: 1 }, { n: 2 }]],
  [z.int().meta({ id: "Count" }), "a=1", 1],
  [z.int().catch(1), "a=x", 1],
  [z.int().nullable(), "", null],
  [z.stringbool(), "a=yes", true],
  [z.coerce.date(), "a=2030-01-02", new Date("2030-01-02")],
  [z.coerce.date().optional(), "a=", undefined],
  [z.coerce.bigint(), "a=12345678901234567890", 12345678901234567890n],
  [Tree, "a[depth]=1&a[not][depth]=2", { depth: 1, not: { depth: 2 } }],
  [Filter, "a[by]=name&a[is]=7", { by: "name", is: "7" }],
  [Filter, "a[by]=id&a[is]=7", { by: "id", is: 7 }],
])("a union, a transform or a nested type, case %#", (a, text, expected) => {
  expect(readQuery(z.object({ a }), text).a).toEqual(expected);
});

test("a schema decides what becomes of a key that it does not declare", () => {
  expect(readQuery(z.object({}), "utm=1")).toEqual({});
  expect(readQuery(z.looseObject({}), "utm=1")).toEqual({ utm: "1" });
  expect(refusalOf(() => readQuery(z.strictObject({}), "utm=1")).message).toContain("utm");
});

test("an absent key is absent, whatever its name", () => {
  const schema = z.object({ constructor: z.string().optional(), valueOf: z.int().default(1) });
  expect(Object.entries(readQuery(schema, ""))).toEqual([["valueOf", 1]]);
});

test("a long list of faults makes a short message that still names each key", () => {
  const { message } = refusalOf(() =>
    readQuery(ISSUE_QUERIES.zod, `${"ids=x&".repeat(4000)}state=${"y".repeat(5000)}`),
  );
  expect(message).toMatch(/^state: /m);
  expect(message.length).toBeLessThan(4500);
});

test.each([
  [v.object({ q: v.string() }), "toStandardJsonSchema"],
  [mini.object({ q: mini.string() }), "zod/mini"],
  [{ q: z.string() }, "z.object"],
  [z.string(), "schema of an object"],
  [type("string[]"), "schema of an object"],
  [z.object({}).refine(async () => true), "async"],
])("schema %# is refused, with the fix", (schema, fix) => {
  expect(refusalOf(() => readQuery(schema, ""))).toMatchObject({
    code: "invalid_argument",
    message: expect.stringContaining(fix),
  });
});

describe("what is read", () => {
  const schema = z.strictObject({ page: z.int().default(1), q: z.array(z.string()).default([]) });

  test.each([
    ["http://localhost/issues?page=2", { page: 2 }],
    [new URL("http://localhost/issues?page=2#top"), { page: 2 }],
    ["/issues;a=b?page=2#top", { page: 2 }],
    ["issues?page=2", { page: 2 }],
    ["GET /issues?page=2", { page: 2 }],
    ["/issues", {}],
    ["https://example.com/issues#top?page=2", {}],
    ["q=/issues?page=2", { q: ["/issues?page=2"] }],
    ["?q=http://localhost/?page=2", { q: ["http://localhost/?page=2"] }],
  ])("of %s is its query", (source, expected) => {
    expect(readQuery(schema, source)).toEqual({ page: 1, q: [], ...expected });
  });

  test("of FormData is its text fields", () => {
    const form = new FormData();
    form.append("page", "2");
    form.append("q", "a&b=c");
    form.append("q", "d+e");
    form.append("upload", new Blob(["x"]));
    expect(readQuery(schema, form)).toEqual({ page: 2, q: ["a&b=c", "d+e"] });
  });

  test("needs a schema around the keys' schemas", () => {
    expect(() => readQuery({ page: z.int() }, "")).toThrow("Wrap it in z.object(");
  });
});
