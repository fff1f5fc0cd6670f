import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { unlessUpToDate } from "./build-stamp.ts";
import { scratchFolder, writeFiles } from "./shell.test.support.ts";

const scratch = scratchFolder();
const SOURCE = "packages/link2/src/react/link.tsx";

async function builtCheckout() {
  const root = mkdtempSync(join(scratch, "checkout-"));
  writeFiles(root, { [SOURCE]: "" });
  const build = vi.fn(async () => writeFiles(root, { "dist/router/index.js": "" }));
  await unlessUpToDate(root, build);
  return { root, build };
}

test.each([
  [SOURCE, 2],
  ["packages/router/src/new.ts", 2],
  ["packages/router/package.json", 2],
  ["packages/tsconfig.package.json", 2],
  ["pnpm-lock.yaml", 2],
  ["release/bundle.ts", 2],
  ["dist/router/index.js", 2],
  ["packages/router/dist/stray.js", 2],
  ["README.md", 1],
  ["switchyard-1.0.0.tgz", 1],
])("a write to %s between two builds makes %i of them run", async (file, runs) => {
  const { root, build } = await builtCheckout();
  writeFiles(root, { [file]: "changed" });
  await unlessUpToDate(root, build);
  expect(build).toHaveBeenCalledTimes(runs);
});

test.each([SOURCE, "dist"])("the build runs again once %s is gone", async (path) => {
  const { root, build } = await builtCheckout();
  rmSync(join(root, path), { recursive: true });
  await unlessUpToDate(root, build);
  expect(build).toHaveBeenCalledTimes(2);
});

test("the build runs again after one that failed, and after an edit made while it ran", async () => {
  const { root, build } = await builtCheckout();
  writeFiles(root, { [SOURCE]: "first" });
  await expect(unlessUpToDate(root, () => Promise.reject(new Error("broken")))).rejects.toThrow("broken");
  await unlessUpToDate(root, async () => writeFiles(root, { [SOURCE]: "second" }));
  await unlessUpToDate(root, build);
  expect(build).toHaveBeenCalledTimes(2);
});
