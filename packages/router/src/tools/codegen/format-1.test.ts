// test/fixtures/format-1.ts stands for the files that apps have checked in. Never edit it, and never generate it again.
import { expect, test } from "vitest";
import * as stored from "../../../test/fixtures/format-1.ts";

test("a file of format 1 gives the URLs that it always gave", () => {
  expect(stored.rootPath()).toBe("/?region=eu");
  expect(stored.postsPath({ format: "json", page: 2, region: null })).toBe("/posts.json?page=2");
  expect(stored.postUrl({ id: 1 }, { anchor: "top", region: null })).toBe("http://example.com/posts/1#top");
  expect(stored.postCommentPath({ id: 2, post: { id: 1 } }, { region: null })).toBe("/posts/1/comments/2");
  expect(stored.articlePath({ id: 1, slug: "a b" }, { region: null })).toBe("/articles/a%20b");
  expect(stored.pagePath("de", 1, { region: null })).toBe("/de/pages/1");
  expect(stored.shopPath(1)).toBe("/eu/shops/1");
  expect(stored.filePath(["a", "b.txt"], { region: null })).toBe("/files/a/b.txt");
});

test("a file of format 1 refuses what it always refused", () => {
  expect(() => stored.postPath("one")).toThrow(expect.objectContaining({ code: "broken_constraint" }));
  expect(() => stored.articlePath("")).toThrow(expect.objectContaining({ code: "missing_keys" }));
  expect(() => stored.filePath("../a")).toThrow(expect.objectContaining({ code: "invalid_value" }));
});
