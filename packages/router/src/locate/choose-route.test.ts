import { expect, test } from "vitest";
import { drawRoutes } from "../index.ts";
import { boundTableOf } from "../route-set/bound-table.ts";
import { chooserOf, MAX_CACHED } from "./choose-route.ts";
import { wordPart } from "./target.ts";

test("choices are kept, until words from outside have filled the cache", () => {
  const choose = chooserOf(boundTableOf(drawRoutes((r) => r.resources("posts"))).generator.compiled);
  const ofPosts = () => choose([wordPart("posts")], undefined);
  const first = ofPosts();
  expect(ofPosts()).toBe(first);
  for (let index = 0; index < MAX_CACHED; index++) choose([wordPart(`word${index}`)], undefined);
  expect(ofPosts()).not.toBe(first);
  expect(ofPosts()).toEqual(first);
});
