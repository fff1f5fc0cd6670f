// What a real ORM hands over that could give another record's URL, or a new record's.
import { Emitter } from "@adonisjs/core/events";
import { AppFactory } from "@adonisjs/core/factories/app";
import { Logger } from "@adonisjs/core/logger";
import { Database } from "@adonisjs/lucid/database";
import { BaseModel, column } from "@adonisjs/lucid/orm";
import * as mikro from "@mikro-orm/libsql";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import dayjs from "dayjs";
import { drizzle } from "drizzle-orm/libsql";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import knex from "knex";
import { Kysely, SqliteDialect, sql } from "kysely";
import { DateTime } from "luxon";
import moment from "moment";
import { Mongoose, Schema, Types } from "mongoose";
import { Model } from "objection";
import { DataTypes, Sequelize } from "sequelize";
import sqlite3 from "sql.js-as-sqlite3";
import { drawRoutes, RoutingError } from "switchyard";
import { createLinks } from "switchyard/link2";
import { createPolymorphic, model } from "switchyard/polymorphic";
import { nameRows as nameDrizzleRows } from "switchyard/polymorphic/drizzle";
import { nameRows as namePrismaRows } from "switchyard/polymorphic/prisma";
import { Temporal } from "temporal-polyfill";
import * as typeorm from "typeorm";
import { afterAll, describe, expect, test } from "vitest";
import { generatedModule } from "../packages/router/test/evaluate-module.ts";
import { PrismaClient } from "./prisma/client/client.ts";

const routes = drawRoutes((r) => {
  r.resources("books", { param: "slug" });
  r.resources("posts", () => r.resources("comments"));
});
const generated = generatedModule(routes);
const { formTarget, polymorphicPath } = createPolymorphic(routes);
const links = createLinks(routes);

/** What a call gives, or "refused". */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof RoutingError)) throw error;
    return "refused";
  }
}

/** Checks that each of some named calls has one outcome. */
function expectAll(calls, expected) {
  const named = (value) => Object.entries(calls).map(([name, call]) => [name, value(call)]);
  expect(Object.fromEntries(named(outcome))).toEqual(Object.fromEntries(named(() => expected)));
}

/** Every way to a record's own path. */
const waysTo = (record, helper) => ({
  helper: () => routes.helpers[helper](record),
  generated: () => generated.helpers[helper](record),
  polymorphic: () => polymorphicPath(record),
  table: () => createPolymorphic(generated.table).polymorphicPath(record),
  form: () => formTarget(record).action,
  link: () => links.link(record).href,
  button: () => /action="(.*?)"/.exec(`${links.button("delete", record)}`)[1],
  view: () => links.forView({ resource: record }).link("show").href,
});

const TABLES = [
  "create table books (id integer primary key, url_slug text unique)",
  "create table posts (id integer primary key, title text, isNew boolean, secret text, meta text)",
  "create table comments (id integer primary key, postId integer)",
  "insert into books values (1, 'mine'), (2, 'taken')",
  "insert into posts (id, title) values (1, 'hello')",
  "insert into comments values (2, 1)",
];
const SQLITE = { client: "better-sqlite3", connection: { filename: ":memory:" }, useNullAsDefault: true };

const sequelize = new Sequelize({
  dialect: "sqlite",
  dialectModule: sqlite3,
  logging: false,
  define: { timestamps: false },
});
const SequelizeBook = sequelize.define("Book", {
  slug: { type: DataTypes.STRING, field: "url_slug", validate: { notIn: [["taken"]] } },
});
const SequelizeComment = sequelize.define("Comment", { postId: DataTypes.INTEGER });

const emitter = new Emitter(new AppFactory().create(new URL(".", import.meta.url)));
const lucid = new Database({ connection: "sqlite", connections: { sqlite: SQLITE } }, new Logger({}), emitter);
BaseModel.useAdapter(lucid.modelAdapter());
const LucidBook = class Book extends BaseModel {};
column({ isPrimary: true })(LucidBook.prototype, "id");
column({ columnName: "url_slug" })(LucidBook.prototype, "slug");

const MikroBook = class Book {};
const properties = { id: { type: "number", primary: true }, slug: { type: "string", fieldName: "url_slug" } };
const mikroOrm = await mikro.MikroORM.init({
  dbName: ":memory:",
  entities: [new mikro.EntitySchema({ class: MikroBook, tableName: "books", properties })],
});

const mongoose = new Mongoose({ autoCreate: false, autoIndex: false });
const MongooseBook = mongoose.model("Book", new Schema({ slug: { type: String, enum: ["mine"] }, title: String }));

const drizzlePosts = sqliteTable("posts", { id: integer().primaryKey(), title: text() });
const drizzleDb = nameDrizzleRows(drizzle(":memory:", { schema: { posts: drizzlePosts } }));
const prisma = namePrismaRows(new PrismaClient({ adapter: new PrismaLibSql({ url: ":memory:" }) }));

const knexDb = knex(SQLITE);
const ObjectionPost = class Post extends Model {
  static tableName = "posts";
};
const kysely = new Kysely({ dialect: new SqliteDialect({ database: {} }) });
const typeormSource = await new typeorm.DataSource({ type: "sqljs" }).initialize();

for (const statement of TABLES) {
  await sequelize.query(statement);
  await lucid.rawQuery(statement);
  await mikroOrm.em.execute(statement);
  await drizzleDb.$client.execute(statement);
  await prisma.$executeRawUnsafe(statement);
}
afterAll(() =>
  Promise.all([
    sequelize.close(),
    lucid.manager.closeAll(),
    mikroOrm.close(),
    prisma.$disconnect(),
    knexDb.destroy(),
    typeormSource.destroy(),
  ]),
);

describe("a slug that was changed, and not saved", () => {
  const ID = "a".repeat(24);

  test.each([
    ["Sequelize", () => SequelizeBook.findByPk(1), (book) => book.save()],
    ["Lucid", () => LucidBook.find(1), (book) => book.save()],
    ["MikroORM", () => mikroOrm.em.fork().findOne(MikroBook, 1), (book) => mikro.wrap(book, true).__em.flush()],
  ])("%s gives the stored one, until a save succeeds", async (_orm, load, save) => {
    const book = await load();
    book.slug = "taken";
    await expect(save(book)).rejects.toThrow(/validation|unique/i);
    expectAll(waysTo(book, "bookPath"), "/books/mine");
    expect(formTarget(book).method).toBe("patch");

    book.slug = "free";
    await save(book);
    expectAll(waysTo(book, "bookPath"), "/books/free");
    book.slug = null;
    expectAll(waysTo(book, "bookPath"), "/books/free");
  });

  test("Mongoose, which forgets the stored one, is refused", async () => {
    const book = MongooseBook.hydrate({ _id: ID, slug: "mine" });
    book.title = "Another field";
    expectAll(waysTo(book, "bookPath"), "/books/mine");
    book.slug = "taken";
    await expect(book.save()).rejects.toThrow(/validation/);
    expectAll(waysTo(book, "bookPath"), "refused");
  });

  test("so is a Sequelize row whose slug was never loaded", async () => {
    const book = await SequelizeBook.findByPk(1, { attributes: ["id"] });
    book.slug = "taken";
    expectAll(waysTo(book, "bookPath"), "refused");
  });

  test("a changed foreign key gives the stored parent", async () => {
    const comment = await SequelizeComment.findByPk(2);
    comment.postId = 9;
    expectAll(waysTo(comment, "postCommentPath"), "/posts/1/comments/2");
  });

  test("a new record has nothing stored, and its form creates it", () => {
    const books = [
      SequelizeBook.build({ slug: "a" }),
      new LucidBook().fill({ slug: "a" }),
      new MongooseBook({ slug: "a" }),
    ];
    for (const book of books) expect(formTarget(book)).toEqual({ action: "/books", method: "post" });
    expect(formTarget(SequelizeComment.build({ postId: 9 })).action).toBe("/posts/9/comments");
  });
});

test.each([
  ["Drizzle's columns", () => drizzleDb.query.posts.findFirst({ columns: { title: true } })],
  ["Prisma's select", () => prisma.post.findFirst({ select: { title: true } })],
  ["Prisma's omit", () => prisma.post.findFirst({ omit: { id: true } })],
])("a stored row without its key is no new record: %s", async (_case, load) => {
  const row = await load();
  expect(row.title).toBe("hello");
  expectAll(waysTo(row, "postPath"), "refused");
});

describe("a query that was not run", () => {
  const post = model("Post", { id: 1 });
  const typeormQuery = () => typeormSource.createQueryBuilder();

  test.each([
    // Sequelize starts at once, and may still be running when its database closes.
    ["Sequelize", () => SequelizeBook.findOne().catch(() => null)],
    ["Mongoose", () => MongooseBook.findOne()],
    ["Mongoose's aggregate", () => MongooseBook.aggregate()],
    ["Lucid", () => LucidBook.query()],
    ["Lucid's raw query", () => lucid.rawQuery("select 1")],
    ["MikroORM", () => mikroOrm.em.fork().qb(MikroBook)],
    ["Objection", () => ObjectionPost.query(knexDb).findById(1)],
    ["Knex", () => knexDb("posts").first()],
    ["Knex's raw query", () => knexDb.raw("select 1")],
    ["TypeORM's select", () => typeormQuery().select("id").from("posts", "post")],
    ["TypeORM's delete", () => typeormQuery().delete().from("posts")],
    ["Prisma", () => prisma.post.findFirst()],
    ["Drizzle's select", () => drizzleDb.select().from(drizzlePosts)],
    ["Drizzle's findFirst", () => drizzleDb.query.posts.findFirst()],
    ["Drizzle's prepared query", () => drizzleDb.select().from(drizzlePosts).prepare()],
    ["Kysely's select", () => kysely.selectFrom("posts").selectAll()],
    ["Kysely's insert", () => kysely.insertInto("posts").values({ id: 3 })],
    ["Kysely's update", () => kysely.updateTable("posts").set({ id: 3 })],
    ["Kysely's delete", () => kysely.deleteFrom("posts")],
    ["Kysely's raw query", () => sql`select 1`],
  ])("%s is refused wherever a record may stand", (_orm, build) => {
    const query = build();
    expectAll(
      {
        ...waysTo(query, "postPath"),
        parent: () => routes.helpers.postCommentPath(query, 2),
        options: () => routes.helpers.postsPath(query),
        segment: () => routes.path("post", { id: query }),
        queryValue: () => routes.helpers.postsPath({ post: query }),
        queryList: () => generated.helpers.postsPath({ posts: [query] }),
        first: () => polymorphicPath([query, "comments"]),
        last: () => formTarget([post, query]),
        named: () => formTarget(model("Post", query)),
        identified: () => createPolymorphic(routes, { identify: () => "Post" }).formTarget(query),
        collection: () => links.forView({ collection: query }).link("new").href,
      },
      "refused",
    );
  });

  test("a record may have a method named execute", () => {
    class Post {
      id = 1;
      execute() {}
    }
    expectAll(waysTo(new Post(), "postPath"), "/posts/1");
  });
});

describe("a value in a query", () => {
  const TIME = "2030-01-02T03:04:05.678Z";
  const waysWith = (value) => ({
    helper: () => decodeURIComponent(routes.helpers.postsPath({ value })),
    generated: () => decodeURIComponent(generated.helpers.postsPath({ value })),
    polymorphic: () => decodeURIComponent(polymorphicPath(model("Post"), { value })),
  });

  test.each([
    ["Day.js", dayjs(TIME), TIME],
    ["Moment", moment(TIME).utcOffset(120), TIME],
    ["Luxon", DateTime.fromISO(TIME, { zone: "utc" }), TIME],
    ["a Temporal instant", Temporal.Instant.from(TIME), TIME],
    ["a Temporal date", Temporal.PlainDate.from("2030-01-02"), "2030-01-02"],
    ["an ObjectId", new Types.ObjectId("a".repeat(24)), "a".repeat(24)],
    ["a decimal", Types.Decimal128.fromString("1.50"), "1.50"],
  ])("%s", (_kind, value, text) => expectAll(waysWith(value), `/posts?value=${text}`));

  test.each([
    ["Date", new Date(Number.NaN)],
    ["Day.js", dayjs(Number.NaN)],
    ["Moment", moment(Number.NaN)],
    ["Luxon", DateTime.fromISO("never")],
  ])("an invalid %s is refused", (_kind, value) => expectAll(waysWith(value), "refused"));
});
