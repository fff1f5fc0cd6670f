import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { model } from "switchyard/polymorphic";
import { nameRows } from "switchyard/polymorphic/prisma";
import { afterAll, expect, test } from "vitest";
import { COMMENT, expectSaved, POST, polymorphicPath, SQL, testSavedRecords } from "./app.ts";
import { PrismaClient } from "./prisma/client/client.ts";

// A transaction opens a connection of its own, which would not see a database in memory.
const folder = mkdtempSync(join(tmpdir(), "switchyard-prisma-"));
const plain = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${join(folder, "test.db")}` }) });
afterAll(async () => {
  await plain.$disconnect();
  rmSync(folder, { recursive: true });
});
for (const statement of SQL) await plain.$executeRawUnsafe(statement);

const prisma = nameRows(plain, { Country: { primaryKey: "code" }, Seat: { primaryKey: ["aisle", "number"] } });
const pathsOf = (...rows) => rows.map((row) => polymorphicPath(row));
const unnamed = expect.objectContaining({ code: "unknown_model" });

testSavedRecords({
  post: () => prisma.post.findFirst(),
  comment: () => prisma.comment.findUnique({ where: { id: 2 } }),
  commentWithPost: () => prisma.comment.findFirstOrThrow({ include: { post: true } }),
  country: () => prisma.country.findFirst(),
  city: () => prisma.city.findFirst(),
  cityWithCountry: () => prisma.city.findFirst({ include: { country: true } }),
  seat: () => prisma.seat.findFirst(),
});

test("included relations are named at any depth, and the rows are otherwise the same", async () => {
  const query = { include: { comments: { include: { post: { select: { id: true } } } }, _count: true } };
  const [posts, plainPosts] = [await prisma.post.findMany(query), await plain.post.findMany(query)];
  expectSaved(posts[0].comments[0], COMMENT);
  expectSaved(posts[0].comments[0].post, POST);
  expect(posts).toStrictEqual(plainPosts);
  expect(JSON.stringify(posts)).toBe(JSON.stringify(plainPosts));
});

test("the first client is left as it was, and model() names its rows", async () => {
  const row = await plain.post.findFirst();
  expect(() => polymorphicPath(row)).toThrow(unnamed);
  expectSaved(model("Post", row), POST);
});

test("a fluent call gives rows of the related model", async () => {
  const comment = () => prisma.comment.findUnique({ where: { id: 2 } });
  expect(pathsOf(await comment().post(), ...(await comment().post().comments()))).toEqual([POST.path, COMMENT.path]);
});

test("totals and JSON columns are no rows", async () => {
  const [group] = await prisma.post.groupBy({ by: "id" });
  for (const value of [group, await prisma.post.aggregate({ _count: true }), (await prisma.post.findFirst()).meta]) {
    expect(() => polymorphicPath(value)).toThrow(unnamed);
  }
  expect([await prisma.post.count(), await prisma.post.findUnique({ where: { id: 0 } })]).toEqual([1, null]);
});

test("writes, in both kinds of transaction", async () => {
  const [where, data] = [{ id: 8 }, { id: 8, title: "new" }];
  const rows = await prisma.$transaction([
    prisma.post.create({ data }),
    prisma.post.update({ where, data }),
    prisma.post.updateManyAndReturn({ where, data }),
    prisma.post.delete({ where }),
    prisma.post.createManyAndReturn({ data }),
  ]);
  rows.push(await prisma.$transaction((tx) => tx.post.upsert({ where, create: data, update: data })));
  expect(pathsOf(...rows.flat())).toEqual(Array(6).fill("/posts/8"));
  const deleted = await prisma.post.deleteMany({ where });
  expect(() => polymorphicPath(deleted)).toThrow(unnamed);
});

test("beside an extension that computes fields, in either order", async () => {
  const extension = { result: { post: { loud: { needs: { title: true }, compute: ({ title }) => `${title}!` } } } };
  for (const client of [prisma.$extends(extension), nameRows(plain.$extends(extension))]) {
    const comment = await client.comment.findFirst({ include: { post: true } });
    expect([comment.post.loud, ...pathsOf(comment, comment.post)]).toEqual(["hello!", COMMENT.path, POST.path]);
    expect(JSON.parse(JSON.stringify(comment)).post.loud).toBe("hello!");
  }
});

test("modelName renames a model", async () => {
  expect(polymorphicPath(await nameRows(plain, { Post: { modelName: "Seat" } }).post.findFirst())).toBe("/seats/1");
});

test.each([
  [() => nameRows(undefined), /takes a Prisma client, not undefined/],
  [() => nameRows(plain, { Seats: {} }), /"Seats", which is no model. Did you mean "Seat"/],
  [() => nameRows(plain, { Seat: "aisle" }), /takes \{ modelName, primaryKey \} for "Seat"/],
  [() => nameRows(plain, { Seat: { primaryKey: [] } }), /primaryKey/],
])("bad arguments are refused: %#", (call, message) => expect(call).toThrow(message));
