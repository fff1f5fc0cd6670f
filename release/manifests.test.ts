import { expect, test } from "vitest";
import { entriesOf, manifestOf, PACKAGES } from "./workspace.ts";

const root = manifestOf(".");
const parts = PACKAGES.map((name) => manifestOf(`packages/${name}`));

test("the root package has every public entry point of the three", () => {
  const expected = parts
    .flatMap(entriesOf)
    .map(({ specifier }) => specifier.replace("@switchyard/router", "switchyard").replace("@", ""));
  expect(entriesOf(root).map(({ specifier }) => specifier)).toEqual(expected);
});

test.each(["dependencies", "peerDependencies"])("and their %s", (field) => {
  const outside = parts
    .flatMap((part) => Object.entries(part[field] ?? {}))
    .filter(([name]) => !/^@switchyard/.test(name));
  expect(root[field]).toEqual(Object.fromEntries(outside));
});

// Node and bundlers take the ES module even for `require`, and so load one copy. Only the likes of Jest go on to CommonJS.
test.each([root, ...parts])("each entry point of $name can be required, but for Vite's and Vitest's", ({ exports }) => {
  const { "./package.json": _, "./vite": _vite, "./vitest": _vitest, ...entries } = exports;
  for (const { default: code, require } of Object.values(entries)) {
    expect(Object.entries(require ?? {})).toEqual([
      ["types", code.replace(/js$/, "d.cts")],
      ["module", code],
      ["module-sync", code],
      ["default", code.replace(/js$/, "cjs")],
    ]);
  }
});

test("all four have one version", () => {
  expect(parts.map(({ version }) => version)).toEqual(parts.map(() => root.version));
});
