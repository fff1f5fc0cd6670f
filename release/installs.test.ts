import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { run, scratchFolder, writeFiles } from "./shell.test.support.ts";
import { entriesOf, manifestOf, PACKAGES, ROOT } from "./workspace.ts";

const scratch = scratchFolder();
const root = manifestOf(".");
const tarball = (name) => join(scratch, `${name}-${root.version}.tgz`);
const SCOPED_TARBALLS = PACKAGES.map((name) => tarball(`switchyard-${name}`));
const tool = (name) => join(ROOT, "release/node_modules/.bin", name);

beforeAll(() => {
  run(ROOT, "npm", "pack", "--pack-destination", scratch);
  const [, pnpm] = /--yes (pnpm@\S+)/.exec(root.scripts.setup);
  run(ROOT, "npx", "--yes", pnpm, "--filter", "@switchyard/*", "pack", "--pack-destination", scratch);
});

test.each([tarball("switchyard"), ...SCOPED_TARBALLS])("tarball %$ is well formed, and holds no test", (file) => {
  run(scratch, tool("publint"), "run", "--strict", file);
  run(scratch, tool("attw"), "--profile", "esm-only", file);
  const paths = run(scratch, "tar", "-tzf", file).split("\n");
  expect(paths).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
  expect(paths.filter((path) => /\.test[.-]|tsbuildinfo|\/src\//.test(path))).toEqual([]);
});

const ONE_PACKAGE = { router: "switchyard", polymorphic: "switchyard/polymorphic", link2: "switchyard/link2" };
const THREE_PACKAGES = Object.fromEntries(PACKAGES.map((name) => [name, `@switchyard/${name}`]));

const appFiles = ({ router, polymorphic }, entries) => ({
  "package.json": '{ "private": true, "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, target: "es2023", module: "nodenext", types: ["node"], outDir: "out" },
  }),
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

/** The entry points that work without an optional peer. */
const peerless = (folders) =>
  folders
    .flatMap((folder) => entriesOf(manifestOf(folder)).map(({ specifier }) => specifier))
    .filter((specifier) => !/\/(react|vitest)$/.test(specifier));

test.each([
  ["the root tarball", [tarball("switchyard")], ONE_PACKAGE, ["."]],
  ["the scoped tarballs", SCOPED_TARBALLS, THREE_PACKAGES, PACKAGES.map((name) => `packages/${name}`)],
  // This installs the last commit, not the working tree.
  ["git", [`git+${pathToFileURL(ROOT)}`.replace(/\/$/, "")], ONE_PACKAGE, ["."]],
])("an app that installs from %s type-checks and runs", (way, sources, names, folders) => {
  const app = join(scratch, way.replaceAll(" ", "-"));
  const tools = ["typescript", "@types/node"].map((name) => `${name}@${root.devDependencies[name]}`);
  const switchyard = (...args) => run(app, "npx", "--no", "switchyard", ...args);
  writeFiles(app, appFiles(names, peerless(folders)));
  run(app, "npm", "install", "--no-audit", "--no-fund", ...sources, ...tools);
  expect(readdirSync(join(app, "node_modules"))).not.toContain("express");

  switchyard("init");
  expect(switchyard("routes")).toMatch(/edit_post GET +\/posts\/:id\/edit\(\.:format\) +posts#edit/);
  switchyard("generate");
  expect(readFileSync(join(app, "config/routes.generated.ts"), "utf8")).toContain(`from "${names.router}/runtime"`);
  run(app, "npx", "--no", "tsc");
  expect(run(app, "node", "--disallow-code-generation-from-strings", "out/main.js").split("\n")).toEqual([
    '/posts/1/edit /posts/1 <a class="edit post id_1" href="/posts/1/edit">Edit post</a>',
    "one router: true",
    "required: true",
    "",
  ]);
});
