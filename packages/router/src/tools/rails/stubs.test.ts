import { expect, test } from "vitest";
import { importFile, importRuby, readSample, statusOf, tableOf } from "../../../test/import-ruby.ts";
import { createHandler } from "../../index.ts";
import { findUnreachable } from "../inspect/unreachable.ts";

test("what needs the application is marked, quoted and listed", async () => {
  const { code, stubs } = await importFile(readSample("stubs.rb"));
  await expect(code).toMatchFileSnapshot("../../../test/fixtures/rails/stubs.ts");
  const lines = [...new Set(stubs.map(({ line }) => line))];
  expect(lines).toEqual([4, 5, 9, 10, 13, 18, 21, 22, 23, 24, 26, 27, 28, 31, 34, 35, 38]);
});

test.each([
  ['authenticate(:user) { get "a/b" }', 403],
  ['authenticate(:user) { mount Jobs, at: "a" }', 403],
  ['authenticate(:user) { get "a/b", to: redirect("/") }', 403],
  ['Admin.only { get "a/b" }', 403],
  ['get "a/b" if Features.on?', 403],
  ['get "a/b" if Rails.env.test? || Features.on?', 403],
  ['if Features.on? then get "c/d" else get "a/b" end', 403],
  ['case Mode.current when :x then get "c/d" else get "a/b" end', 403],
  ['next unless Features.on?; get "a/b"', 403],
  ['if Features.on? then get "c/d"; next end; get "a/b"', 403],
  ['while Features.more? do get "a/b" end', 403],
  ['get "a/b", **Admin::OPTIONS', 403],
  ['get "a/b", Admin::OPTIONS', 403],
  ['with_options(Admin::OPTIONS) { get "a/b" }', 403],
  ["resources :a, only: Admin::ACTIONS", 403],
  ['match "a/b", via: Admin::VERBS', 403],
  ['options = { constraints: {} }; options[:constraints][:host] = "x"; get "a/b", options', 403],
  ['options = {}; options.update(Admin::OPTIONS); get "a/b", options', 403],
  ['options = {}; options[:constraints] = Admin if Features.on?; get "a/b", options', 403],
  ['get "a/b", anchor: 7', 403],
  ['begin; require "x"; get "a/b"; rescue LoadError; end', 403],
  ['[1].each { break unless Features.on?; get "a/b" }', 403],
  ['options = {}; other = options; other[:constraints] = Admin; get "a/b", options', 403],
  ['get "a/b", constraints: { client_ip: /./ }', 404],
  ['authenticated(:user) { get "a/b" }', 404],
  ['constraints(Admin) { get "a/b" }', 404],
  ['constraints(Admin.new) { namespace(:a) { get "b" } }', 404],
  ['admin = ->(request) { request.local? }; get "a/b", constraints: admin', 404],
  ['get "a/b", defaults: { locale: I18n.default_locale }', 403],
  ['with_options(constraints: Admin) { |admin| admin.get "a/b" }', 404],
  ['get "a/b", constraints: { subdomain: Admin::SUBDOMAIN }', 404],
  ['get "a/b", constraints: { host: "#{Admin::HOST}" }', 404],
  ['get "a/b", constraints: { user_agent: /./, format: "html" }', 404],
  ['constraints(remote_ip: "127.0.0.1") { get "a/b" }', 404],
  ['get "a/b", constraints: { xhr?: true }', 404],
  ['get "a/b", constraints: { path: /admin/ }', 404],
  ['get "a/:id", to: "a#b", id: Admin::ID', 404],
  ['get "a/:id", to: "a#b", id: /(?>b)/', 404],
  ['mount Jobs => "/a"', 501],
  ['get "a/b", to: Pages.action(:b)', 501],
  ['get "a/b", to: redirect { |params| params[:to] }', 501],
])("%s answers %i until it is written", async (ruby, status) => {
  const { load, stubs } = await importRuby(ruby);
  expect(load().list).not.toEqual([]);
  expect(await statusOf(load(), "/a/b")).toBe(status);
  expect(stubs.map(({ line }) => line)).toContain(2);
});

test("routes beside a stub, and in devise_scope, are served", async () => {
  const routes = (await importFile(readSample("stubs.rb"))).load();
  expect([await statusOf(routes, "/"), await statusOf(routes, "/enter")]).toEqual([200, 200]);
  expect(routes.recognize("GET", "/")?.params.controller).toBe("pages");
});

test("a placeholder is not served, as the real path may be a secret", async () => {
  const routes = (await importRuby('get ENV.fetch("SECRET"), to: "a#b", as: :secret')).load();
  expect(await statusOf(routes, routes.path("secret"))).toBe(403);
});

test("a direct block throws when it is called", async () => {
  const { helpers } = (await importRuby("direct(:cdn) { |file| Cdn.url(file) }")).load();
  expect(() => helpers.cdnUrl?.("a.png")).toThrow("not written yet");
});

test.each([
  "devise_for :users",
  "use_doorkeeper { controllers tokens: :mine }",
  "class Admin; def matches?(request) = true; end",
  "def unused = get('a/b')",
  "unused = Plugins.load_routes",
  "scope :a, &Admin.routes",
  "concern :a, Taggable.new",
  "resources :a, concerns: :missing",
  "get 'nowhere'",
  "get 'a/(b', to: 'c#d'",
  "member { get :a }",
  "Rails.env.test? && get('a/b')",
  "scope(:a) { direct(:b) { '/' } }",
  "scope(:a) { default_url_options host: 'b' }",
])("%s is not dropped in silence, and the file loads", async (ruby) => {
  const { code, stubs, load } = await importRuby(`${ruby}\nget "z/z"`);
  expect(stubs.map(({ line }) => line)).toContain(2);
  expect(code).toMatch(/TODO\(import\): (?!.*\.[jt]s:\d).*\n\s*\/\/ routes\.rb:2: /);
  expect(tableOf(load())).toContain("z_z GET /z/z z#z");
});

test("a name that both sides of an open choice use goes to the first", async () => {
  const { load, code } = await importRuby('if Features.on? then root "a#b" else root "c#d" end');
  expect(tableOf(load())).toEqual(["root GET / a#b", "- GET / c#d"]);
  expect(code).toContain('TODO(import): The name "root" is already taken. The route is drawn with no name.');
});

test("a call is also mended if only another NODE_ENV draws it", async () => {
  const { load } = await importRuby('get "nowhere" if Rails.env.staging?');
  expect(load({ NODE_ENV: "staging" }).list).toEqual([]);
});

test.each([
  ['get "a/b" if Rails.env.staging?', ["note"]],
  ['get "a/b" unless %w[test qa].include?(Rails.env)', ["note"]],
  ['case Rails.env when "test" then get "a/b" when "review" then get "c/d" end', ["note"]],
  ['get "a/b" if Rails.env.local? || ENV["STAGE"] == "staging" || ENV["RAILS_ENV"]', []],
])("only a NODE_ENV that Node apps rarely use is marked: %s", async (ruby, kinds) => {
  const { code, stubs } = await importRuby(ruby);
  expect(stubs.map(({ kind }) => kind)).toEqual(kinds);
  expect(code.includes("TODO(import): Node apps rarely set NODE_ENV")).toBe(kinds.length > 0);
});

test.each([
  "{ |a| [:b, a] }",
  "{ |a| a.big? ? [:b] : [:c] }",
  "{ |a, options| [:b, options.merge(id: a.id)] }",
  "{ |a, options| options[:id] = a.id; [:b, options] }",
  "{ [:b, _1] }",
])("a resolve block that reads its record is a stub: %s", async (block) => {
  expect((await importRuby(`resolve("A") ${block}`)).stubs).toMatchObject([{ kind: "helper" }]);
});

test("a verb that the file redefines is refused in its resources, and no other verb is", async () => {
  const routes = (await importRuby("def patch(*) end\nresources :a")).load();
  expect([await statusOf(routes, "/a/1", "PATCH"), await statusOf(routes, "/a/1", "PUT")]).toEqual([403, 200]);
});

test.each(["/", "/a"])("a mount at %s hides no later route", async (at) => {
  const { load, stubs } = await importRuby(`mount Blog::Engine => "${at}"\nget "a/b"`);
  expect([findUnreachable(load().list), await statusOf(load(), "/a/b"), stubs[0]?.line]).toEqual([[], 200, 2]);
});

test.each(["class Only; def initialize(scope) = @scope = scope; end", "devise_for :users", "Jobs.set(:a, PAGES)"])(
  "%s leaves later routes as they are",
  async (ruby) => {
    const { load } = await importRuby(`PAGES = "a/b"\n${ruby}\nget PAGES`);
    expect(await statusOf(load(), "/a/b")).toBe(200);
  },
);

test("an unknown block says that its paths may be wrong", async () => {
  expect((await importRuby('api_version(1) { get "a/b" }')).code).toContain("may also add to their paths");
});

test.each(['authenticate(:user) { get "a/b" }', 'get "a/b", constraints: Admin', 'mount Jobs => "/a"'])(
  "a handler's fallback gets what a stub stands in the way of: %s",
  async (ruby) => {
    const routes = (await importRuby(`${ruby}\nget ":x/:y", to: "a#b"`)).load();
    const controllers = { a: { b: () => new Response("here") } };
    const handle = createHandler(routes, { controllers, fallback: () => new Response("Rails") });
    expect(await (await handle(new Request("http://localhost/a/b"))).text()).toBe("Rails");
  },
);
