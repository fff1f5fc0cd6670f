import { beforeAll, describe, expect, test } from "vitest";
import { importFile } from "../packages/router/test/import-ruby.ts";
import { type Comparison, compareWithRails, type RouteFile } from "./importer-compare.ts";
import { hasRails, ruby } from "./ruby.ts";

const draw = (lines: string, opener = "draw") => `Rails.application.routes.${opener} do\n${lines}\nend\n`;

/** Ruby that the importer models: it must give Rails' table, with no stub. */
const EXACT = [
  'def v1(&block) = scope("api/v1", as: "api", &block)\nv1 { resources :posts }',
  'def v1\nscope("api/v1", as: "api") { yield }\nend\nv1 do resources :posts end',
  'def v(n, &) = namespace("v#{n}", &)\nv(1) { v(2) { get "a/b" } }',
  'def twice\nyield "a"\nscope("x") { yield "b" }\nend\ntwice { |name| get "#{name}/c" }',
  'def pair = yield(%w[a b])\npair { |x, y| get "#{x}/#{y}" }',
  'def v1(&block) = scope("v1") { block.call; instance_eval(&block) }\nv1 { get "a/b" }',
  "def some(name, &block) = resources(name, &block)\nsome :posts\nsome(:tags) { get :x }",
  'def maybe\nget "a/b"\nyield if block_given?\nend\nmaybe\nscope("x") { maybe { get "c/d" } }',
  'def never; end\nnever { get "a/b" }\nget "c/d"',
  'def get_page(x) = get("pages/#{x}")\nwith_options(as: :z) { |m| get_page "a" }',
  'page = -> { get "a/b" }\nwith_options(as: :z) { page.call }',
  "resources :sms, :cookies, :caches, :bases, :campus, :my_sheep\nresource :foot\nresources :a, as: :slaves",
  'get "a/#{"cookies".singularize}"',
  'get "a/b", format: :json',
  'get "a{b}", to: "a#b"\nscope("{x}") { get "a/b" }',
  'namespace(:api, module: nil) { get "a/b" }',
  'concern(:c) { |options| resources :a, options }\nconcern :d, ->(m, o) { m.get "a/b", **o }\nconcerns :d, as: :y\nconcerns :c, as: :z',
  'x = "a"\nconcern(:c) { get "#{x}/b" }\nx = "c"\nconcerns :c',
  '[%w[a b c]].each { |x, *rest| get "#{x}/#{rest.join}" }',
  'get "a/b" if :a.upcase == "A"\nget "c/d" if "\\n".present?\nget "e/f"',
  'get "a/:ip", to: "a#b", ip: /\\d/\nconstraints(version: /\\d/) { scope(":version") { get "a/b" } }',
  'get "a/b", constraints: { subdomain: "api", port: 3000, protocol: "https://" }',
  'with_options(as: :z) { |m| m.get "a/b" }\nreturn if Rails.env.test?\nget "c/d"',

  // An empty name
  'concern(:p) { get "(page/:page)", action: :index, on: :collection, as: "" }\nnamespace(:n) { resources :posts, concerns: :p }',
  'resources(:posts) { get "x", on: :member, as: ""; get "y", on: :new, as: "" }\nresource(:me) { get "x", as: "" }',
  'resources(:posts) { get "x", as: "" }\nresources(:tags) { root "a#b", as: "" }',
  'post "a/b", as: ""\nscope(as: :n) { match "c/d", via: :all, as: "" }\nroot "a#b", as: ""',
  'namespace(:admin, as: "") { root "a#b"; resource :me; resources(:tags) { get :x, on: :member; collection { get :y } } }',
  'scope("x", as: "") { resources :posts }\nwith_options(as: "") { |m| m.get "a/b" }',
];

/** Ruby that it does not model: what Rails refuses must be refused, and what is no stub must be right. */
const ODD = [
  // Constraints on the request
  ...["client_ip: /10/", "x_forwarded_for: /10/", "made_up?: true", '"id" => /x/', "subdomain: :api"]
    .concat(["subdomain: [:api]", 'subdomain: ":t"', 'host: "Example.com"', 'protocol: "https"', 'port: ["3000"]'])
    .map((constraint) => `get "a/:id", to: "a#b", constraints: { ${constraint} }`),
  'scope(client_ip: /10/) { get "a/b" }',
  'constraints(uuid: /1/) { get "a/:uuid", to: "a#b"; get "c/d" }',
  "resources :a, param: :version, constraints: { version: /\\A1/ }, only: :index",
  'ActionDispatch::Request.define_method(:tier) { "free" }\nget "a/b", constraints: { tier: "paid" }',

  // Values that change out of sight
  ...[
    "other = o; other[:constraints] = App",
    "App.lock(o)",
    "locked = App.lock(o)",
    "def lock(x) = x[:constraints] = App\nlock(o)",
    "def lock(x) = x.update(App::OPTIONS)\ny = lock(o)",
    "lock = -> { o[:constraints] = App }; lock[]",
    "[o].each { |x| x.merge!(constraints: App) }",
    "o.tap { |x| x[:constraints] = App }",
    "all = { o: o }; all[:o][:constraints] = App",
    'get "c/d" if App.lock(o)',
    "def maybe = (yield if App.off?)\nmaybe { o = { constraints: App } }",
    "binding.local_variable_set(:o, App::OPTIONS.dup)",
    "o, _ = App::OPTIONS.dup, 1",
  ].map((change) => `o = {}\n${change}\nget "a/b", o`),
  'o = { to: "x#y" }\nget "a/b", o\nget "c/d", o',
  'x = +"a"; y = x; y << "z"; get "#{x}/b"',
  'xs = %w[a b]; xs.each(&:succ!); xs.each { |x| get "#{x}/b" }',
  'xs = %w[a b c]; xs.each { |x| get "#{x}/b"; xs.pop }',
  'xs = %w[a b]; ys = xs; ys.delete_if { true }; xs.each { |x| get "#{x}/b" }',

  // Assignments inside expressions, and under unknown conditions
  'on = true\nif (on = App.on?) then get "c/d" end\nget "a/b" if on',
  'on = true\nget "c/d", as: (on = nil)\nget "a/b" if on',
  'on = true\nApp.off? && (on = false)\nget "a/b" if on',
  'on = true\n/(?<on>x)/ =~ "y"\nget "a/b" if on',
  'ON = 1 if App.on?\nget "a/b" if defined?(ON)',
  'Object.const_set(:ON, false)\nON = true unless defined?(ON)\nget "a/b" if ON',
  'on = true\n[1].each { next if App.off?; on = false }\nget "a/b" unless on',
  'def page; end\nif App.on? then def page = get("a/b") end\npage',
  'concern(:c) { }\nif App.on? then concern(:c) { get "a/b" } end\nconcerns :c',
  'resources_path_names new: "neu" if App.on?\nresource :a',

  // Jumps and errors
  '%w[a b].each { |x| break unless App.on?; get "#{x}/b" }',
  '%w[a b].each { |x| get "#{x}/b"; break }',
  'for x in %w[a b] do get "#{x}/b"; break if App.off? end',
  "resources(:a) { break }",
  'def pages\n%w[a b].each { |x| return if x == "a"; get "#{x}/b" }\nget "c/d"\nend\npages',
  'def v1\nyield\nget "c/d"\nend\nv1 { break }',
  'begin; require "missing"; get "a/b"; rescue LoadError; end',
  'on = false\nbegin; Missing; on = true; rescue NameError; end\nget "a/b" if on',
  'scope "x" do Missing.new; get "a/b"; rescue NameError; end',
  'get "a/b", as: :n\nget "c/d", as: :n rescue nil',
  'catch(:done) { throw :done; get "a/b" }',

  // Expressions that read otherwise in JavaScript
  'get "a/b" if ENV["UNSET"]&.blank?',
  'get "a/b" if nil&.nil?',
  'ENV["SET"] = "1"\nget "a/b" unless ENV["SET"]',
  ...["1.0", "2**-1", "10**30", '"a/".split("/").last', "(1...3).last", '[[], "a"].join("-")', "[1..2].join"].map(
    (value) => `get "v#{${value}}", to: "a#b"`,
  ),
  '"a/".split("/").each { |x| get "x#{x}/b" }',
  '[*App.none].each { get "a/b" }',
  'def page(on = false) = (get "a/b" if on.nil?)\ndef two(a, b = nil) = page(b)\ntwo(*App.none, *[1, 2].shuffle)',
  '[[1, 2].shuffle].each { |_, hidden| get "a/b" unless hidden }',

  // Options that Rails sets against those of a scope
  ...["module: nil", "module: false", "as: nil", "path: false", "format: nil", "format: :json", "shallow: nil"]
    .concat(["shallow_prefix: nil", "action: :z", "to: :z", 'to: "#z"', 'shallowPath: "x"', "only: nil"])
    .concat(['path_names: { "new" => "neu" }'])
    .map(
      (option) =>
        `namespace(:n, format: true, shallow: true, only: %i[new show]) { scope(${option}) { resources(:a) { resources :b } } }`,
    ),
  'resources :posts, as: ""\nresource :me, as: ""',
  'namespace(:n) { mount App, at: "/b", as: "" }',
  'get "a/b", "c/d"',
  "resources :Posts, controller: :posts",
  ...["a\\\\b", "a(b|c)", "a*b"].map((path) => `get "${path}", to: "a#b"`),

  // Changes to Rails' own methods
  "def patch(*) end\nresources :a",
  'def get(*) end\nget "a/b"\nresources :c',
  'def match(path, options) = super(path, options.merge(App::OPTIONS))\nget "a/b"',
  'def self.get(*) end\nget "a/b"\nresources :c',
  'class << self; def get(*) end; end\nget "a/b"',
  'ActionDispatch::Routing::Mapper.define_method(:get) { |*| }\nget "a/b"',
  'define_singleton_method(:get) { |*| }\nget "a/b"',
  '@scope = @scope.new(blocks: [App])\nget "a/b"',
  'def redirect(*) = App\nget "a", to: redirect("/b")',

  // Blocks and mounts of the application
  'App.never { get "a/b" }',
  'mount App => "/"\nget "a/b"',
  'mount App => "/a"\nget "a/b"',
];

const FILES: RouteFile[] = [
  { ruby: draw('get "a", to: "late#b"', "append") + draw('get "a", to: "early#b", as: :early') },
  { ruby: draw('get "a/b"', "prepend") + draw('get "c/d"') },
  { ruby: draw('App.routes.draw { get "a/b" }\nget "c/d"') },
  { ruby: draw('scope("x") { draw :own }'), drawn: { own: draw('get "a/b"') } },
  { ruby: draw('def draw(name) = App.never\ndraw :own\nget "c/d"'), drawn: { own: 'get "a/b"' } },
];

describe.runIf(hasRails)("a route file, drawn by Action Pack and by the importer", () => {
  const files = [...[...EXACT, ...ODD].map((lines) => ({ ruby: draw(lines) })), ...FILES];
  let results: Comparison[];
  beforeAll(async () => {
    results = await compareWithRails(files);
  }, 300_000);

  test.each(EXACT.map((lines, index) => [lines, index] as const))("is the same: %j", (_, index) => {
    expect(results[index]).toMatchObject({ error: undefined, faults: [], stubCount: 0 });
  });

  test.each(files.map(({ ruby }, index) => [ruby.slice(25), index] as const).slice(EXACT.length))(
    "fails closed: %j",
    (_, index) => {
      expect(results[index]).toMatchObject({ error: undefined, faults: [] });
    },
  );

  test('under as: "", only the extra underscores of Rails\' names differ', async () => {
    const lines = 'namespace(:admin, as: "") { resources(:posts, only: :index) { resources :tags, only: :index } }';
    expect(await compareWithRails([{ ruby: draw(lines) }])).toEqual([
      {
        error: undefined,
        faults: ["Rails has no post_tags GET /admin/posts/:post_id/tags admin/tags#index"],
        stubCount: 1,
      },
    ]);
  });

  test("no method of the request passes for a segment, though another route has one of its name", async () => {
    const script = `request = ActionDispatch::Request
      puts request.public_instance_methods.grep(/\\A\\w+\\z/).select { request.instance_method(_1).arity.between?(-1, 0) }`;
    const names = ruby(["-ractive_support/all", "-raction_controller", "-e", script]).trim().split("\n");
    const others = names.filter((name) => !/^(host|subdomain|domain|protocol|port|format)$/.test(name));
    const lines = others.map(
      (name) => `get "a/:${name}", to: "a#b"\nget "b", to: "a#b", as: nil, constraints: { ${name}: /never/ }`,
    );
    const routes = (await importFile(draw(lines.join("\n"))))
      .load()
      .list.filter(({ pattern }) => pattern.startsWith("/b"));
    expect(others.length).toBeGreaterThan(100);
    expect(others.filter((_, index) => routes[index]?.predicates.length !== 1)).toEqual([]);
  });

  test("resources get Rails' names and controllers", async () => {
    const stems = `sm cookie cache base basis axis taxi testis crisis analysis thesis octopus virus campus bus status alias
      quiz ox oxen_cart mouse slice matrix index vertex tomato hero shoe movie hive drive wife half leaf safe chief datum
      media quota person salesman human child sex move zombie database series news fish my_fish money foot query day box`;
    const words = stems.split(/\s+/).flatMap((stem) => [stem, `${stem}s`, `${stem}es`, `${stem.slice(0, -1)}ies`]);
    const scoped = (method: string) =>
      words.map(
        (word, index) => `scope(as: :n${index}, path: :n${index}) { ${method} :${word}, only: %i[show create] }`,
      );
    const compared = await compareWithRails(
      ["resources", "resource"].map((one) => ({ ruby: draw(scoped(one).join("\n")), requests: [] })),
    );
    expect(compared).toMatchObject(Array(2).fill({ error: undefined, faults: [], stubCount: 0 }));
  });
});
