import type { Fields } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { readText, requireFile } from "./files.ts";
import { showFile } from "./terminal.ts";

/** Runs a TypeScript or JavaScript file of the app, and gives its exports. */
export async function loadModule(file: string): Promise<Fields> {
  requireFile(file);
  // This refuses a legacy code page, which would give routes with garbled paths.
  readText(file);
  // Loaded late, so that --help and init need not wait for the compiler.
  const { createLoader } = await import("./compile/create-loader.ts");
  return createLoader(file).import<Fields>(file);
}

export function refuseExports(file: string, exports: Fields, wanted: string, fix: string): never {
  const names = Object.keys(exports);
  const found = names.length > 0 ? ` (its exports: ${names.join(", ")})` : "";
  throw new RoutingError("missing_export", `${showFile(file)} does not export ${wanted}${found}. ${fix}`, { file });
}
