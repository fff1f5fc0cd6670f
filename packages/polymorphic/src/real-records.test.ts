import { drawRoutes } from "@switchyard/router";
import { drizzle } from "drizzle-orm/sql-js";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { Mongoose } from "mongoose";
import { DataTypes, Model, Sequelize } from "sequelize";
import initSqlJs from "sql.js";
import { describe, expect, test } from "vitest";
import { errorOf, Post, post } from "../test/app.ts";
import { createPolymorphic, model } from "./index.ts";

const routes = drawRoutes((r) => {
  r.resources("posts", () => r.resources("comments"));
  r.resources("line_items");
});
const { polymorphicPath, formTarget, domId } = createPolymorphic(routes);
const pathsOf = (...targets) => targets.map((target) => polymorphicPath(target));

test("Sequelize instances, saved and unsaved", () => {
  const sequelize = new Sequelize({ dialect: "postgres" });
  const Post = sequelize.define("Post", { title: DataTypes.STRING });
  const LineItem = sequelize.define("line_item", {});
  class Comment extends Model {}
  Comment.init({}, { sequelize }).belongsTo(Post);
  const saved = (model, fields) => model.build(fields, { isNewRecord: false });

  expect(pathsOf(Post, saved(Post, { id: 1 }), Post.build({ id: 1 }), saved(LineItem, { id: 4 }))).toEqual([
    "/posts",
    "/posts/1",
    "/posts",
    "/line_items/4",
  ]);
  expect(pathsOf(saved(Comment, { id: 2, PostId: 1 }), Comment.build({ PostId: 1 }))).toEqual([
    "/posts/1/comments/2",
    "/posts/1/comments",
  ]);
});

test("Mongoose documents, which have an id before they are saved", () => {
  const mongoose = new Mongoose({ autoCreate: false, autoIndex: false });
  const Post = mongoose.model("Post", new mongoose.Schema({ title: String }));
  const Comment = mongoose.model("Comment", new mongoose.Schema({ post: mongoose.Schema.Types.ObjectId }));
  const [postId, commentId] = ["a".repeat(24), "b".repeat(24)];
  const [fresh, saved] = [new Post(), Post.hydrate({ _id: postId })];

  expect(fresh.id).toHaveLength(24);
  expect(pathsOf(Post, fresh, saved)).toEqual(["/posts", "/posts", `/posts/${postId}`]);
  expect([formTarget(fresh).method, domId(fresh), domId(saved)]).toEqual(["post", "new_post", `post_${postId}`]);
  expect(polymorphicPath(model("Post", saved.toObject()))).toBe(`/posts/${postId}`);
  expect(polymorphicPath(Comment.hydrate({ _id: commentId, post: postId }))).toBe(
    `/posts/${postId}/comments/${commentId}`,
  );
});

test("Drizzle's rows, through model() or identify", async () => {
  const db = drizzle(new (await initSqlJs()).Database());
  const comments = sqliteTable("comments", { id: integer().primaryKey(), postId: integer("post_id"), body: text() });
  db.run("create table comments (id integer primary key, post_id integer, body text)");
  const row = db.insert(comments).values({ postId: 7, body: "Hello" }).returning().get();

  const identified = createPolymorphic(routes, { identify: (value) => "postId" in value && "Comment" });
  expect([polymorphicPath(model("Comment", row)), identified.polymorphicPath(row)]).toEqual([
    "/posts/7/comments/1",
    "/posts/7/comments/1",
  ]);
});

test("GraphQL's __typename and JSON:API's type", () => {
  const jsonApi = createPolymorphic(routes, { identify: ({ type }) => type });
  expect(polymorphicPath({ __typename: "LineItem", id: "4" })).toBe("/line_items/4");
  expect(jsonApi.polymorphicPath({ type: "line-items", id: "4", attributes: {} })).toBe("/line_items/4");
});

test("a frozen row, a bigint id, a minified class and a presenter", () => {
  class a {
    static modelName = "Post";
    id = 0;
  }
  const frozen = model("Post", Object.freeze({ id: 9007199254740993n }));
  expect(pathsOf(frozen, new a(), a, { toModel: () => post })).toEqual([
    "/posts/9007199254740993",
    "/posts/0",
    "/posts",
    "/posts/1",
  ]);
});

test.each([
  [new Post({ id: 1, isPersisted: () => false }), "/posts"],
  [new Post({ id: 1, persisted: false }), "/posts"],
  [new Post({ id: null }), "/posts"],
  [model("Post", { id: 1, isNew: true }), "/posts/1"],
])("whether %o is saved", (record, path) => expect(polymorphicPath(record)).toBe(path));

describe("model()", () => {
  test("leaves the row as it was, and gives the same fields and JSON", () => {
    const row = { id: 1, title: "Hello" };
    const tagged = model("Post", row);
    expect([Reflect.ownKeys(row), JSON.stringify(tagged)]).toEqual([["id", "title"], JSON.stringify(row)]);
    expect(errorOf(() => polymorphicPath(row))).toMatchObject({ code: "unknown_model" });
  });

  test("keeps an instance's private fields within reach", () => {
    class Entity {
      #id = 5;
      get id() {
        return this.#id;
      }
      toJSON() {
        return { id: this.#id };
      }
    }
    const tagged = model("Post", new Entity());
    expect([polymorphicPath(tagged), JSON.stringify(tagged)]).toEqual(["/posts/5", '{"id":5}']);
  });

  test.each([null, undefined])("refuses %s, which a failed lookup gives", (row) => {
    expect(errorOf(() => model("Post", row))).toMatchObject({ code: "invalid_argument" });
  });
});
