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

test("all four have one version", () => {
  expect(parts.map(({ version }) => version)).toEqual(parts.map(() => root.version));
});
