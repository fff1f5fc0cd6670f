import { describe, expect, test } from "vitest";
import { importFile, importRuby, readSample, tableOf } from "../../../test/import-ruby.ts";

describe("a whole file", () => {
  const importSample = () => importFile(readSample("routes.rb"), { admin: readSample("routes/admin.rb") });

  test("reads as a person would have written it", async () => {
    await expect((await importSample()).code).toMatchFileSnapshot("../../../test/fixtures/rails/routes.ts");
  });

  // routes.txt is the table that Action Pack 6.1 draws from the same file in production.
  test("gives Rails' table, in Rails' order", async () => {
    const { load, routeCount, stubs } = await importSample();
    const expected = readSample("routes.txt").trimEnd().split("\n");
    expect(tableOf(load())).toEqual(expected);
    expect([routeCount, stubs]).toEqual([expected.length, []]);
  });

  test.each([
    "Shop::Application.routes.draw do\n  get 'a/b'\nend",
    "Blog::Engine.routes.draw { get 'a/b' }",
    "Rails.application.routes.append do\n  get 'a/b'\nend",
    "ActionController::Routing::Routes.draw do |map|\n  map.get 'a/b'\nend",
    "module Blog\n  Engine.routes.draw { get 'a/b' }\nend",
    "get 'a/b'",
  ])("may start with any header: %j", async (ruby) => {
    expect((await importFile(ruby)).block).toBe('r.get("a/b");');
  });

  test("may draw nothing", async () => {
    expect((await importRuby("")).load().list).toEqual([]);
  });

  test.each(["", '{ "routes": ["a"] }', "class Post < Base\n  has_many :tags\nend", 'get("/") { "hello" }'])(
    "is refused if it is no route file: %j",
    async (ruby) => {
      await expect(importFile(ruby)).rejects.toMatchObject({
        code: "invalid_ruby",
        message: expect.stringContaining("routes.draw"),
      });
    },
  );

  test("gets Rails' inflections where Switchyard's differ", async () => {
    const { code, load } = await importRuby("resources :sms, :posts, only: %i[index show]");
    expect(code).toContain('drawRoutes({ inflections: { irregular: [["sm", "sms"]] } }, (r) => {');
    expect(load().list.map(({ name }) => name)).toEqual(["sms", "sm", "posts", "post"]);
  });
});

describe("the DSL", () => {
  test.each([
    ['get "a" => "b#c", :as => :d', 'r.get("a", { to: "b#c", as: "d" });'],
    ['get "a" => "pages", action: :b', 'r.get("a", { controller: "pages", action: "b" });'],
    ['get :b, "a", to: "c#d"', 'r.get("a", { to: "c#d" });\nr.get("b", { to: "c#d" });'],
    ['get "a/b", via: :all', 'r.get("a/b");'],
    ['match "a" => "b#c"', 'r.match("a", { to: "b#c", via: "all" });'],
    ['connect "a/b"', 'r.match("a/b", { via: ["get", "connect"] });'],
    ['get "{a}", to: "b#c"', String.raw`r.get("\\{a\\}", { to: "b#c" });`],
    ['get "a/b", module: "c", onyl: 1', 'r.get("a/b", { defaults: { module: "c", onyl: 1 } });'],
    ['get "a/b", constraints: { format: nil }', 'r.get("a/b", { constraints: { format: [] } });'],
    ['get "a/:ip", to: "b#c", ip: /\\A\\d+\\z/', 'r.get("a/:ip", { to: "b#c", ip: /\\d+/ });'],
    [
      'get "a", to: redirect(path: "/b", status: :found)',
      'r.get("a", { to: redirect({ path: "/b" }, { status: 302 }) });',
    ],
    ["root controller: :a, action: :b", 'r.root({ controller: "a", action: "b" });'],
    ["resources :a, only: :none, shallow_path: :s", 'r.resources("a", { only: [], shallowPath: "s" });'],
    ['resources_path_names new: "neu"', 'r.resourcesPathNames({ new: "neu" });'],
    ['resolve("A", trailing_slash: true) { [:a] }', 'r.resolve("A", { trailingSlash: true }, () => ["a"]);'],
    ['resolve("A") { [:admin, :a] }', 'r.resolve("A", ["admin", "a"]);'],
    ['resolve("A") { |_record| :a }', 'r.resolve("A", ["a"]);'],
    ['resolve("A", anchor: "b") { |_, options| [:a, options] }', 'r.resolve("A", { anchor: "b" }, ["a"]);'],
    ['resolve("A") { "/a" }', 'r.resolve("A", () => "/a");'],
    ["scope { }", "r.scope({}, () => {});"],
    ['controller(:a, path: "b") { get :c }', 'r.scope({ path: "b", controller: "a" }, () => {\n  r.get("c");\n});'],
    ['send :post, "a/b"', 'r.post("a/b");'],
    ['get "a/b", format: :json', 'r.get("a/b");'],
    ['def v1(&block) = scope("v1", &block)\nv1 { get "a/b" }', 'r.scope("v1", () => {\n  r.get("a/b");\n});'],
  ])("%s", async (ruby, expected) => {
    const { block, stubs } = await importRuby(ruby);
    expect([block, stubs]).toEqual([expected, []]);
  });

  test("a symbol is an action, and a string a path", async () => {
    const { load } = await importRuby(`resources :posts, only: [] do
      collection { get :index; get "index"; get :folder, path: "in/*id", action: :list }
    end`);
    expect(tableOf(load())).toEqual([
      "posts GET /posts posts#index",
      "- GET /posts/index posts#index",
      "folder_posts GET /posts/in/*id posts#list",
    ]);
  });

  test("with_options reaches nested calls, and merges hashes", async () => {
    const { block } = await importRuby(
      `with_options(defaults: { a: 1 }) { scope("x") { get "b/c", defaults: { d: 2 } } }`,
    );
    expect(block).toContain('r.get("b/c", { defaults: { a: 1, d: 2 } });');
  });

  test("a concern that reads its options is written out at each use", async () => {
    const { load, stubs } = await importRuby(`
      concern(:listed) { |options| get options.fetch(:as, :list), on: :collection }
      resources(:a, only: []) { concerns :listed, as: :all }
      resources :b, only: [], concerns: :listed`);
    expect([tableOf(load()), stubs]).toEqual([["all_a_index GET /a/all a#all", "list_b_index GET /b/list b#list"], []]);
  });

  test("default_url_options becomes a setting", async () => {
    const { load } = await importRuby('default_url_options host: "example.com", trailing_slash: true\nget "a/b"');
    expect(load().url("a_b")).toBe("http://example.com/a/b/");
  });

  test("draw takes nested names, and stubs a file that is missing or draws itself", async () => {
    const drawn = { api: 'namespace(:api) { draw "api/v1" }\ndraw :api', "api/v1": 'get "a/b"\ndraw :gone' };
    const { load, stubs } = await importRuby("draw :api", drawn);
    expect(tableOf(load())).toEqual(["api_a_b GET /api/a/b api/a#b"]);
    expect(stubs.map(({ file, line }) => `${file}:${line}`).sort()).toEqual(["routes/api.rb:2", "routes/api/v1.rb:2"]);
  });
});

describe('as: ""', () => {
  test("gives a page route its collection's name", async () => {
    const { load, stubs } = await importRuby(`
      concern(:paged) { get "(page/:page)", action: :index, on: :collection, as: "" }
      resources :posts, only: :index, concerns: :paged`);
    expect([load().path("posts", { page: 2 }), stubs]).toEqual(["/posts/page/2", []]);
  });

  test.each([
    ['namespace(:admin, as: "") { resources(:a, only: []) { resources :b, only: :show } }', "a_b"],
    ['namespace(:api) { namespace(:v1, as: "") { resource :me, only: :show } }', "api_me"],
  ])("has a note, and no guard, where Rails adds an underscore: %s", async (ruby, name) => {
    const { load, stubs } = await importRuby(ruby);
    expect(load().list).toMatchObject([{ name, middleware: [] }]);
    expect(stubs).toMatchObject([{ kind: "note", ruby: expect.stringContaining('as: ""') }]);
  });
});

describe("Ruby around the DSL", () => {
  test.each([
    ['3.times { |n| get "a#{n}" }', "/a0 /a1 /a2"],
    ['(1...3).each { get "a#{_1}" }', "/a1 /a2"],
    ["%w[a b].each { get it }", "/a /b"],
    ["for x in %i[a b] do get x end", "/a /b"],
    ['[[:a, :b], [:c, :d]].each { |x, y| get "#{x}-#{y}" }', "/a-b /c-d"],
    ['{ a: %w[b c] }.each { |x, ys| ys.each { |y| get "#{x}-#{y}" } }', "/a-b /a-c"],
    ['(%i[a_b c] - [:c]).map(&:to_s).each { |x| get x.dasherize + "s" }', "/a-bs"],
    ['%w[a b c].each { |x| next if x == "b"; get x }', "/a /c"],
    ['%w[a b].each { |x| case x when "a" then get "one" else get "two" end }', "/one /two"],
    ['last = "z"; %w[a b].each { |x| get "#{last}#{x}"; last = x }', "/za /ab"],
    ['scope("s") { LATE = "a" }; get LATE', "/a"],
    ['A = "a" unless defined?(A); get A', "/a"],
    ['r = "a"; options = "b"; default = "c"; get r + options + default', "/abc"],
    ['pages = -> { get "a" }; scope("x", &pages); pages.call', "/x/a /a"],
    ['def page(x, y = "b", z: "c") = get("#{x}#{y}#{z}")\npage "a"; page "a", "x", z: "y"', "/abc /axy"],
    ['get "a" if false; get "b" unless nil', "/b"],
  ])("%s", async (ruby, paths) => {
    const { load, stubs } = await importRuby(`scope(to: "c#a", format: false) do\n${ruby}\nend`);
    expect([load().list.map((route) => route.pattern), stubs]).toEqual([paths.split(" "), []]);
  });

  test("a loop stays a loop only if its passes read the same", async () => {
    const same = await importRuby('KINDS = %w[a b]\nKINDS.each { |kind| get "x/#{kind}" }');
    expect(same.block).toMatch(/^const KINDS = \["a", "b"\];\nfor \(const kind of KINDS\) \{\n/);
    const different = await importRuby('%w[a b].each { |kind| big = kind.upcase; get big, to: "x#y" }');
    expect(different.block).toBe('r.get("A", { to: "x#y" });\nr.get("B", { to: "x#y" });');
  });

  test.each([
    ["if Rails.env.development?", "development"],
    ["unless Rails.env.production?", "development test"],
    ["if Rails.env.local?", "development test"],
    ['if Rails.env == "test" || Rails.env.production?', "test production"],
    ["if %w[test staging].include?(Rails.env)", "test"],
    ['if !Rails.env.in?(%w[test production]) && ENV["OFF"].nil?', "development"],
    ['if (Rails.env.test? or Rails.env.development?) and ENV["ON"] == "1"', "development test"],
    ['if ENV["ON"].present?', "development test production"],
    ['case Rails.env when "test" then nil when "production" then get "x/y" else', "development"],
    ["begin; next unless Rails.env.test?\n", "test"],
  ])("%s", async (opening, modes) => {
    const { load } = await importRuby(`${opening}\nget "a/b"\nend`);
    const drawsIn = (NODE_ENV: string) => load({ NODE_ENV, ON: "1" }).recognize("GET", "/a/b");
    expect(["development", "test", "production"].filter(drawsIn).join(" ")).toBe(modes);
  });

  test("no comment is lost", async () => {
    const { code } = await importFile(`# one
=begin
two
=end
Rails.application.routes.draw do # three
  get "a/b", # four
    as: :c # five
  if Rails.env.test? # six
    get "d/e"
  else
    # seven
  end
  scope "f" do
    # eight
  end
  # nine
end # ten`);
    expect(code.match(/(?<=\/\/ )\w+/g)?.join(" ")).toBe("one two three four five six seven eight nine ten");
  });
});

describe("text stays text", () => {
  const TEXTS = [
    '"); throw 1; //',
    `\`\${process.exit()}\``,
    "\\",
    "\\`$\\{",
    "a\nb\u2028c\u202e",
    "*/ </script>",
    "é😀",
  ];
  const toRuby = (text: string) => `'${text.replace(/['\\]/g, "\\$&")}'`;

  test.each(TEXTS)("%j", async (text) => {
    const ruby = toRuby(text);
    const { load } = await importRuby(`x = "-"
      get "a/b", defaults: { plain: ${ruby}, joined: x + ${ruby}, ${ruby} => 1, __proto__: 2 }
      # ${text.replace("\n", "")} throw 2
      unknown ${ruby}, "throw 3"
      get "c/d", constraints: -> { ${ruby} }`);
    const { plain, joined, ...others } = load().list[0]?.defaults ?? {};
    expect([plain, joined, others[text]]).toEqual([text, `-${text}`, 1]);
  });

  test("a comment gives no order to the compiler", async () => {
    const { code } = await importRuby('# @ts-nocheck\n#/ <reference path="x" />\n## sourceMappingURL=x\n');
    expect(code).not.toMatch(/^\s*\/\/(\s*@ts-|\/|#)/m);
  });
});

describe("refusals", () => {
  test("a syntax error gives its line", async () => {
    await expect(importRuby('get "a/b"\nget "c", to: )\n')).rejects.toMatchObject({
      code: "invalid_ruby",
      message: expect.stringMatching(/^routes\.rb:3: Syntax error: /),
    });
  });

  test.each([
    '(1..10**12).each { |n| get "a/b#{n}" }',
    '200.times { |a| 200.times { |b| get "a#{a}/b#{b}" } }',
    "1000.times { 1000.times { 1000.times { } } }",
    `x = "ab"; ${"x = x + x; ".repeat(40)}`,
    `x = [1]; ${"x = [x, x]; ".repeat(40)}`,
    "concern(:a) { resources :b; concerns :a; concerns :a }; concerns :a",
  ])("too much work: %s", async (ruby) => {
    await expect(importRuby(ruby)).rejects.toMatchObject({
      code: "import_too_large",
      details: { source: { line: 2 } },
    });
  });

  test.each(["def a = a\na", `${"scope { ".repeat(100)}${"}".repeat(100)}`, `x = 1${" + 1".repeat(20_000)}`])(
    "too deep: case %#",
    async (ruby) => {
      await expect(importRuby(ruby)).rejects.toMatchObject({ code: "too_deep" });
    },
  );
});
