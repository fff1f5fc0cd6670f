// From a URL to a real ORM's rows, and back.
import { createClient } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { and, eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/libsql";
import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { createHandler } from "switchyard";
import { createLinks } from "switchyard/link2";
import { nameRows as nameDrizzleRows } from "switchyard/polymorphic/drizzle";
import { nameRows as namePrismaRows } from "switchyard/polymorphic/prisma";
import { afterAll, describe, expect, test } from "vitest";
import { routes, SQL } from "./app.ts";
import { PrismaClient } from "./prisma/client/client.ts";

const libsql = createClient({ url: ":memory:" });
const client = new PrismaClient({ adapter: new PrismaLibSql({ url: ":memory:" }) });
afterAll(() => Promise.all([libsql.close(), client.$disconnect()]));
for (const statement of [
  ...SQL,
  "insert into posts (id, title) values (5, 'other')",
  "insert into countries (code) values ('fr')",
]) {
  await libsql.execute(statement);
  await client.$executeRawUnsafe(statement);
}

const posts = sqliteTable("posts", { id: integer().primaryKey(), title: text() });
const comments = sqliteTable("comments", { id: integer().primaryKey(), postId: integer() });
const countries = sqliteTable("countries", { code: text().primaryKey() });
const cities = sqliteTable("cities", { id: integer().primaryKey(), countryCode: text() });
const seats = sqliteTable("seats", { aisle: integer(), number: integer() }, (seat) => [
  primaryKey({ columns: [seat.aisle, seat.number] }),
]);

// No loader looks at its parent. A post is found by its id or by its title.
const isId = (value) => /^\d+$/.test(value);
function drizzleLoaders(db) {
  const first = (table, where) => db.select().from(table).where(where).get();
  return {
    post: ({ value }) => first(posts, eq(isId(value) ? posts.id : posts.title, value)),
    comment: ({ value }) => first(comments, eq(comments.id, value)),
    country: ({ value }) => first(countries, eq(countries.code, value)),
    city: ({ value }) => first(cities, eq(cities.id, value)),
    seat: ({ parts }) => first(seats, and(eq(seats.aisle, parts[0]), eq(seats.number, parts[1]))),
  };
}
const prismaLoaders = (prisma) => ({
  post: ({ value }) => prisma.post.findFirst({ where: isId(value) ? { id: Number(value) } : { title: value } }),
  comment: ({ value }) => prisma.comment.findUnique({ where: { id: Number(value) } }),
  country: ({ value }) => prisma.country.findUnique({ where: { code: value } }),
  city: ({ value }) => prisma.city.findUnique({ where: { id: Number(value) } }),
  seat: ({ parts }) => prisma.seat.findFirst({ where: { aisle: Number(parts[0]), number: Number(parts[1]) } }),
});

function serve(loaders) {
  const show = ({ records, route, routes }) => {
    const { link } = createLinks(routes, { within: route.origin.scopes });
    return new Response(/href="(.*?)"/.exec(`${link("edit", Object.values<object>(records).at(-1))}`)?.[1]);
  };
  const handler = createHandler(routes, {
    controllers: Object.fromEntries(routes.list.map(({ defaults }) => [defaults.controller, { show }])),
    load: {
      ...loaders,
      post: { find: loaders.post, canonical: true },
      country: { find: loaders.country, primaryKey: "code" },
      seat: { find: loaders.seat, primaryKey: ["aisle", "number"] },
    },
    onError: (error) => new Response(`${error}`, { status: 500 }),
  });
  return (path) => handler(new Request(`http://example.com${path}`));
}

describe.each([
  ["Drizzle", drizzleLoaders(drizzle(libsql))],
  ["Drizzle with nameRows", drizzleLoaders(nameDrizzleRows(drizzle(libsql)))],
  ["Prisma", prismaLoaders(client)],
  ["Prisma with nameRows", prismaLoaders(namePrismaRows(client))],
])("%s", (_, loaders) => {
  const get = serve(loaders);

  test.each([
    "/posts/1",
    "/posts/1/comments/2",
    "/blog/posts/hello/comments/2",
    "/atlas/countries/nz/cities/3",
    "/countries/nz",
    "/seats/7_9",
  ])("the record at %s links back there", async (path) => expect(await (await get(path)).text()).toBe(`${path}/edit`));

  test.each([
    "/posts/9",
    "/posts/5/comments/2",
    "/blog/posts/other/comments/2",
    "/atlas/countries/fr/cities/3",
    "/seats/9_7",
    "/seats/7",
  ])("%s is not found", async (path) => expect((await get(path)).status).toBe(404));

  test("an id leads to the slug", async () => {
    const { headers } = await get("/blog/posts/1/comments/2?page=2");
    expect(headers.get("location")).toBe("http://example.com/blog/posts/hello/comments/2?page=2");
  });

  test("a row without its foreign key is not served", async () => {
    const comment = async (context) => ({ id: (await loaders.comment(context)).id });
    expect(await (await serve({ ...loaders, comment })("/posts/1/comments/2")).text()).toContain("postId");
  });
});
