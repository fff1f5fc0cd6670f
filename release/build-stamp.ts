// npm runs the build each time that it packs the checkout or installs from it. A stamp lets all but the first do
// nothing, so tests can pack and install side by side without `dist` vanishing under them.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_FOLDERS } from "./workspace.ts";

const STAMP = "node_modules/.cache/switchyard-build";

/** Folders of which the build may read any file, at any depth. */
const SOURCE_FOLDERS = PACKAGE_FOLDERS.map((folder) => join(folder, "src"));
/** Folders with the manifests, the lockfile, the compiler's settings and the build's own code at their top. */
const SETTINGS_FOLDERS = [...PACKAGE_FOLDERS, "packages", "release"];
const OUTPUT_FOLDERS = PACKAGE_FOLDERS.map((folder) => join(folder, "dist"));

/** Runs the build, unless what it reads and what it wrote are both as the last build left them. */
export async function unlessUpToDate(root: string, build: () => Promise<void>): Promise<void> {
  const filesOf = (folders: readonly string[], recursive: boolean): string[] =>
    folders.flatMap((folder) => filesIn(join(root, folder), recursive));
  const settings = filesOf(SETTINGS_FOLDERS, false).filter((file) => /\.(json|yaml|ts)$/.test(file));
  // Read before the build, so that an edit made while it runs counts as a change.
  const inputs = digest([...settings, ...filesOf(SOURCE_FOLDERS, true)]);
  const stamp = (): string => inputs + digest(filesOf(OUTPUT_FOLDERS, true));
  const stampFile = join(root, STAMP);
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp()) return;

  await build();
  mkdirSync(dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, stamp());
}

function filesIn(folder: string, recursive: boolean): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((file) => statSync(file).isFile())
    .sort();
}

function digest(files: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}
