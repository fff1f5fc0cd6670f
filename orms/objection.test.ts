import knex from "knex";
import { Model } from "objection";
import { afterAll, test } from "vitest";
import { expectUnsaved, SQL, testSavedRecords } from "./app.ts";

const database = knex({ client: "better-sqlite3", connection: { filename: ":memory:" }, useNullAsDefault: true });
afterAll(() => database.destroy());
for (const statement of SQL) await database.raw(statement);
Model.knex(database);

const belongsTo = (modelClass, from, to) => ({ relation: Model.BelongsToOneRelation, modelClass, join: { from, to } });
class Post extends Model {
  static tableName = "posts";
}
class Comment extends Model {
  static tableName = "comments";
  static relationMappings = { post: belongsTo(Post, "comments.postId", "posts.id") };
}
class Country extends Model {
  static tableName = "countries";
  static idColumn = "code";
}
class City extends Model {
  static tableName = "cities";
  static relationMappings = { country: belongsTo(Country, "cities.countryCode", "countries.code") };
}
class Seat extends Model {
  static tableName = "seats";
  static idColumn = ["aisle", "number"];
}

testSavedRecords({
  post: () => Post.query().first(),
  comment: () => Comment.query().first(),
  commentWithPost: () => Comment.query().withGraphFetched("post").first(),
  country: () => Country.query().first(),
  city: () => City.query().first(),
  cityWithCountry: () => City.query().withGraphFetched("country").first(),
  seat: () => Seat.query().first(),
});

test("a model is new until all of its key has a value", () => {
  expectUnsaved(Post.fromJson({ secret: "hidden" }), "/posts", "new_post");
  expectUnsaved(Country.fromJson({}), "/countries", "new_country");
  expectUnsaved(Seat.fromJson({ aisle: 7 }), "/seats", "new_seat");
});
