import { Emitter } from "@adonisjs/core/events";
import { AppFactory } from "@adonisjs/core/factories/app";
import { Logger } from "@adonisjs/core/logger";
import { Database } from "@adonisjs/lucid/database";
import { BaseModel, belongsTo, column } from "@adonisjs/lucid/orm";
import { afterAll, expect, test } from "vitest";
import { expectUnsaved, polymorphicPath, SQL, testSavedRecords } from "./app.ts";

const sqlite = { client: "better-sqlite3", connection: { filename: ":memory:" }, useNullAsDefault: true };
const emitter = new Emitter(new AppFactory().create(new URL(".", import.meta.url)));
const database = new Database({ connection: "sqlite", connections: { sqlite } }, new Logger({}), emitter);
afterAll(() => database.manager.closeAll());
for (const statement of SQL) await database.rawQuery(statement);
BaseModel.useAdapter(database.modelAdapter());

/** Applies what `@column()` would. The first column is the primary key. */
function addColumns(model, ...names) {
  for (const name of names) column({ isPrimary: name === names[0], columnName: name })(model.prototype, name);
}
class Post extends BaseModel {}
class Comment extends BaseModel {}
class City extends BaseModel {}
class Country extends BaseModel {
  static selfAssignPrimaryKey = true;
}
// Lucid has no composite keys.
class Seat extends BaseModel {
  toParam() {
    return `${this.aisle}_${this.number}`;
  }
}
addColumns(Post, "id", "title", "isNew", "secret");
addColumns(Comment, "id", "postId");
addColumns(Country, "code", "secret");
addColumns(City, "id", "countryCode");
addColumns(Seat, "aisle", "number", "secret");
belongsTo(() => Post)(Comment.prototype, "post");
belongsTo(() => Country)(City.prototype, "country");

testSavedRecords({
  post: () => Post.first(),
  comment: () => Comment.first(),
  commentWithPost: () => Comment.query().preload("post").first(),
  country: () => Country.first(),
  city: () => City.first(),
  cityWithCountry: () => City.query().preload("country").first(),
  seat: () => Seat.first(),
});

test("a model is new until it is saved, though it has its key", async () => {
  const country = new Country().fill({ code: "pe" });
  expectUnsaved(country, "/countries", "new_country");
  expect([polymorphicPath(Country), polymorphicPath(await country.save())]).toEqual(["/countries", "/countries/pe"]);
});
