import { expect, test } from "vitest";
import { createInflector } from "./english.ts";

const { pluralize, singularize, underscore, camelize, humanize } = createInflector();

test.each([
  ["-ie", "movie movies smoothie smoothies tie ties story stories"],
  ["-ve", "archive archives valve valves drive drives knife knives bookshelf bookshelves roof roofs"],
  ["-che", "cache caches niche niches headache headaches batch batches coach coaches"],
  ["-oe", "horseshoe horseshoes canoe canoes hero heroes photo photos"],
  ["-us", "campus campuses status statuses cactus cacti warehouse warehouses menu menus"],
  ["-sis", "diagnosis diagnoses hypothesis hypotheses database databases license licenses"],
  ["-ex and -ix", "index indices vortex vortices matrix matrices invoice invoices tax taxes"],
  ["-i", "taxi taxis wiki wikis emoji emojis"],
  ["a change of vowel", "salesman salesmen human humans person people child children"],
  ["a digit", "mp3 mp3s MP3 MP3s form_1099 form_1099s"],
  ["a compound", "line_item line_items sales_person sales_people BlogPost BlogPosts"],
])("inflects words in %s both ways, and twice as once", (_, words) => {
  for (const [, one, many] of words.matchAll(/(\w+) (\w+)/g)) {
    expect([pluralize(one), pluralize(many), singularize(many), singularize(one)]).toEqual([many, many, one, one]);
  }
});

test("changes case", () => {
  expect(["HTMLPage", "S3Object", "Blog::Post"].map(underscore)).toEqual(["html_page", "s3_object", "blog/post"]);
  expect(["edit_post", "_a_b", "v_1", "a__b"].map(camelize)).toEqual(["editPost", "_aB", "v1", "a_B"]);
  expect(["line_item", "author_id"].map(humanize)).toEqual(["Line item", "Author"]);
});

test("keeps one set's inflections from another's", () => {
  expect(createInflector({ irregular: { cow: "kine" } }).pluralize("cow")).toBe("kine");
  expect(pluralize("cow")).toBe("cows");
});
