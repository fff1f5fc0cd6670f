import { expect, test } from "vitest";
import { drawRoutes } from "../index.ts";

test.each([
  [":id", /\p{L}+/u, "/gr%C3%BCn.json", "grün"],
  [":id", /\p{L}+/u, "/grün", "grün"],
  [":id", /\p{L}+/u, "/gr%C3%BCn1", undefined],
  [":id", /[a-z ]+/, "/a%20b", "a b"],
  [":id", /a%20b/, "/a%20b", "a b"],
  [":id", /[^/]+/, "/a%2Fb", "a/b"],
  [":id", /(?!x)\p{L}+/u, "/%C3%BCber", "über"],
  [":id", /(?!x)\p{L}+/u, "/%78%C3%BC", undefined],
  [":id-:page", /[\p{L}-]+/u, "/gr%C3%BCn-bl%C3%A4u-2", "grün-bläu"],
  [":id-:page", /\p{Emoji_Presentation}/u, "/%F0%9F%98%80-2", "😀"],
  ["*id/edit", /[\p{L}/]+/u, "/a/%C3%BC/edit", "a/ü"],
  [":id", ["en"], "/%65n", undefined],
])("%s under %o reads %s as %j", (pattern, id, path, expected) => {
  const routes = drawRoutes((r) => r.get(pattern, { to: "a#b", constraints: { id } }));
  expect(routes.recognize("GET", path)?.params.id).toBe(expected);
});
