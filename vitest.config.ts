import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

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
    testTimeout: 60_000,
    hookTimeout: 60_000,
    exclude: ["**/node_modules/**", "**/.samples/**", "release", "orms", "rails"],
  },
});
