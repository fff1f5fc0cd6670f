import { transformSync } from "esbuild";
import type { AnyRouteSet, Helper } from "../route-set.ts";
import * as runtime from "../runtime.ts";
import { writeModule } from "./write-module.ts";

/** Generates a table's module, runs it, and gives its exports. */
export function generatedHelpers(routes: AnyRouteSet): Readonly<Record<string, Helper>> {
  const { code } = transformSync(writeModule(routes, "switchyard"), { loader: "ts", format: "cjs" });
  const module = { exports: {} };
  new Function("module", "require", code)(module, () => runtime);
  return module.exports;
}
