import { EntitySchema, MikroORM, ref } from "@mikro-orm/libsql";
import { afterAll, expect, test } from "vitest";
import {
  CITY,
  COUNTRY,
  expectHelper,
  expectSaved,
  expectUnsaved,
  POST,
  polymorphicPath,
  SEAT,
  SQL,
  testSavedRecords,
} from "./app.ts";

class Post {}
class Comment {}
class City {}
class Country {
  static primaryKey = "code";
  code;
}
class Seat {
  static primaryKey = ["aisle", "number"];
  aisle;
  number;
}
class Visa {
  static modelName = "Seat";
  static primaryKey = ["country", "year"];
  country;
  year;
}

const text = { type: "string", nullable: true };
const id = { type: "number", primary: true };
const belongsTo = (entity, fieldName) => ({ kind: "m:1", entity: () => entity, ref: true, fieldName });
const entity = (target, tableName, properties) => new EntitySchema({ class: target, tableName, properties });
const isNew = { type: "boolean", fieldName: "isNew", nullable: true };

const orm = await MikroORM.init({
  dbName: ":memory:",
  entities: [
    entity(Post, "posts", { id, title: text, isNew, secret: text }),
    entity(Comment, "comments", { id, post: belongsTo(Post, "postId") }),
    entity(Country, "countries", { code: { type: "string", primary: true }, secret: text }),
    entity(City, "cities", { id, country: belongsTo(Country, "countryCode") }),
    entity(Seat, "seats", { aisle: id, number: id, secret: text }),
    entity(Visa, "visas", { country: { ...belongsTo(Country, "countryCode"), primary: true }, year: id }),
  ],
});
afterAll(() => orm.close());
for (const statement of SQL) await orm.em.execute(statement);
const first = async (target, populate) => (await orm.em.fork().findAll(target, { populate }))[0];

testSavedRecords({
  post: () => first(Post),
  comment: () => first(Comment),
  commentWithPost: () => first(Comment, ["post"]),
  country: () => first(Country),
  city: () => first(City),
  cityWithCountry: () => first(City, ["country"]),
  seat: () => first(Seat),
});

test("a Ref stands for its entity, loaded or not", async () => {
  const [comment, city] = [await first(Comment), await first(City)];
  expect(comment.post.isInitialized()).toBe(false);
  expectSaved(comment.post, POST);
  expectSaved(city.country, COUNTRY);
  expectSaved(ref(city), CITY);
  expectSaved(ref(await first(Seat)), SEAT);
  expect(polymorphicPath([comment.post, ref(comment)])).toBe("/posts/1/comments/2");
  expectHelper("postsPath", [{ post: comment.post }], "/posts?post=1");

  await comment.post.load();
  expectHelper("blogPostPath", [comment.post], "/blog/posts/hello");
});

test("a part of a composite key may be a relation", async () => {
  const visa = orm.em.fork().create(Visa, { country: "nz", year: 2030 });
  expectSaved(visa, { helper: "seatPath", path: "/seats/nz_2030", id: "seat_nz_2030" });
});

test("an entity is new until it has its key", async () => {
  const em = orm.em.fork();
  const post = em.create(Post, { secret: "hidden" });
  expectUnsaved(post, "/posts", "new_post");
  await em.flush();
  expect(polymorphicPath(post)).toBe("/posts/2");
});
