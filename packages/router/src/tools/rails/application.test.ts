import { expect, test } from "vitest";
import { importRuby, statusOf, tableOf } from "../../../test/import-ruby.ts";

const loopOver = (list: string): string => `${list}.each { |size| get "sizes/#{size}" }`;
const SIZES = ["sizes_s GET /sizes/s sizes#s", "sizes_m GET /sizes/m sizes#m"];

test.each([
  ["Shop::SIZES", "class Shop < Base; SIZES = %i[s m].freeze; end"],
  ["::Shop::SIZES", "module ::Shop; SMALL = [:s]; SIZES = SMALL | [:s, :m]; end"],
  ["Shop::SIZES.keys", "module Shop; SIZES = { s: 1, m: 2 }; end"],
  ["Shop::Shirt::SIZES", "module Shop; ALL = %w[s m l]; class Shirt; SIZES = ALL - %w[l]; end; end"],
  ["Shop.sizes", "module Shop; def self.sizes = %w[s m]; end"],
  ["Shop.sizes", "module Shop; def self.sizes; @sizes ||= %i[s m]; end; end"],
  ["Shop.sizes", "class Shop; def self.sizes; @@all ||= %i[s m].freeze; end; end"],
  ["Shop.sizes", "class Shop; class << self; def small = [:s]; def sizes = small + [:m]; end; end"],
  ["Shop.sizes", "module Shop; extend self; def sizes = [Fit::SMALL, :m]; end"],
  ["Shop.sizes", "module Shop; module_function; def sizes = %w[S M].map(&:downcase); end"],
  ["Shop::BigBag.sizes", ""],
])("a loop over %s is run: %s", async (list, shop) => {
  const { load, stubs } = await importRuby(loopOver(list), undefined, {
    shop,
    fit: "class Fit; SMALL = :s; end",
    "shop/big_bag": "class Shop::BigBag; def self.sizes = %w[s m]; end",
  });
  expect(tableOf(load())).toEqual(SIZES);
  expect(stubs).toMatchObject([{ kind: "note", file: expect.stringMatching(/^lib\/shop/) }]);
});

test.each([
  "def sizes = %w[s m]",
  "def self.sizes(all = false) = %w[s m]",
  "def self.sizes = Size.pluck(:name)",
  "def self.sizes = [:s, Size.largest]",
  "def self.sizes = sizes + [:m]",
  "def self.sizes; load_sizes; %w[s m]; end",
  "def self.sizes = @sizes",
  "def self.sizes = @sizes ||= []",
  "def self.added = @added ||= []; def self.sizes = [:s] + added",
  "def self.sizes; end",
  "def self.sizes = (1..10**9).to_a",
  "if big? then def self.sizes = %w[s m] end",
  "def self.sizes = @sizes ||= [:s]; def self.add(size) = sizes << size",
  "def self.sizes = @all ||= [:s]; def self.use(sizes) = @all = sizes",
  "class << self; attr_writer :sizes; def sizes = @sizes ||= [:s]; end",
  "ALL = %w[s]; ALL += %w[m] if big?; def self.sizes = ALL",
  "ALL = %w[s]; ALL.push('m'); def self.sizes = ALL",
  "def self.sizes = (",
])("what only a running application knows stays a stub: %s", async (inside) => {
  const { load } = await importRuby(`@sizes = [:l]\n${loopOver("Shop.sizes")}`, undefined, {
    shop: `class Shop\n${inside}\nend`,
  });
  expect(await statusOf(load(), "/sizes/todo_size")).toBe(403);
});

const SHOP = {
  shop: `module Shop
  SIZES = %w[s m]
  MODE = "open"
  OPEN = true
  TOKEN = "hunter2"
  def self.code = /\\A\\h+\\z/
  def self.slug = /[a-z]+/
end`,
};

test("a copied value is one constant, with a note of where it came from", async () => {
  const { code, block } = await importRuby(
    `${loopOver("Shop::SIZES")}\nget "a/:id", to: "a#b", id: Shop.slug\nget "c/:id", to: "c#d", id: Shop.slug`,
    undefined,
    SHOP,
  );
  expect(code).toContain('// lib/shop.rb:2: Shop::SIZES\nconst shopSizes = ["s", "m"];');
  expect(code.match(/const shopSlug = \/\[a-z\]\+\/;/g)).toHaveLength(1);
  expect(block).toContain("for (const size of shopSizes) {");
});

test("a copied RegExp constrains its segment", async () => {
  const routes = (await importRuby('get "a/:id", to: "a#b", id: Shop.code', undefined, SHOP)).load();
  expect([await statusOf(routes, "/a/1f"), await statusOf(routes, "/a/xy")]).toEqual([200, 404]);
});

test.each([
  'get "a/b" if Shop::OPEN',
  'get "a/b" unless Shop::MODE == "open"',
  'open = Shop::OPEN; get "a/b" if open',
  'open = Shop::MODE == "open"; get "a/b" if open',
  'mode = Shop::MODE; get "a/b" if mode == "open"',
  'case Shop::MODE when "open" then get "a/b" end',
])("the application's values decide no test: %s", async (ruby) => {
  expect(await statusOf((await importRuby(ruby, undefined, SHOP)).load(), "/a/b")).toBe(403);
});

test("a list that the route file changes stays a stub", async () => {
  const { load } = await importRuby(`Shop::SIZES << "l"\n${loopOver("Shop::SIZES")}`, undefined, SHOP);
  expect(await statusOf(load(), "/sizes/todo_size")).toBe(403);
});

test("a value that no route needs is not written", async () => {
  const { code } = await importRuby('get "a/b", constraints: Signed.new(Shop::TOKEN)', undefined, SHOP);
  expect(code).not.toContain("hunter2");
});
