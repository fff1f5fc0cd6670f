import { model } from "switchyard/polymorphic";
import { DataSource, EntitySchema } from "typeorm";
import { afterAll, expect, test } from "vitest";
import { expectSaved, expectUnsaved, polymorphicPath, SEAT, SQL, testSavedRecords } from "./app.ts";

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

const [text, integer] = [{ type: "text" }, { type: "integer" }];
const id = { ...integer, primary: true };
const belongsTo = (target, name) => ({ type: "many-to-one", target, joinColumn: { name } });
const entity = (target, tableName, columns, relations) =>
  new EntitySchema({ name: target.name, target, tableName, columns, relations });
const countryColumns = { code: { ...text, primary: true }, secret: text };
const seatColumns = { aisle: id, number: id, secret: text };

const source = await new DataSource({
  type: "sqljs",
  entities: [
    entity(Post, "posts", { id: { ...id, generated: true }, title: text, isNew: { type: "boolean" }, secret: text }),
    entity(Comment, "comments", { id, postId: integer }, { post: belongsTo("Post", "postId") }),
    entity(Country, "countries", countryColumns),
    entity(City, "cities", { id, countryCode: text }, { country: belongsTo("Country", "countryCode") }),
    entity(Seat, "seats", seatColumns),
    new EntitySchema({ name: "PlainCountry", tableName: "countries", columns: countryColumns }),
    new EntitySchema({ name: "PlainSeat", tableName: "seats", columns: seatColumns }),
  ],
}).initialize();
afterAll(() => source.destroy());
for (const statement of SQL) await source.query(statement);
const first = async (target, relations) => (await source.manager.find(target, { relations }))[0];

testSavedRecords({
  post: () => first(Post),
  comment: () => first(Comment),
  commentWithPost: () => first(Comment, { post: true }),
  country: () => first(Country),
  city: () => first(City),
  cityWithCountry: () => first(City, { country: true }),
  seat: () => first(Seat),
});

test("an entity is new until all of its key has a value", async () => {
  const post = source.manager.create(Post, { secret: "hidden" });
  expectUnsaved(post, "/posts", "new_post");
  expectUnsaved(source.manager.create(Seat, { aisle: 7 }), "/seats", "new_seat");
  expect(polymorphicPath(await source.manager.save(post))).toBe("/posts/2");
});

test("the plain rows of a schema with no class go by a resource's param, or by primaryKey", async () => {
  expect(polymorphicPath(["atlas", model("Country", await first("PlainCountry"))])).toBe("/atlas/countries/nz");
  expectSaved(model("Seat", await first("PlainSeat"), { primaryKey: ["aisle", "number"] }), SEAT);
});

test("save gives an entity only if it was given one", async () => {
  const repo = source.getRepository(Post);
  const plain = await repo.save({ title: "Plain" });
  expect(() => polymorphicPath(plain)).toThrow(expect.objectContaining({ code: "unknown_model" }));
  expect(polymorphicPath(model("Post", plain))).toBe(`/posts/${plain.id}`);
  expect(polymorphicPath(await repo.save(repo.create({ title: "Entity" })))).toBe(`/posts/${plain.id + 1}`);
});
