import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import * as router from "../src/index.ts";
import { type Imported, importRoutes } from "../src/tools/rails/import-routes.ts";
import type { Environment } from "../src/tools/rails/values.ts";

const prism = readFileSync(createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm"));

export const readSample = (name: string): string =>
  readFileSync(new URL(`fixtures/rails/${name}`, import.meta.url), "utf8");

export interface LoadedImport extends Imported {
  /** The lines of the written file's block, less its indentation. */
  readonly block: string;
  /** Runs the written file. */
  readonly load: (environment?: Environment) => router.RouteSet;
}

type Files = Readonly<Record<string, string>>;

/** Imports a whole Ruby file. `drawn` holds the files of its routes folder, and `classes` those of `lib`, by name. */
export async function importFile(text: string, drawn: Files = {}, classes: Files = {}): Promise<LoadedImport> {
  const imported = await importRoutes({
    file: { name: "routes.rb", text },
    readDrawn: (name) => (name in drawn ? { name: `routes/${name}.rb`, text: `${drawn[name]}` } : undefined),
    readClass: (path) => (path in classes ? [{ name: `lib/${path}.rb`, text: `${classes[path]}` }] : []),
    prism,
    routerPackage: "@switchyard/router",
    environment: {},
  });
  const lines = imported.code.split(/^export default .*\n/m)[1]?.split("\n") ?? [];
  return {
    ...imported,
    block: lines
      .slice(0, -2)
      .map((line) => line.slice(2))
      .join("\n"),
    load(env = {}) {
      const { code } = transformSync(imported.code, { loader: "ts", format: "cjs" });
      const module = { exports: {} as { default: router.RouteSet } };
      new Function("module", "require", "process", code)(module, () => router, { env });
      return module.exports.default;
    },
  };
}

/** Imports some lines of Ruby, the first of them on line 2. */
export const importRuby = (ruby: string, drawn?: Files, classes?: Files): Promise<LoadedImport> =>
  importFile(`Rails.application.routes.draw do\n${ruby}\nend\n`, drawn, classes);

/** Each route as `name VERB pattern endpoint`, with `-` for no name. */
export const tableOf = (routes: router.RouteSet): string[] =>
  routes.list.map(({ name = "-", verbs, pattern, kind, defaults }) => {
    const endpoint = kind === "action" ? `${defaults.controller}#${defaults.action}` : kind;
    return `${name} ${verbs.join("|") || "ANY"} ${pattern.replace("(.:format)", "")} ${endpoint}`;
  });

/** The status of a request, in an app that has every action and no middleware of its own. */
export async function statusOf(routes: router.RouteSet, path: string, method = "GET"): Promise<number> {
  const controllers: Record<string, Record<string, () => Response>> = {};
  for (const { kind, defaults } of routes.list) {
    const name = `${defaults.controller}`;
    if (kind === "action") controllers[name] = { ...controllers[name], [`${defaults.action}`]: () => new Response() };
  }
  const response = await router.createHandler(routes, { controllers })(
    new Request(`http://localhost${path}`, { method }),
  );
  return response.status;
}
