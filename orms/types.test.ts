// Rows from `nameRows` tell the compiler their model, and are otherwise of the types that their ORM gives them.
import { fileURLToPath } from "node:url";
import { drawRoutes } from "switchyard";
import { beforeAll, describe, expect, test } from "vitest";
import { COMPILERS, typeErrors } from "../packages/link2/test/typed-app.ts";
import { writeModule } from "../packages/router/src/tools/codegen/write-module.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const routes = drawRoutes((r) => {
  r.resources("posts", () => {
    r.post("publish", { on: "member" });
    r.resources("comments", () => r.post("flag", { on: "member" }));
  });
  r.resources("countries", { param: "code" });
});

const COMMON = `import { createLinks } from "@switchyard/link2";
import { createPolymorphic, model } from "@switchyard/polymorphic";
import type { RouteSet } from "@switchyard/router";
import { type AppRoutes, postPath } from "./generated.js";
declare const routes: RouteSet<AppRoutes>;
const { link } = createLinks(routes);
const { polymorphicPath } = createPolymorphic(routes);
/** Compiles if each of two types passes for the other, with the same keys. */
declare function same<A, B>(a: A, b: B, ...proof: [A, B, keyof A, keyof B, 0 extends 1 & A ? 1 : 0] extends [B, A, keyof B, keyof A, 0] ? [] : [never]): void;
`;

/** What must hold of the `post` and the `comment` that each ORM has loaded. */
const ROWS = {
  compiling: [
    'link("publish", post)',
    'link("flag", [post, comment])',
    'polymorphicPath(comment, { action: "flag" })',
    'link("edit", post, { id: post.id })',
    'link("Top", "#top", { id: post.id })',
    "postPath(post)",
    'link("flag", model("Comment", post))',
    'createLinks(routes, { identify: (row) => (row.title ? "Comment" : null) }).link("flag", post)',
    'createPolymorphic(routes, { identify: ({ kind }) => String(kind) }).polymorphicPath(post, { action: "flag" })',
    '<Row extends typeof post>(row: Row) => link("edit", row)',
    "post satisfies Record<string, unknown>",
    "(key: keyof typeof post): string => key",
    "[post.id, comment.id].push(post.id + 1)",
    "(post.id = comment.id)",
  ],
  refused: [
    'link("flag", post)',
    'link("flag", post, { class: "btn" })',
    'link("Flag it", "flag", post)',
    'link("publish", [post, comment])',
    'polymorphicPath(comment, { action: "publish" })',
  ],
};

/** Each query gives the same type with `nameRows` as without. */
const unchanged = (...queries) => queries.map((query) => `same(await db.${query}, await plain.${query})`);

const PRISMA = {
  head: `import { nameRows } from "@switchyard/polymorphic/prisma";
import { type Prisma, PrismaClient } from ${JSON.stringify(here("prisma/client/client.js"))};
declare const plain: PrismaClient, tx: Prisma.TransactionClient, args: Prisma.PostFindManyArgs, maybe: boolean;
export const db = nameRows(plain, { Country: { primaryKey: "code" } });
export const post = await db.post.findFirstOrThrow();
export const comment = await db.comment.create({ data: { postId: 1 } });
export const listPosts = () => db.post.findMany({ include: { comments: true } });
const omitting = new PrismaClient({ adapter: null as never, omit: { post: { secret: true } } });
const extended = plain.$extends({ result: { post: { loud: { compute: () => "!" } } } });`,
  compiling: [
    ...unchanged(
      "post.findMany()",
      "post.findMany(args)",
      'post.findFirst({ where: { title: { contains: "a" } }, orderBy: [{ id: "asc" }] })',
      "post.findUniqueOrThrow({ where: { id: 1 }, include: { comments: { take: 1, include: { post: true } } } })",
      "post.findFirstOrThrow({ select: { title: true } })",
      "post.findFirstOrThrow({ omit: { secret: true } })",
      "post.findFirstOrThrow({ include: { _count: true } })",
      "post.findFirstOrThrow({ include: { comments: maybe } })",
      "post.findFirstOrThrow({ include: { comments: false } })",
      "post.findFirstOrThrow({ include: maybe ? { comments: true } : undefined })",
      "post.findFirstOrThrow({ include: { comments: { select: { id: true } } } })",
      "comment.findUnique({ where: { id: 1 } }).post()",
      "post.update({ where: { id: 1 }, data: { title: 'a' } })",
      "post.createManyAndReturn({ data: [] })",
      "country.findFirstOrThrow()",
    ),
    "same(await db.$transaction([db.post.findMany()]), await plain.$transaction([plain.post.findMany()]))",
    "same(await nameRows(omitting).post.findFirstOrThrow(), await omitting.post.findFirstOrThrow())",
    "same(await nameRows(extended).post.findFirstOrThrow(), await extended.post.findFirstOrThrow())",
    "db satisfies PrismaClient & Prisma.TransactionClient",
    "plain satisfies typeof db",
    'tx satisfies Pick<typeof db, "post">',
    "db.post.findMany() satisfies Prisma.PrismaPromise<unknown[]>",
    "<Client extends PrismaClient>(client: Client): Client => nameRows(client)",
    'link("flag", await nameRows(plain, { Post: { modelName: "Comment" } }).post.findFirstOrThrow())',
  ],
  refused: [
    'link("publish", (await listPosts())[0]!.comments[0]!)',
    'link("flag", (await db.comment.findFirstOrThrow({ include: { post: true } })).post)',
    'link("flag", (await db.$transaction([db.post.findFirstOrThrow()]))[0])',
    'link("flag", await nameRows(extended).post.findFirstOrThrow())',
    "db.post.findMany({ wher: {} })",
    "db.post.findMany({ include: { coments: true } })",
    "db.post.findUnique()",
  ],
};

const RELATIONS = {
  "drizzle-orm": `{ schema: { posts, comments, notes,
  ofPosts: orm.relations(posts, ({ many }) => ({ comments: many(comments) })),
  ofComments: orm.relations(comments, ({ one }) => ({
    post: one(posts, { fields: [comments.postId], references: [posts.id] }),
    note: one(notes, { fields: [comments.noteId], references: [notes.id] }),
  })) } }`,
  "drizzle-orm-1": `{ relations: orm.defineRelations({ posts, comments, notes }, (r) => ({
  posts: { comments: r.many.comments() },
  comments: {
    post: r.one.posts({ from: r.comments.postId, to: r.posts.id, optional: false }),
    note: r.one.notes({ from: r.comments.noteId, to: r.notes.id }),
  } })) }`,
};

const drizzleProgram = (name, dialect, driver, integer = "integer") => ({
  head: `import { nameRows } from "@switchyard/polymorphic/drizzle";
import * as orm from "${name}";
import { alias, ${integer} as integer, ${dialect}Table as table, text, union } from "${name}/${dialect}-core";
import { drizzle } from "${name}/${driver}";
const posts = table("posts", { id: integer().primaryKey(), title: text() });
const comments = table("comments", { id: integer().primaryKey(), postId: integer().notNull(), noteId: integer() });
const notes = table("tbl_note", { id: integer().primaryKey(), title: text() });
const plain = drizzle(null as never as ${driver === "sql-js" ? "never" : "() => never"}, ${RELATIONS[name]});
const db = nameRows(plain, { tbl_note: { modelName: "Comment" } });
const post = (await db.select().from(posts).where(orm.eq(posts.id, 1)).limit(1))[0]!;
const comment = (await db.query.comments.findFirst())!;`,
  compiling: [
    ...unchanged(
      "select().from(posts).orderBy(posts.id).$dynamic()",
      "select().from(posts).leftJoin(comments, orm.eq(posts.id, comments.postId))",
      "select({ title: posts.title }).from(posts)",
      'select().from(db.select().from(posts).as("inner"))',
      "query.posts.findMany()",
      "query.posts.findFirst({ orderBy: (post, { desc }) => desc(post.id) })",
      "query.posts.findMany({ with: { comments: { orderBy: (one, { asc }) => asc(one.id), with: { post: true, note: true } } } })",
      "query.posts.findMany({ columns: { title: true } })",
      "query.posts.findMany({ with: { comments: { columns: { id: true } } } })",
      `query.posts.findMany().prepare(${dialect === "pg" ? '"all"' : ""}).execute()`,
    ),
    "union(plain.select().from(notes), db.select().from(posts))",
    "db satisfies typeof plain",
    "plain satisfies typeof db",
    'plain.transaction((tx) => (tx satisfies Pick<typeof db, "select" | "query">) as never)',
    'link("flag", (await db.select().from(notes))[0]!)',
    'link("publish", (await db.select().from(alias(posts, "parent")))[0]!)',
  ],
  refused: [
    'link("publish", (await db.select().from(notes))[0]!)',
    'link("publish", (await db.query.posts.findMany({ with: { comments: true } }))[0]!.comments[0]!)',
    'link("flag", (await db.query.comments.findFirst({ with: { post: true } }))!.post)',
    "db.query.posts.findMany({ limt: 1 })",
  ],
});

const PROGRAMS = Object.entries({
  prisma: PRISMA,
  ...Object.fromEntries(
    Object.keys(RELATIONS).flatMap((name) => [
      [`${name}-pg`, drizzleProgram(name, "pg", "pg-proxy")],
      [`${name}-mysql`, drizzleProgram(name, "mysql", "mysql-proxy", "int")],
      [`${name}-sqlite`, drizzleProgram(name, "sqlite", "sql-js")],
    ]),
  ),
}).map(([name, { head, compiling, refused }]) => ({
  name,
  lines: [...`${COMMON}${head}`.split("\n"), ...[...ROWS.compiling, ...compiling].map((call) => `void (${call});`)],
  refused: [...ROWS.refused, ...refused].map((call) => `void (${call});`),
}));

describe.each(Object.entries(COMPILERS))("TypeScript %s", (_, compiler) => {
  let errors: Map<string, string>;
  beforeAll(() => {
    const files = PROGRAMS.map(({ name, lines, refused }) => [`${name}.ts`, [...lines, ...refused].join("\n")]);
    const generated = writeModule(routes, "@switchyard/router");
    errors = typeErrors(compiler, { "generated.ts": generated, ...Object.fromEntries(files) }, here("node_modules"));
  }, 180_000);

  test.each(PROGRAMS)("$name: only the mistakes are refused", ({ name, lines, refused }) => {
    const messageAt = (index) => errors.get(`${name}.ts:${index + 1}`);
    expect(lines.flatMap((line, index) => (messageAt(index) ? [`${line}\n${messageAt(index)}`] : []))).toEqual([]);
    expect(refused.filter((_, index) => !messageAt(lines.length + index))).toEqual([]);
  });
});
