import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { BuiltRouter, routeFile } from "../../../../test/cli-app.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

const blog = router.createApp({
  "routes.ts": routeFile(
    'r.resources("posts", { only: ["index", "show"], constraints: { id: /\\d+/ } });',
    'r.match("ping", { to: "health#ping", via: "all", as: null });',
  ),
});

describe.concurrent("routes", () => {
  test("prints the columns of rails routes", async () => {
    expect((await blog.run(["routes"])).stdout.split("\n")).toEqual([
      "Prefix Verb URI Pattern          Controller#Action",
      " posts GET  /posts(.:format)     posts#index",
      "  post GET  /posts/:id(.:format) posts#show { id: /\\d+/ }",
      "            /ping(.:format)      health#ping",
      "",
    ]);
  });

  test("-g, -c and -E combine", async () => {
    expect((await blog.run(["routes", "-E", "-c", "posts", "-g", "/posts/1"])).stdout.split("\n").slice(1)).toEqual([
      "Prefix            | post",
      "Helper            | postPath",
      "Verb              | GET",
      "URI               | /posts/:id(.:format)",
      "Controller#Action | posts#show { id: /\\d+/ }",
      "Source Location   | routes.ts:3",
      "",
    ]);
  });

  test("says so when a filter leaves nothing", async () => {
    expect(await blog.run(["routes", "-c", "tags"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No routes"),
    });
  });

  // Scripts rely on all of this. A field may be added, but none of these may change.
  test("--json keeps format 1", async () => {
    expect(JSON.parse((await blog.run(["routes", "--json"])).stdout)).toMatchObject({
      version: 1,
      routes: [
        { name: "posts" },
        {
          name: "post",
          helper: "postPath",
          verbs: ["GET"],
          pattern: "/posts/:id(.:format)",
          kind: "action",
          endpoint: "posts#show",
          defaults: { controller: "posts", action: "show" },
          constraints: { id: "/\\d+/" },
          predicates: 0,
          source: { file: "routes.ts", line: 3 },
        },
        { name: null, helper: null, verbs: [] },
      ],
    });
  });
});

describe.concurrent("recognize", () => {
  test("shows the match and its params", async () => {
    const { status, stdout } = await blog.run(["recognize", "get", "https://example.com/posts/1.json"]);
    expect(status).toBe(0);
    expect(stdout).toContain('{ controller: "posts", action: "show", id: "1", format: "json" }');
    expect(stdout).toContain("routes.ts:3");
  });

  test("explains a miss, and exits with 1", async () => {
    const { status, stdout } = await blog.run(["recognize", "GET", "/posts/one"]);
    expect(status).toBe(1);
    expect(stdout).toContain('posts#show (routes.ts:3)\n    :id must match /\\d+/, not "one"');
  });
});

describe.concurrent("check", () => {
  test("passes a sound table", async () => {
    expect(await blog.run(["check"])).toEqual({ status: 0, stdout: "0 problems in 3 routes.\n", stderr: "" });
  });

  test("gives both lines for an unreachable route, and exits with 1", async () => {
    const app = router.createApp({
      "routes.ts": routeFile(
        'r.resources("posts", { shallow: true }, () => r.resources("comments"));',
        'r.get("comments/all", { to: "comments#all" });',
      ),
    });
    const { status, stdout } = await app.run(["check"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/comments#all \(routes.ts:4\)\n +hidden by: .*comments#show \(routes.ts:3\)\n\n1 problem/);
  });

  test.each(["export default", "export const controllers =", "export"])(
    "--controllers reads `%s { … }`",
    async (start) => {
      const endpoints = "posts#mark_read posts#shw tags#index tags#field tags#edit picky#any users#index".split(" ");
      const app = router.createApp({
        "routes.ts": routeFile(
          ...endpoints.map((to, index) => `r.get("p${index}", { to: "${to}" });`),
          'r.get("x/:controller/:action");',
        ),
        "controllers.ts": `const posts = { markRead() {}, show() {} };
        class Base { index() {} }
        class tags extends Base { field = () => {}; }
        class picky { constructor() { throw new Error("No session"); } }
        ${start} { posts, tags, picky };`,
      });
      const { status, stdout } = await app.run(["check", "--controllers", "controllers.ts"]);
      expect(status).toBe(1);
      expect(stdout.match(/(?<=\n {2}).*/g)).toEqual([
        'The controller "posts" has no action "shw". Did you mean "show"?',
        'The controller "tags" has no action "edit".',
        'There is no controller "users".',
      ]);
    },
  );
});

describe.concurrent("a site with formats, translations, tenants, mounts and middleware", () => {
  const site = router.createApp({
    "routes.ts": `import { drawRoutes } from "@switchyard/router";
      const forum = drawRoutes((r) => {
        r.use("member", () => r.resources("topics", { only: "show" }));
      });
      export default drawRoutes({ formats: ["json"] }, (r) => {
        r.resources("tags", { only: "show" });
        r.localized({ en: {}, de: { posts: "beiträge" } }, () => r.resources("posts", { only: "show" }));
        r.constraints({ subdomain: ":tenant" }, () => r.resource("dashboard", { only: "show" }));
        r.use("auth", () => r.mount(forum, { at: "/:team/forum", as: "forum" }));
        r.get(":team/forum/rules", { to: "pages#rules" });
        r.page("about", { as: "about" });
      });`,
    "controllers.ts": `const show = { show() {} };
      export const controllers = { tags: show, posts: show, dashboards: show, pages: { rules() {} } };
      export const middleware = { auth() {} };`,
  });

  test.each([
    ["/tags/node.js", '{ controller: "tags", action: "show", id: "node.js" }'],
    ["/tags/v1.2.json", 'id: "v1.2", format: "json"'],
    ["/de/beiträge/1", /^GET \/de\/beiträge\/:id.*locale: "de"/s],
    ["https://acme.example.com/dashboard", 'tenant: "acme"'],
    ["/red/forum/rules", "pages#rules"],
    ["/about", "→ page"],
  ])("recognize GET %s", async (url, shown) => {
    const { status, stdout } = await site.run(["recognize", "GET", url]);
    expect(stdout).toMatch(shown);
    expect(status).toBe(0);
  });

  test("recognize follows a mount, and shows the middleware on the way", async () => {
    expect((await site.run(["recognize", "GET", "/red/forum/topics/1"])).stdout.split("\n")).toEqual([
      "GET /:team/forum/topics/:id(.:format) → topics#show",
      '  Params      { team: "red", controller: "topics", action: "show", id: "1" }',
      '  Name        forum.topic (mounted("forum").helpers.topicPath)',
      "  Middleware  auth, member",
      "  Source      routes.ts:3",
      "",
    ]);
  });

  test.each(["GET /red/forum/nothing", "GET /de/posts/1", "GET https://example.com/dashboard", "TRACE /tags/1"])(
    "recognize %s is a miss",
    async (request) => {
      expect(await site.run(["recognize", ...request.split(" ")])).toMatchObject({
        status: 1,
        stdout: expect.stringContaining(`No route matches ${request}.`),
      });
    },
  );

  test("routes lists translations, tenants and mounted routes, and finds them by path", async () => {
    const { stdout } = await site.run(["routes"]);
    expect(stdout).toMatch(/post GET +\/de\/beiträge\/:id/);
    expect(stdout).toMatch(/dashboards#show +\{ subdomain: ":tenant" \}/);
    expect(stdout).toMatch(/forum\.topic GET +\/:team\/forum\/topics\/:id/);
    expect((await site.run(["routes", "-g", "GET /red/forum/topics/1"])).stdout).toContain("topics#show");
  });

  test("check finds the actions and middleware that a mounted set lacks", async () => {
    const { status, stdout } = await site.run(["check", "--controllers", "controllers.ts"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/There is no controller "topics".*"member".*\n2 problems/s);
  });
});

describe.concurrent("init", () => {
  test("writes a route file and a link set-up that work", async () => {
    const app = router.createApp({}, "switchyard");
    expect((await app.run(["init"])).status).toBe(0);
    expect((await app.run(["routes"])).stdout).toContain("posts#index");
    expect((await app.run(["recognize", "/posts/node.js"])).stdout).toContain('id: "node.js"');
    expect(app.read("config/links.ts")).toContain('from "switchyard/link2"');
    const { link } = await import(join(app.folder, "config/links.ts"));
    const post = { __typename: "Post", id: 1 };
    expect(`${link("edit", post)}`).toBe('<a class="edit post id_1" href="/posts/1/edit">Edit post</a>');
  });

  test("imports the scoped packages where the app has those, and says which one it lacks", async () => {
    const app = router.createApp();
    expect((await app.run(["init"])).stdout).toContain("needs @switchyard/link2");
    expect(app.read("config/routes.ts")).toContain('from "@switchyard/router"');
    expect(app.read("config/links.ts")).toContain('from "@switchyard/link2"');
  });

  test.each([
    ["./routes.js", {}],
    ["./routes", { "tsconfig.json": '{ "compilerOptions": { "module": "esnext", "moduleResolution": "Bundler" } }' }],
    ["./routes.ts", { "tsconfig.json": '{ "compilerOptions": { "rewriteRelativeImportExtensions": true } }' }],
    ["./routes", { "src/a.ts": 'import "./b";\nimport "./env.js";\nimport "./env.js";', "src/b.tsx": "" }],
    ["./routes.ts", { "app/a.ts": 'import { b } from "./b.ts";', "app/b.ts": "" }],
  ])("imports %s in an app with %j", async (specifier, files) => {
    const app = router.createApp(files);
    await app.run(["init"]);
    expect(app.read("config/links.ts")).toContain(`import routes from "${specifier}";`);
  });

  test("neither overwrites nor hides what the app has", async () => {
    const app = router.createApp({ "src/routes.ts": "// mine", "src/links.ts": "// mine too" });
    expect((await app.run(["init"])).stdout).toContain("Kept src/routes.ts");
    expect([app.read("src/routes.ts"), app.read("src/links.ts")]).toEqual(["// mine", "// mine too"]);
    expect(existsSync(join(app.folder, "config"))).toBe(false);
  });
});
