import { setImmediate as nextTurn } from "node:timers/promises";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { createHandler, drawRoutes, readQuery } from "../index.ts";
import { assertQuery } from "../testing.ts";

const failure = new Error("The database is down.");
const codeOf = (code) => expect.objectContaining({ code });

const unhandled = vi.fn();
beforeEach(() => void process.on("unhandledRejection", unhandled));
afterEach(async () => {
  await nextTurn();
  process.off("unhandledRejection", unhandled);
  expect(unhandled.mock.calls.splice(0)).toEqual([]);
});

/** Counts its calls. A mock would handle the promises that it returns, and hide a lost one. */
function counted(run) {
  const check = (value) => {
    check.calls++;
    return run(value);
  };
  check.calls = 0;
  return check;
}

const rejecting = () => counted(() => Promise.reject(failure));
const throwing = () =>
  counted(() => {
    throw failure;
  });

const routesFor = (schema) =>
  drawRoutes((r) => {
    r.get("find", { as: "find", to: "finds#show" });
    r.queryParams("find", schema);
  });

const controllers = { finds: { show: ({ query }) => Response.json(query) } };

async function serve(schema) {
  const errors = [];
  const onError = (error) => void errors.push(error);
  const response = await createHandler(routesFor(schema), { controllers, onError })(
    new Request("http://a.test/find?q=x"),
  );
  return { status: response.status, text: await response.text(), errors };
}

const inZod = (field) => [field, z.object({ q: field })];
const inValibot = (field) => [field, toStandardJsonSchema(v.objectAsync({ q: field }))];

describe.each([
  ["zod's refine", (check) => inZod(z.string().refine(check))],
  ["zod's superRefine", (check) => inZod(z.string().superRefine(check))],
  ["zod's transform", (check) => inZod(z.string().transform(check))],
  ["zod's transform in a pipe", (check) => inZod(z.string().transform(check).pipe(z.string()))],
  ["zod's codec", (check) => inZod(z.codec(z.string(), z.string(), { decode: check, encode: String }))],
  ["zod/mini's refine", (check) => inZod(z.string().check(mini.refine(check)))],
  ["Valibot's checkAsync", (check) => inValibot(v.pipeAsync(v.string(), v.checkAsync(check)))],
  ["Valibot's transformAsync", (check) => inValibot(v.pipeAsync(v.string(), v.transformAsync(check)))],
])("%s that rejects", (_, schemasWith) => {
  test("runs once for a request, which gets one 500", async () => {
    const check = rejecting();
    expect(await serve(schemasWith(check)[1])).toMatchObject({ status: 500, errors: [failure] });
    expect(check.calls).toBe(1);
  });

  test("is refused by readQuery, by an assertion and as a constraint", async () => {
    const check = rejecting();
    const [field, schema] = schemasWith(check);
    expect(() => readQuery(schema, "q=x")).toThrow(/async schema/);
    expect(() => assertQuery(routesFor(schema), "/find?q=x", {})).toThrow(/async schema/);
    const routes = drawRoutes((r) => r.get("posts/:id", { to: "posts#show", as: "post", constraints: { id: field } }));
    expect(() => routes.recognize("GET", "/posts/1")).toThrow(codeOf("async_constraint"));
    await nextTurn();
    expect(check.calls).toBe(3);
  });
});

test.each([
  ["zod", (check) => z.object({ q: z.string().refine(check) })],
  ["Valibot", (check) => toStandardJsonSchema(v.object({ q: v.pipe(v.string(), v.check(check)) }))],
  ["ArkType", (check) => type({ q: type("string").pipe(check) })],
])("what a synchronous schema of %s throws is passed on, after one run", async (_, schemaWith) => {
  const check = throwing();
  expect(() => readQuery(schemaWith(check), "q=x")).toThrow(failure);
  expect(await serve(schemaWith(check))).toMatchObject({ status: 500, errors: [failure] });
  expect(check.calls).toBe(2);
});

test.each([
  [true, 200, '{"q":"x"}'],
  [false, 400, "The query is not valid.\nq: Taken"],
])("an async check that gives %s runs once", async (verdict, status, text) => {
  const check = counted(async () => verdict);
  expect(await serve(z.object({ q: z.string().refine(check, "Taken") }))).toEqual({ status, text, errors: [] });
  expect(check.calls).toBe(1);
});

test("a transform of zod/mini may be async on a server, and is not taken for async elsewhere", async () => {
  const schemaWith = (change) => z.object({ q: z.string().pipe(mini.transform(change)) });
  expect((await serve(schemaWith(async (text) => `${text}!`))).text).toBe('{"q":"x!"}');
  const exclaimed = schemaWith((text) => `${text}!`);
  expect(readQuery(exclaimed, "q=x")).toEqual({ q: "x!" });
});
