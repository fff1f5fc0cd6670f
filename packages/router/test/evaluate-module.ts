import { transformSync } from "esbuild";
import { writeModule } from "../src/codegen/write-module.ts";
import type { AnyRouteSet, Helper } from "../src/route-set.ts";
import * as runtime from "../src/runtime.ts";

/** Generates a table's module, runs it, and gives its exports. */
export function generatedHelpers(routes: AnyRouteSet): Readonly<Record<string, Helper>> {
  const { code } = transformSync(writeModule(routes, "switchyard"), { loader: "ts", format: "cjs" });
  const module = { exports: {} };
  new Function("module", "require", code)(module, () => runtime);
  return module.exports;
}
