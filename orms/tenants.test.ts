// A tenant, a scope and a composite key, with a real ORM's rows. No loader looks at its parents.
import { createClient } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { and, eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/libsql";
import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { createHandler, drawRoutes } from "switchyard";
import { createLinks } from "switchyard/link2";
import { nameRows as nameDrizzleRows } from "switchyard/polymorphic/drizzle";
import { nameRows as namePrismaRows } from "switchyard/polymorphic/prisma";
import { afterAll, describe, expect, test } from "vitest";
import { PrismaClient } from "./prisma/client/client.ts";

const libsql = createClient({ url: ":memory:" });
const client = new PrismaClient({ adapter: new PrismaLibSql({ url: ":memory:" }) });
afterAll(() => Promise.all([libsql.close(), client.$disconnect()]));
for (const statement of [
  "create table accounts (id integer primary key, tenant text unique)",
  "create table shops (id integer primary key, accountId integer)",
  "create table orders (shopId integer, id integer, primary key (shopId, id))",
  "create table lines (id integer primary key, shopId integer, orderId integer)",
  "insert into accounts values (1, 'acme'), (2, 'bolt')",
  "insert into shops values (1, 2), (2, 1), (3, 1)",
  "insert into orders values (1, 5), (2, 5), (3, 5)",
  "insert into lines values (8, 1, 5), (9, 2, 5)",
]) {
  await libsql.execute(statement);
  await client.$executeRawUnsafe(statement);
}

const accounts = sqliteTable("accounts", { id: integer().primaryKey(), tenant: text() });
const shops = sqliteTable("shops", { id: integer().primaryKey(), accountId: integer() });
const orders = sqliteTable("orders", { shopId: integer(), id: integer() }, ({ shopId, id }) => [
  primaryKey({ columns: [shopId, id] }),
]);
const lines = sqliteTable("lines", { id: integer().primaryKey(), shopId: integer(), orderId: integer() });

function drizzleFinders(db) {
  const first = (table, where) => db.select().from(table).where(where).get();
  return {
    account: ({ value }) => first(accounts, eq(accounts.tenant, value)),
    shop: ({ value }) => first(shops, eq(shops.id, value)),
    order: ({ parts }) => first(orders, and(eq(orders.shopId, parts[0]), eq(orders.id, parts[1]))),
    line: ({ value }) => first(lines, eq(lines.id, value)),
  };
}
const prismaFinders = (prisma) => ({
  account: ({ value }) => prisma.account.findUnique({ where: { tenant: value } }),
  shop: ({ value }) => prisma.shop.findUnique({ where: { id: Number(value) } }),
  order: ({ parts }) => prisma.order.findFirst({ where: { shopId: Number(parts[0]), id: Number(parts[1]) } }),
  line: ({ value }) => prisma.line.findUnique({ where: { id: Number(value) } }),
});

const routes = drawRoutes({ strict: true, defaultUrlOptions: { host: "example.com" } }, (r) => {
  r.constraints({ subdomain: ":tenant" }, () => {
    r.scope("shops/:shop_id", () => r.resources("orders", () => r.resources("lines")));
  });
});
const KEY = ["shopId", "id"];

function serve({ account, shop, order, line }) {
  // These links know nothing of the request.
  const show = ({ records }) => new Response(createLinks(routes).link("edit", records.line ?? records.order).href);
  const handler = createHandler(routes, {
    controllers: { orders: { show }, lines: { show } },
    load: {
      account: { param: "tenant", find: account },
      shop: { param: "shop_id", find: shop, canonical: true },
      order: { find: order, primaryKey: KEY, canonical: true },
      line,
    },
    rethrow: true,
  });
  return (url) => handler(new Request(url));
}

const [ACME, BOLT] = ["http://acme.example.com", "http://bolt.example.com"];

describe.each([
  ["Drizzle", drizzleFinders(drizzle(libsql))],
  ["Drizzle with nameRows", drizzleFinders(nameDrizzleRows(drizzle(libsql)))],
  ["Prisma", prismaFinders(client)],
  ["Prisma with nameRows", prismaFinders(namePrismaRows(client))],
])("%s", (_, finders) => {
  const get = serve(finders);

  test.each([`${ACME}/shops/2/orders/2_5`, `${ACME}/shops/2/orders/2_5/lines/9`, `${BOLT}/shops/1/orders/1_5/lines/8`])(
    "the record at %s links back there",
    async (url) => expect(await (await get(url)).text()).toBe(`${url}/edit`),
  );

  test.each([
    `${BOLT}/shops/2/orders/2_5/lines/9`,
    `${ACME}/shops/3/orders/2_5/lines/9`,
    `${ACME}/shops/3/orders/3_5/lines/9`,
    `${ACME}/shops/2/orders/2_5/lines/8`,
    "http://none.example.com/shops/2/orders/2_5",
  ])("%s is not found", async (url) => expect((await get(url)).status).toBe(404));

  test("another spelling leads to the usual one", async () => {
    const { headers } = await get(`${ACME}/shops/02/orders/02_5`);
    expect(headers.get("location")).toBe(`${ACME}/shops/2/orders/2_5`);
  });
});

test.each([
  ["Drizzle's own key gives way to", drizzleFinders(nameDrizzleRows(drizzle(libsql))), "5"],
  ["a key for Drizzle beats", drizzleFinders(nameDrizzleRows(drizzle(libsql), { orders: { primaryKey: KEY } })), "2_5"],
  ["a key for Prisma beats", prismaFinders(namePrismaRows(client, { Order: { primaryKey: KEY } })), "2_5"],
])("under nameRows, %s the id", async (_, { order }, segment) => {
  expect(routes.helpers.orderPath(await order({ parts: [2, 5] }))).toBe(`/shops/2/orders/${segment}`);
});
