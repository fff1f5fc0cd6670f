// The sizes of these bundles are tested on the built package, in release/bundles.test.ts.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import { writeModule } from "./write-module.ts";

const source = fileURLToPath(new URL("../..", import.meta.url));

const routes = drawRoutes((r) => {
  r.resources("posts");
  r.resources("widgets", { constraints: { id: /w\d+/ } });
});

function bundle(name: string): string {
  const contents = `${writeModule(routes, source).replaceAll(/^export /gm, "")}\nexport { ${name} };`;
  const stdin = { contents, loader: "ts", resolveDir: source } as const;
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0]?.text ?? "";
}

/** Texts that only one export brings along. */
const SIGNS = {
  postPath: 'name:"post",pattern',
  widgetPath: 'name:"widget",pattern',
  table: '"tokens":[',
  setUrlDefaults: "setUrlDefaults()",
};

test.each(Object.keys(SIGNS))("a bundle with %s has nothing of the other exports", (name) => {
  const code = bundle(name);
  expect(Object.keys(SIGNS).filter((other) => code.includes(SIGNS[other]))).toEqual([name]);
});

test.each(["postPath", "postUrl"])("%s brings no other route, no inflector and no recognizer", (helper) => {
  expect(bundle(helper)).not.toMatch(/widget|sheep|path_too_long/);
});
