type PackageNames = Readonly<Record<"router" | "polymorphic", string>>;

/** An ES module app, given the packages' names and the entry points to import. */
export const appFiles = (
  { router, polymorphic }: PackageNames,
  entries: readonly string[],
): Record<string, string> => ({
  "package.json": '{ "private": true, "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, target: "es2023", module: "nodenext", types: ["node"], outDir: "out" },
  }),
  "decorated.ts": `
    import { drawRoutes } from "${router}";
    const plural = (_: undefined, _context: ClassFieldDecoratorContext) => (name: string) => \`\${name}s\`;
    class Note { @plural static path = "note"; }
    export default drawRoutes((r) => r.resources(Note.path));`,
  "entries.ts": entries.map((entry) => `import "${entry}";\n`).join(""),
  "main.ts": `
    import { createRequire } from "node:module";
    import { RoutingError } from "${router}";
    import { createPolymorphic, model } from "${polymorphic}";
    import { link } from "./config/links.js";
    import routes from "./config/routes.js";
    import { editPostPath } from "./config/routes.generated.js";
    import "./entries.js";

    const post = model("Post", { id: 1 });
    console.log(editPostPath(post), createPolymorphic(routes).polymorphicPath(post), \`\${link("edit", post)}\`);
    try {
      link("edit", model("Unknown", { id: 1 }));
    } catch (error) {
      console.log("one router:", error instanceof RoutingError);
    }
    console.log("required:", createRequire(import.meta.url)("${router}").RoutingError === RoutingError);
    // @ts-expect-error The id is missing.
    () => editPostPath();`,
});

/** A CommonJS app with a Jest test, given the packages' names and the entry points to import. */
export const commonJsFiles = (
  { router, polymorphic }: PackageNames,
  entries: readonly string[],
): Record<string, string> => ({
  "package.json": '{ "private": true }',
  "entries.ts": entries.map((entry, index) => `export * as entry${index} from "${entry}";\n`).join(""),
  "app.ts": `
    import { createHandler, type Href, type Locals } from "${router}";
    import { createPolymorphic, model } from "${polymorphic}";
    import routes from "./config/routes";
    import { editPostPath } from "./config/routes.generated";
    import "./entries";

    declare module "${router}" {
      interface Locals { user?: string }
    }
    export const userOf = (locals: Locals): string | undefined => locals.user;
    export const post = model("Post", { id: 1 });
    export const { polymorphicPath } = createPolymorphic(routes);
    export const edit: Href = editPostPath(post);
    export const handler = createHandler(routes, {
      controllers: { posts: { show: ({ params, locals }) => new Response(locals.user?.trim() ?? String(params.id)) } },
    });
    // @ts-expect-error The id is missing.
    () => editPostPath();`,
  "routes.test.ts": `
    import { expect, test } from "@jest/globals";
    import { RoutingError } from "${router}";
    import { assertRouting } from "${router}/testing";
    import { edit, handler, polymorphicPath, post } from "./app";
    import { link } from "./config/links";
    import routes from "./config/routes";

    test("the routes", async () => {
      assertRouting(routes, "/posts/1", { controller: "posts", action: "show", id: "1" });
      expect(() => assertRouting(routes, "/psots", { controller: "posts", action: "index" })).toThrow(RoutingError);
      expect([edit, polymorphicPath(post)]).toEqual(["/posts/1/edit", "/posts/1"]);
      expect(String(link("edit", post))).toContain('href="/posts/1/edit"');
      expect(await (await handler(new Request("http://example.com/posts/7"))).text()).toBe("7");
    });`,
  "both.cjs": `
    const { edit } = require("./out/app.js");
    import("${router}").then(({ RoutingError }) => console.log(edit, RoutingError === require("${router}").RoutingError));`,
});
