import { defineConfig } from "vitest/config";
import workspace from "../vitest.config.ts";

// These tests read the packages' source, as the workspace's do. Their ORMs are installed here alone.
export default defineConfig({
  resolve: workspace.resolve,
  test: { testTimeout: 60_000, hookTimeout: 60_000, globalSetup: "prisma/generate.ts" },
});
