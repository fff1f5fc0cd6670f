import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { RoutingError } from "../errors/routing-error.ts";
import type { Fields } from "../objects.ts";
import { showFile } from "./terminal.ts";

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export function requireFile(file: string): void {
  if (!isFile(file)) throw new RoutingError("missing_file", `There is no file ${showFile(file)}.`, { file });
}

/** Runs a TypeScript or JavaScript file of the app, under the `paths` of its tsconfig.json, and gives its exports. */
export async function loadModule(file: string): Promise<Fields> {
  requireFile(file);
  const bytes = readFileSync(file);
  // Read as UTF-8 anyway, it would give a baffling syntax error, or routes with garbled paths.
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) {
    throw new RoutingError("bad_encoding", `${showFile(file)} is not in UTF-8. Save it again as UTF-8.`, { file });
  }
  // Loaded late, so that --help and init need not wait for it.
  const { createJiti } = await import("jiti");
  return createJiti(file, { fsCache: false, tsconfigPaths: true, jsx: { runtime: "automatic" } }).import<Fields>(file);
}

export function refuseExports(file: string, exports: Fields, wanted: string, fix: string): never {
  const names = Object.keys(exports);
  const found = names.length > 0 ? ` (its exports: ${names.join(", ")})` : "";
  throw new RoutingError("missing_export", `${showFile(file)} does not export ${wanted}${found}. ${fix}`, { file });
}
