import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { findTsconfig } from "./compile/tsconfig.ts";
import { isFile } from "./files.ts";

/** How a TypeScript file is named in an import: `./routes`, `./routes.js` or `./routes.ts`. */
type ImportStyle = "bare" | "js" | "ts";

const RELATIVE_IMPORT = /\b(?:from|import)\s*["'](\.\.?\/[^"']+)["']/g;
const TYPESCRIPT_FILE = /(?<!\.d)\.[cm]?tsx?$/;

/** Enough to learn an app's habit, and few enough to keep `init` quick in a large one. */
const MAX_FOLDERS = 50;

/** How a file beside `file` should import it: as the app's own files do, or else as its tsconfig.json asks. */
export function importSpecifierFor(file: string): string {
  const style = styleInUse(process.cwd()) ?? styleOfTsconfig(file);
  const name = `./${basename(file)}`;
  if (style === "ts") return name;
  if (style === "bare" && /\.tsx?$/.test(name)) return name.replace(/\.tsx?$/, "");
  return name.replace(/\.([cm]?)tsx?$/, ".$1js");
}

function styleOfTsconfig(file: string): ImportStyle {
  const options = findTsconfig(file, new Map())?.config.compilerOptions;
  // Next.js, for one, does not look for routes.ts behind ./routes.js.
  if (options?.moduleResolution === "bundler") return "bare";
  return options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions ? "ts" : "js";
}

function styleInUse(root: string): ImportStyle | undefined {
  const styles = typeScriptFiles(root).flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(RELATIVE_IMPORT)].flatMap(
      ([, specifier = ""]) => styleOf(resolve(dirname(file), specifier)) ?? [],
    ),
  );
  const count = (style: ImportStyle): number => styles.filter((one) => one === style).length;
  return [...new Set(styles)].sort((a, b) => count(b) - count(a))[0];
}

/** An import of a style sheet, or of a real JavaScript file, shows no style. */
function styleOf(imported: string): ImportStyle | undefined {
  if (TYPESCRIPT_FILE.test(imported)) return "ts";
  const stem = imported.replace(/\.js$/, "");
  if (!isFile(`${stem}.ts`) && !isFile(`${stem}.tsx`)) return undefined;
  return stem === imported ? "bare" : "js";
}

/** The app's TypeScript files that are nearest to its root. */
function typeScriptFiles(root: string): string[] {
  const folders = [root];
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (entry.isDirectory() && folders.length < MAX_FOLDERS) folders.push(path);
      else if (entry.isFile() && TYPESCRIPT_FILE.test(path)) files.push(path);
    }
  }
  return files;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that may not be read, such as a database's volume, holds no source.
    return [];
  }
}
