import { afterAll, describe, expect, test } from "vitest";
import { BuiltRouter, routeFile } from "../../../test/cli-app.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

const POSTS = routeFile('r.resources("posts");');
const tsconfig = (compilerOptions, more = {}) => JSON.stringify({ compilerOptions, ...more });

/** Draws one route on line 4, to the path that `./model` exports. */
const FROM_MODEL = `import { path } from "./model";\n${routeFile('r.get(path, { to: "a#b" });')}`;

async function drawn(files, env = {}) {
  const { stdout, stderr } = await router.createApp(files).run(["routes", "--json"], env);
  expect(stderr).toBe("");
  return JSON.parse(stdout).routes.map(({ pattern, source }) => `${pattern.replace("(.:format)", "")} ${source.line}`);
}

describe.concurrent("a route file may import", () => {
  test("entities with experimental decorators, which get their types and can be made", async () => {
    const model = `import "server-only";
      const types = [];
      Object.assign(Reflect, { metadata: (key, type) => () => void (key === "design:type" && types.push(type.name)) });
      const Column = () => () => {};
      @Column() export class Post {
        @Column() title!: string;
        @Column() declare id: number;
        @Column() draft: boolean = true as boolean;
        constructor(@Column() readonly kind: string) {}
      }
      export const path = [...types.slice(0, 3), ...Object.entries(new Post("note")).sort().flat()].join("/").replace(/\\/$/, "");`;
    const files = {
      "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
      "routes.ts": FROM_MODEL,
      "model.ts": model,
    };
    expect(await drawn(files)).toEqual(["/String/Number/Boolean/draft/true/kind/note/title 4"]);
  });

  test("standard decorators, and its own lines stay right below them", async () => {
    const decorated = `const seen: string[] = [];
      const log = (_: unknown, { kind, name }: DecoratorContext) => void seen.push(\`\${kind}-\${String(name)}\`);
      export @log class Post {
        @log accessor title = "";

        @log show() {}
      }
      ${routeFile("interface Unused {}", 'r.scope("x", () =>\n  r.get(seen.join("/"), { to: "a#b" }));', 'r.get("c/d");')}`;
    expect(await drawn({ "routes.ts": decorated })).toEqual(["/x/accessor-title/method-show/class-Post 12", "/c/d 13"]);
  });

  test("standard decorators beside TypeScript's other syntax, and in JavaScript", async () => {
    const model = `import { tag, Plain } from "./tag.js";
      import { Shape } from "./only-types";
      abstract class Base { abstract kind: string; inherited = "kept"; }
      export interface Post { extra?: Shape }
      // A comment.
      @tag("class") export abstract class Post<T = Shape> extends Base {
        @tag("a") title!: string;
        declare inherited: string;
        abstract other: number;
        later!: string;
        @tag("b") static count: number = 1;
        @tag("c") #secret = "s";
        @tag("d") private accessor size: number = 2;
        constructor(kind: string);
        constructor(readonly kind: string) { super(); }
        show(): string;
        @tag("e") show() { return [this.title, this.inherited, Post.count, this.#secret, this.size, this.kind].join("-"); }
      }
      export default @tag("class") class extends Post {}
      export const path = [new Post("note").show(), Post.tagged, new Plain().name].join("/");`;
    const tag = `export const tag = (word) => (value, { kind }) => {
        if (kind === "field") return (initial) => word + (initial ?? "");
        if (kind === "accessor") return { init: (initial) => word + initial };
        if (kind === "class") return class extends value { static tagged = word; };
        return function () { return word + value.call(this); };
      };
      export class Plain { @tag("f") name = "js"; }`;
    const files = { "routes.ts": FROM_MODEL, "model.ts": model, "tag.js": tag };
    expect(await drawn(files)).toEqual(["/ea-kept-b1-cs-d2-note/class/fjs 4"]);
  });

  test("a parameter's decorator with no tsconfig, which makes the file's decorators experimental", async () => {
    const model = `export let path;
      const mark = (_target, key, index) => void (path = key + index);
      class Post { show(first, @mark second) {} }`;
    expect(await drawn({ "routes.ts": FROM_MODEL, "model.ts": model })).toEqual(["/show1 4"]);
  });

  test("JSX for another library, and a path behind references", async () => {
    const files = {
      "tsconfig.json": tsconfig(
        {},
        { files: [], references: [{ path: "tsconfig.node.json" }, { path: "tsconfig.app.json" }] },
      ),
      "tsconfig.node.json": tsconfig({ paths: { "@/*": ["./tools/*"] } }, { include: ["tools"] }),
      "tsconfig.app.json": tsconfig(
        { jsx: "react-jsx", jsxImportSource: "tiny", paths: { "@/*": ["./gone/*", "./src/lib/*"] } },
        { include: ["src"] },
      ),
      "node_modules/tiny/jsx-runtime.js": "exports.jsx = (tag) => tag;",
      "src/routes.ts": FROM_MODEL.replace("./model", "@/page.js"),
      "src/lib/page.tsx": 'export const path = <main /> + (await import("@/more")).more;',
      "src/lib/more/index.ts": 'export const more = "/more";',
    };
    expect(await drawn(files)).toEqual(["/main/more 4"]);
  });

  test("modules whose names it computes", async () => {
    const files = {
      "routes.ts": `const { path } = await import(new URL("model.ts", import.meta.url).href);\n${routeFile('r.get(path, { to: "a#b" });')}`,
      "model.ts": 'export const path: string = "found";',
    };
    expect(await drawn(files)).toEqual(["/found 4"]);
  });
});

describe.concurrent("the route file", () => {
  test("may be UTF-16 of either byte order, as may what it imports", async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const files = { "routes.ts": utf16(FROM_MODEL), "model.ts": utf16('export const path = "été";').swap16() };
    expect(await drawn(files)).toEqual(["/%C3%A9t%C3%A9 4"]);
  });

  test.each(["config/routes.js", "routes.mjs"])("is found as %s", async (name) => {
    expect(await drawn({ [name]: routeFile('r.get("a/b");') })).toEqual(["/a/b 3"]);
  });

  test("is config/routes.ts before src/routes.ts, TypeScript before JavaScript, and --routes before all", async () => {
    const tags = routeFile('r.resources("tags");');
    const app = router.createApp({ "config/routes.js": tags, "src/routes.ts": POSTS, "routes.ts": tags });
    expect((await app.run(["routes"])).stdout).toContain("posts#index");
    expect((await app.run(["routes", "--routes", "routes.ts"])).stdout).toContain("tags#index");
    app.write({ "config/routes.ts": routeFile('r.resources("notes");') });
    expect((await app.run(["routes"])).stdout).toContain("notes#index");
  });

  test("gets a warning for a variable of import.meta.env that is not set", async () => {
    const routes = routeFile('r.scope(import.meta.env.BASE_URL ?? "", () => r.get("a/b")); // import.meta.env.OTHER');
    const { status, stderr } = await router.createApp({ "routes.ts": routes }).run(["generate"]);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^switchyard: routes.ts:3: Warning: import.meta.env.BASE_URL is undefined.*\/vite.*\n$/);
    expect(await drawn({ "routes.ts": routes }, { BASE_URL: "/base" })).toEqual(["/base/a/b 3"]);
  });
});
