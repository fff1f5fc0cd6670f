import { DataTypes, Model, Sequelize } from "sequelize";
import sqlite3 from "sql.js-as-sqlite3";
import { afterAll, expect, test } from "vitest";
import { expectUnsaved, polymorphicPath, SQL, testSavedRecords } from "./app.ts";

const sequelize = new Sequelize({
  dialect: "sqlite",
  dialectModule: sqlite3,
  logging: false,
  define: { timestamps: false },
});
afterAll(() => sequelize.close());
for (const statement of SQL) await sequelize.query(statement);

const { BOOLEAN, INTEGER, STRING } = DataTypes;
const key = (type) => ({ type, primaryKey: true });
const Post = sequelize.define("Post", { title: STRING, isNew: BOOLEAN, secret: STRING });
const Country = sequelize.define("Country", { code: key(STRING), secret: STRING });
const City = sequelize.define("City", {});
const Seat = sequelize.define("seat", { aisle: key(INTEGER), number: key(INTEGER), secret: STRING });
class Comment extends Model {}
Comment.init({}, { sequelize }).belongsTo(Post, { foreignKey: { name: "PostId", field: "postId" } });
City.belongsTo(Country, { foreignKey: { name: "CountryCode", field: "countryCode" } });

testSavedRecords({
  post: () => Post.findOne(),
  comment: () => Comment.findOne(),
  commentWithPost: () => Comment.findOne({ include: Post }),
  country: () => Country.findOne(),
  city: () => City.findOne(),
  cityWithCountry: () => City.findOne({ include: Country }),
  seat: () => Seat.findOne(),
});

test("a built record is new until it is saved, though it has its key", async () => {
  const country = Country.build({ code: "pe" });
  expectUnsaved(country, "/countries", "new_country");
  expectUnsaved(Comment.build({ PostId: 1 }), "/posts/1/comments", "new_comment");
  expect([polymorphicPath(Country), polymorphicPath(await country.save())]).toEqual(["/countries", "/countries/pe"]);
});
