import { PGlite } from "@electric-sql/pglite";
import { createClient } from "@libsql/client";
import { count, eq, getTableColumns, inArray, relations, sql } from "drizzle-orm";
import { drizzle as drizzleLibsql } from "drizzle-orm/libsql";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import { drizzle as drizzleSqlJs } from "drizzle-orm/sql-js";
import * as sqlite from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { nameRows } from "switchyard/polymorphic/drizzle";
import { afterAll, describe, expect, test } from "vitest";
import { COMMENT, COUNTRY, expectSaved, POST, polymorphicPath, SEAT, SQL, testSavedRecords } from "./app.ts";

function defineSchema(table, { integer, text, primaryKey }) {
  const id = () => integer().primaryKey();
  const posts = table("posts", { id: id(), title: text(), secret: text() });
  const comments = table("comments", { id: id(), postId: integer("postid") });
  const countries = table("countries", { code: text().primaryKey(), secret: text() });
  const cities = table("cities", { id: id(), countryCode: text("countrycode") });
  const seats = table("seats", { number: integer(), row: integer("aisle"), secret: text() }, (seat) => [
    primaryKey({ columns: [seat.row, seat.number] }),
  ]);
  return {
    ...{ posts, comments, countries, cities, seats },
    ofPosts: relations(posts, ({ many }) => ({ comments: many(comments) })),
    ofComments: relations(comments, ({ one }) => ({
      post: one(posts, { fields: [comments.postId], references: [posts.id] }),
    })),
    ofCities: relations(cities, ({ one }) => ({
      country: one(countries, { fields: [cities.countryCode], references: [countries.code] }),
    })),
  };
}

const [sqliteSchema, pgSchema] = [defineSchema(sqlite.sqliteTable, sqlite), defineSchema(pg.pgTable, pg)];
const [libsql, pglite] = [createClient({ url: ":memory:" }), new PGlite()];
const sqlJs = new (await initSqlJs()).Database();
afterAll(() => Promise.all([libsql.close(), pglite.close(), sqlJs.close()]));
await libsql.batch(SQL);
await pglite.exec(SQL.join(";"));
sqlJs.run(SQL.join(";"));

const pathsOf = (...rows) => rows.map((row) => polymorphicPath(row));
const unnamed = expect.objectContaining({ code: "unknown_model" });

describe.each([
  ["libSQL", drizzleLibsql(libsql, { schema: sqliteSchema }), sqliteSchema, sqlite],
  ["Postgres", drizzlePglite(pglite, { schema: pgSchema }), pgSchema, pg],
])("on %s", (_name, plain, { posts, comments, countries, cities, seats }, { alias, union }) => {
  const db = nameRows(plain);
  const first = async (query) => (await query)[0];

  testSavedRecords({
    post: () => first(db.select().from(posts).where(eq(posts.id, 1))),
    comment: () => db.query.comments.findFirst(),
    commentWithPost: () => db.query.comments.findFirst({ with: { post: true } }),
    country: () => first(db.selectDistinct().from(countries).execute()),
    city: () => first(db.select().from(cities).finally(Object)),
    cityWithCountry: () => db.query.cities.findFirst({ with: { country: true } }),
    seat: () => first(db.select().from(seats)),
  });

  test("relations are named at any depth, and the rows are otherwise the same", async () => {
    const query = { with: { comments: { with: { post: true } } } };
    const [rows, plainRows] = [await db.query.posts.findMany(query), await plain.query.posts.findMany(query)];
    expectSaved(rows[0].comments[0], COMMENT);
    expectSaved(rows[0].comments[0].post, POST);
    expect(rows).toStrictEqual(plainRows);
    expect(JSON.stringify(rows)).toBe(JSON.stringify(plainRows));
    expect(() => polymorphicPath(plainRows[0])).toThrow(unnamed);
  });

  test("joins and aliases", async () => {
    const parent = alias(posts, "parent");
    const join = (query) => first(query.from(comments).leftJoin(parent, eq(parent.id, comments.postId)));
    const whole = await join(db.select());
    const picked = await join(db.select({ comment: comments, post: { id: parent.id } }));
    const widened = await join(db.select({ ...getTableColumns(comments), title: parent.title, one: sql`1` }));
    expect(pathsOf(whole.comments, picked.comment, widened)).toEqual(Array(3).fill(COMMENT.path));
    expect(pathsOf(whole.parent, picked.post)).toEqual([POST.path, POST.path]);
    expect(() => polymorphicPath(whole)).toThrow(unnamed);
  });

  test("a selection is no row unless it holds the key of just one table", async () => {
    for (const query of [
      db.select({ id: comments.postId }).from(comments),
      db.select({ id: count() }).from(posts),
      db.select({ title: posts.title }).from(posts),
      db.select({ id: posts.id, code: countries.code }).from(posts).crossJoin(countries),
    ]) {
      const row = await first(query);
      expect(() => polymorphicPath(row)).toThrow(unnamed);
    }
  });

  test("subqueries, unions and prepared queries", async () => {
    const all = () => db.select().from(posts);
    const recent = db.$with("recent").as(all());
    const rows = [
      await all().where(inArray(posts.id, db.select({ id: comments.postId }).from(comments))),
      await db.select().from(all().as("inner")),
      await db.with(recent).select().from(recent),
      await union(all(), all()),
      await all().prepare("all").execute(),
      await db.query.posts.findFirst().prepare("first").execute(),
    ];
    expect(pathsOf(...rows.flat())).toEqual(Array(6).fill(POST.path));
    expect([all().toSQL(), await db.$count(posts)]).toEqual([plain.select().from(posts).toSQL(), 1]);
  });

  test("writes name what they return, and a failure still rejects", async () => {
    const where = eq(posts.id, 8);
    const rows = [
      await db.insert(posts).values({ id: 8 }).returning(),
      await db.update(posts).set({ title: "new" }).where(where).returning({ id: posts.id }),
      await db.delete(posts).where(where).returning(),
    ];
    expect(pathsOf(...rows.flat())).toEqual(Array(3).fill("/posts/8"));
    expect(
      await db
        .insert(posts)
        .values({ id: 1 })
        .catch(() => "refused"),
    ).toBe("refused");
  });

  test("settings go by the table's name", async () => {
    const renamed = nameRows(plain, { countries: { modelName: "Seat", primaryKey: ["code", "code"] } });
    expect(polymorphicPath(await renamed.query.countries.findFirst())).toBe("/seats/nz_nz");
  });
});

test("a transaction, and one inside it", async () => {
  const db = nameRows(drizzlePglite(pglite, { schema: pgSchema }));
  expectSaved(await db.transaction((outer) => outer.transaction((tx) => tx.query.seats.findFirst())), SEAT);
});

test("a batch", async () => {
  const db = nameRows(drizzleLibsql(libsql, { schema: sqliteSchema }));
  const [[post], country] = await db.batch([db.select().from(sqliteSchema.posts), db.query.countries.findFirst()]);
  expect([...pathsOf(post, country), db.$client]).toEqual([POST.path, COUNTRY.path, libsql]);
});

test("a synchronous driver stays synchronous", () => {
  const db = nameRows(drizzleSqlJs(sqlJs, { schema: sqliteSchema }));
  const all = () => db.select().from(sqliteSchema.posts);
  const rows = [
    all().get(),
    ...all().all(),
    ...all().prepare().execute().sync(),
    db.query.posts.findFirst().sync(),
    db.transaction((tx) => tx.select().from(sqliteSchema.posts).get()),
  ];
  expect(pathsOf(...rows)).toEqual(Array(5).fill(POST.path));
});

test("what is no database is refused", () => {
  expect(() => nameRows(libsql)).toThrow(/takes a Drizzle database, not an object/);
});

test("the sql-js driver leaves findFirst's relations as JSON, with or without nameRows", async () => {
  const plain = drizzleSqlJs(sqlJs, { schema: sqliteSchema });
  for (const db of [plain, nameRows(plain)]) {
    expect((await db.query.posts.findFirst({ with: { comments: true } })).comments).toBeTypeOf("string");
  }
});
