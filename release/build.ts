// Builds the three packages, and from them the root package. npm runs this when it installs from git, where there is
// no pnpm and no workspace, so it uses only the root's own dependencies.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { unlessUpToDate } from "./build-stamp.ts";
import { bundleAll } from "./bundle.ts";
import { manifestOf, PACKAGE_FOLDERS, ROOT } from "./workspace.ts";

/** An import of a sibling package, in a declaration file. */
const SIBLING_IMPORT = /(?<=^(?:import|export) .* from "|\bimport\(")@switchyard\/(\w+)(?:\/([\w-]+))?(?=")/gm;

/** Within the root package the siblings are folders. */
function withRelativeImports(code: string, file: string): string {
  return code.replace(SIBLING_IMPORT, (_, sibling: string, entry = "index") =>
    posix.relative(posix.dirname(file), `${sibling}/${entry}.js`),
  );
}

/** A relative import, in a declaration file. */
const RELATIVE_IMPORT = /(?<=(?:^(?:import|export) .*from |^import |^[^*\n]*import\()")\.[^"]*(?=\.[jt]sx?")/gm;

/** Copies the declarations that the entries lead to. The others, such as the command's, would only take up space. */
function copyDeclarationsIntoRoot(): void {
  const entries = Object.values(manifestOf(".").exports).flatMap((files) =>
    typeof files === "string" ? [] : files.types,
  );
  const files = new Set(entries.map((path) => posix.relative("dist", path)));
  // A loop over a set also visits what is added on the way.
  for (const file of files) {
    const code = withRelativeImports(readFileSync(join(ROOT, "packages", file.replace("/", "/dist/")), "utf8"), file);
    const copy = join(ROOT, "dist", file);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, code);
    for (const imported of code.match(RELATIVE_IMPORT) ?? [])
      files.add(posix.join(posix.dirname(file), `${imported}.d.ts`));
  }
}

/**
 * A CommonJS app gets the same declarations as any other, through a file that passes them on. A second set would have
 * its own branded types, and would miss what an app adds with `declare module`.
 */
function writeCommonJsDeclarations(folder: string): void {
  for (const files of Object.values(manifestOf(folder).exports)) {
    if (typeof files === "string" || !files.require) continue;
    const comment =
      "// @ts-ignore Under `module: node16` the compiler objects that this is an ES module, and still reads it.";
    const code = `${comment}\nexport * from "./${posix.basename(files.default)}";\n`;
    writeFileSync(join(ROOT, folder, files.require.types), code);
  }
}

await unlessUpToDate(ROOT, async () => {
  // Neither the compiler nor the bundler removes the output of a source file that is gone.
  for (const folder of PACKAGE_FOLDERS) {
    rmSync(join(ROOT, folder, "dist"), { recursive: true, force: true });
  }
  const { status } = spawnSync("tsc --build tsconfig.build.json", { cwd: ROOT, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
  copyDeclarationsIntoRoot();
  for (const folder of PACKAGE_FOLDERS) writeCommonJsDeclarations(folder);
  await bundleAll();
  chmodSync(join(ROOT, "dist/router/bin.js"), 0o755);
});
