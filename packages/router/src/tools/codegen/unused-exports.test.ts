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
  postPath: '"post",["/posts/"',
  widgetPath: '"widget",["/widgets/"',
  table: '"shared":[',
  setUrlDefaults: "setUrlDefaults()",
};

test.each(["postPath", "widgetPath", "setUrlDefaults"])("a bundle with %s has nothing of the other exports", (name) => {
  const code = bundle(name);
  expect(Object.keys(SIGNS).filter((other) => code.includes(SIGNS[other]))).toEqual([name]);
});

test.each(["postPath", "postUrl"])("%s brings no other route, no inflector and no recognizer", (helper) => {
  expect(bundle(helper)).not.toMatch(/widget|sheep|path_too_long/);
});

test("a table brings the routes that the helpers use, and no copy of them", () => {
  const code = bundle("table, postPath");
  expect([code.split(SIGNS.postPath).length - 1, code.includes(SIGNS.setUrlDefaults)]).toEqual([1, false]);
});

test.each([
  ["optional", (r) => r.get("list(/:page)", { to: "a#b", as: "it" })],
  ["glob", (r) => r.get("files/*path", { to: "a#b", as: "it" })],
  ["localized", (r) => r.localized({ en: {}, de: {} }, () => r.get("about", { to: "a#b", as: "it" }))],
  ["tenant", (r) => r.get("about", { to: "a#b", as: "it", constraints: { subdomain: ":tenant" } })],
  [undefined, (r) => r.resources("posts", () => r.resources("comments"))],
])("a strict file names the module %s only for a route that needs it", (module, draw) => {
  const named = (strict) =>
    ["optional", "glob", "localized", "tenant", "guesses", "english"].filter((name) =>
      writeModule(drawRoutes({ strict }, draw), "switchyard").includes(`runtime.${name}V2`),
    );
  expect([named(true), named(false)]).toEqual([[module ?? []].flat(), [module ?? [], "guesses", "english"].flat()]);
});
