// What the samples in docs/orms.md import as the app's own database code.
import { createClient } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { SQL } from "./app.ts";
import { PrismaClient } from "./prisma/client/client.ts";

export const libsql = createClient({ url: ":memory:" });
await libsql.batch(SQL);

export const client = new PrismaClient({ adapter: new PrismaLibSql({ url: ":memory:" }) });
for (const statement of SQL) await client.$executeRawUnsafe(statement);
