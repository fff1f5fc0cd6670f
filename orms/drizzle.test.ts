import { PGlite } from "@electric-sql/pglite";
import { createClient } from "@libsql/client";
import initSqlJs from "sql.js";
import { nameRows } from "switchyard/polymorphic/drizzle";
import { afterAll, describe, expect, test } from "vitest";
import { COMMENT, COUNTRY, domId, expectSaved, POST, polymorphicPath, SEAT, SQL, testSavedRecords } from "./app.ts";

/** Gives the tables, and the settings that tell `drizzle()` of their relations. */
function defineSchema({ relations, defineRelations }, table, { integer, text, primaryKey }) {
  const id = () => integer().primaryKey();
  const posts = table("posts", { id: id(), title: text(), secret: text() });
  const comments = table("comments", { id: id(), postId: integer("postid") });
  const countries = table("countries", { code: text().primaryKey(), secret: text() });
  const cities = table("cities", { id: id(), countryCode: text("countrycode") });
  const seats = table("seats", { number: integer(), row: integer("aisle"), secret: text() }, (seat) => [
    primaryKey({ columns: [seat.row, seat.number] }),
  ]);
  const tables = { posts, comments, countries, cities, seats };
  if (defineRelations) {
    const relations = defineRelations(tables, (r) => ({
      posts: { comments: r.many.comments() },
      comments: { post: r.one.posts({ from: r.comments.postId, to: r.posts.id }) },
      cities: { country: r.one.countries({ from: r.cities.countryCode, to: r.countries.code }) },
    }));
    return { tables, settings: { relations } };
  }
  const schema = {
    ...tables,
    ofPosts: relations(posts, ({ many }) => ({ comments: many(comments) })),
    ofComments: relations(comments, ({ one }) => ({
      post: one(posts, { fields: [comments.postId], references: [posts.id] }),
    })),
    ofCities: relations(cities, ({ one }) => ({
      country: one(countries, { fields: [cities.countryCode], references: [countries.code] }),
    })),
  };
  return { tables, settings: { schema } };
}

async function loadDrizzle(version, name) {
  const entries = ["", "/sqlite-core", "/pg-core", "/libsql", "/pglite", "/sql-js"];
  const [orm, sqlite, pg, ...drivers] = await Promise.all(entries.map((entry) => import(name + entry)));
  const [inSqlite, inPg] = [defineSchema(orm, sqlite.sqliteTable, sqlite), defineSchema(orm, pg.pgTable, pg)];
  return {
    version,
    orm,
    onLibsql: { ...inSqlite, core: sqlite, plain: drivers[0].drizzle({ client: libsql, ...inSqlite.settings }) },
    onPg: { ...inPg, core: pg, plain: drivers[1].drizzle({ client: pglite, ...inPg.settings }) },
    onSqlJs: { ...inSqlite, plain: drivers[2].drizzle(sqlJs, inSqlite.settings) },
  };
}

const [libsql, pglite] = [createClient({ url: ":memory:" }), new PGlite()];
const sqlJs = new (await initSqlJs()).Database();
afterAll(() => Promise.all([libsql.close(), pglite.close(), sqlJs.close()]));
await libsql.batch(SQL);
await pglite.exec(SQL.join(";"));
sqlJs.run(SQL.join(";"));

const pathsOf = (...rows) => rows.map((row) => polymorphicPath(row));
const unnamed = expect.objectContaining({ code: "unknown_model" });

const VERSIONS = [await loadDrizzle("0.45", "drizzle-orm"), await loadDrizzle("1.0", "drizzle-orm-1")];

describe.each(
  VERSIONS.flatMap(({ version, orm, onLibsql, onPg }) => [
    [`${version} on libSQL`, orm, onLibsql],
    [`${version} on Postgres`, orm, onPg],
  ]),
)("Drizzle %s", (_name, { count, eq, getTableColumns, inArray, sql }, { plain, tables, core }) => {
  const { posts, comments, countries, cities, seats } = tables;
  const { alias, union, unionAll, except, intersect, withReplicas } = core;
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

  const idsOf = (table) => db.select({ id: table.id }).from(table);

  test.each([
    ["unionAll", () => unionAll(idsOf(posts), idsOf(comments))],
    ["a chained union", () => idsOf(posts).union(idsOf(posts)).union(idsOf(comments))],
    ["a nested union", () => union(idsOf(posts), union(idsOf(posts), idsOf(comments)))],
    ["except", () => except(idsOf(posts), idsOf(comments))],
    ["intersect", () => intersect(idsOf(posts), db.select({ id: comments.postId }).from(comments))],
    ["a prepared union", () => union(idsOf(posts), idsOf(comments)).prepare("mixed").execute()],
    ["a subquery", () => db.select().from(unionAll(idsOf(posts), idsOf(comments)).as("feed"))],
    [
      "two subqueries",
      () =>
        db.select().from(
          db
            .select()
            .from(union(idsOf(posts), idsOf(cities)).as("a"))
            .as("b"),
        ),
    ],
    [
      "a common table expression",
      () => {
        const feed = db.$with("feed").as(unionAll(idsOf(posts), idsOf(comments)));
        return db.with(feed).select().from(feed);
      },
    ],
  ])("a set operation of different tables gives unnamed rows: %s", async (_case, query) => {
    const rows = await query();
    expect(rows).not.toEqual([]);
    for (const row of rows) expect(() => polymorphicPath(row)).toThrow(unnamed);
  });

  test("a set operation leaves named what is of one table", async () => {
    const same = await first(db.select().from(union(idsOf(posts), idsOf(posts)).as("same")));
    const feed = union(idsOf(posts), idsOf(cities)).as("feed");
    const joined = await first(db.select().from(comments).innerJoin(feed, eq(feed.id, comments.postId)));
    const filtered = await first(idsOf(posts).where(inArray(posts.id, union(idsOf(posts), idsOf(cities)))));
    expect(pathsOf(same, joined.comments, filtered)).toEqual([POST.path, COMMENT.path, POST.path]);
    expect(() => polymorphicPath(joined.feed)).toThrow(unnamed);
  });

  test("a view goes by its own name, even that of a union", async () => {
    const run = (statement) => (plain.run ? plain.run(statement) : plain.execute(statement));
    await run(sql`create view feed as select id from posts union select id from cities`);
    const feed = (core.pgView ?? core.sqliteView)("feed").as(union(idsOf(posts), idsOf(cities)));
    const row = await first(db.select().from(feed).where(eq(feed.id, 1)));
    await run(sql`drop view feed`);
    expect(domId(row)).toBe("feed_1");
  });

  test("the primary and the replicas of withReplicas", async () => {
    const replicated = nameRows(withReplicas(plain, [plain]));
    for (const one of [replicated, replicated.$primary, replicated.$replicas[0], replicated.$replica ?? replicated]) {
      const rows = [await first(one.select().from(posts)), await one.query.posts.findFirst()];
      expect(pathsOf(...rows)).toEqual([POST.path, POST.path]);
    }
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

describe.each(VERSIONS)("Drizzle $version", ({ onLibsql, onPg, onSqlJs }) => {
  const { posts } = onLibsql.tables;

  test("a transaction, and one inside it", async () => {
    const db = nameRows(onPg.plain);
    expectSaved(await db.transaction((outer) => outer.transaction((tx) => tx.query.seats.findFirst())), SEAT);
  });

  test("a batch", async () => {
    const db = nameRows(onLibsql.plain);
    const [[post], country] = await db.batch([db.select().from(posts), db.query.countries.findFirst()]);
    expect([...pathsOf(post, country), db.$client]).toEqual([POST.path, COUNTRY.path, libsql]);
  });

  test("a synchronous driver stays synchronous", () => {
    const db = nameRows(onSqlJs.plain);
    const all = () => db.select().from(posts);
    const rows = [
      all().get(),
      ...all().all(),
      ...all().prepare().execute().sync(),
      db.query.posts.findFirst().sync(),
      db.transaction((tx) => tx.select().from(posts).get()),
    ];
    expect(pathsOf(...rows)).toEqual(Array(5).fill(POST.path));
  });
});

test("what is no database is refused", () => {
  expect(() => nameRows(libsql)).toThrow(/takes a Drizzle database, not an object/);
});

test("the sql-js driver leaves findFirst's relations as JSON, with or without nameRows", async () => {
  const plain = VERSIONS[0].onSqlJs.plain;
  for (const db of [plain, nameRows(plain)]) {
    expect((await db.query.posts.findFirst({ with: { comments: true } })).comments).toBeTypeOf("string");
  }
});
