import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./workspace.ts";

// For the browser, esbuild fails on an import of a Node built-in.
function bundle(contents) {
  const options = { bundle: true, minify: true, format: "esm", platform: "browser", write: false, tsconfigRaw: {} };
  return buildSync({ stdin: { contents, resolveDir: ROOT }, ...options }).outputFiles[0].text;
}

test.each([
  ["switchyard", 45_000],
  ["switchyard/polymorphic", 12_000],
  ["switchyard/link2", 25_000],
])("all of %s bundles for the browser in %d bytes gzipped, with no code made from strings", (entry, budget) => {
  const code = bundle(`export * from "${entry}";`);
  expect(code).not.toMatch(/\beval\(|\bFunction\(/);
  expect(gzipSync(code).length).toBeLessThanOrEqual(budget);
});

test("an app that only draws leaves the server's code out", () => {
  expect(bundle('export { createHandler } from "switchyard";')).toContain("Method Not Allowed");
  expect(bundle('export { drawRoutes } from "switchyard";')).not.toContain("Method Not Allowed");
});
