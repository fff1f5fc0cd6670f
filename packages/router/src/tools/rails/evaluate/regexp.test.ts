import { expect, test } from "vitest";
import { importRuby } from "../../../../test/import-ruby.ts";
import { translateRegExp, withoutAnchors } from "./regexp.ts";

const { raw } = String;

test.each([
  [raw`\A\d+\z`, "", /^\d+$/],
  [raw`\h{3}\H[\h_]`, "", /[0-9a-fA-F]{3}[^0-9a-fA-F][0-9a-fA-F_]/],
  [raw`[[:alpha:]][^[:space:][:digit:]]\p{Alnum}`, "", /[a-zA-Z][^\s0-9][a-zA-Z0-9]/],
  ["a b # a comment\n [ #] \\  (?# another )c", "x", /ab[ #] c/],
  ["a.b", "mi", /a.b/is],
  ["(?i)a", "", /a/i],
  ["(?m:.)(?x: a b )", "", /(?:[\s\S])(?:ab)/],
  [raw`a{,3}b{2}{1,2}c{2}?d{x}`, "", /a{0,3}(?:b{2}){1,2}(?:c{2})?d\{x\}/],
  [raw`[\w-.][]a][a[b-c]][a\-z][\%\/-]`, "", /[\w\-.][\]a][ab-c][a\-z][%/-]/],
  [raw`(?'n'a)\k<n>(?<!b)\_\@`, "", /(?<n>a)\k<n>(?<!b)_@/],
  [raw`\p{Greek}\p{L}\u{1F600}\-`, "", /\p{Script=Greek}\p{L}\u{1F600}-/u],
  ["a/\n\u2028", "", new RegExp(raw`a\/\u000a\u2028`)],
])("/%s/%s", (source, flags, expected) => {
  expect(translateRegExp(source, flags)?.regexp).toEqual(expected);
});

test.each(["(?>a)", "a++", "[a-z&&[^b]]", raw`\Ga`, raw`(a)\g<1>`, "a(?i:b)", "[[:^alpha:]]", raw`\p{Nope}`])(
  "/%s/ has no equal",
  (source) => expect(translateRegExp(source, "")).toBeUndefined(),
);

test.each([
  [raw`\Aa\z`, /a/],
  ["^a$|^b$", /a|b/],
  [raw`[$]\$`, /[$]\$/],
])("a segment's /%s/ loses its anchors", (source, expected) => {
  const pattern = translateRegExp(source, "");
  expect(pattern && withoutAnchors(pattern).regexp).toEqual(expected);
});

test.each([
  ["/#{WORD}-#{2}/", /(?:a|b)-2/],
  ['Regexp.union("a.b", "c")', /a\.b|c/],
  ['Regexp.new("\\\\d" + Regexp.escape("+"))', /\d\+/],
  ["%r{[^/]+}", /[^/]+/],
])("%s", async (ruby, expected) => {
  const { load } = await importRuby(`WORD = / a | b /x\nget ":id", to: "a#b", id: ${ruby}`);
  expect(load().list[0]?.constraints.id).toEqual(expected);
});
