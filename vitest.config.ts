import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const BROWSER_TESTS = ["**/*.browser.test.ts"];

/** Vite sets variables in the environment, and the samples and the blog change their modules' state. */
const STATEFUL_TESTS = ["docs/*.test.ts", "examples/blog/test/app.test.ts", "packages/router/src/tools/vite/*.test.ts"];

export default defineConfig({
  resolve: {
    // Tests read the packages' source, so they need no build.
    alias: [
      { find: /^@?switchyard\/(router|polymorphic|link2)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@?switchyard\/(router|polymorphic|link2)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^switchyard$/, replacement: `${packages}/router/src/index.ts` },
      { find: /^switchyard\/([\w-]+)$/, replacement: `${packages}/router/src/$1.ts` },
    ],
  },
  test: {
    setupFiles: "vitest.setup.ts",
    // By default Vitest leaves a core idle, which on two cores is half of them.
    maxWorkers: "100%",
    maxConcurrency: 2,
    // These catch a hang. A compiler run on a busy machine must fit well within them.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    tags: [{ name: "compiler", description: "Checks what TypeScript says, which is the same on every Node." }],
    exclude: ["**/node_modules/**", "**/.samples/**", "release", "orms", "rails", "runtimes"],
    projects: [
      // Loading the source takes longer than most files' tests, so these files share their worker's modules.
      { extends: true, test: { name: "shared", isolate: false, exclude: [...BROWSER_TESTS, ...STATEFUL_TESTS] } },
      { extends: true, test: { name: "isolated", include: STATEFUL_TESTS } },
      { extends: true, test: { name: "browser", include: BROWSER_TESTS } },
    ],
  },
});
