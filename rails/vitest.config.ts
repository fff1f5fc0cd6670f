import { defineConfig } from "vitest/config";
import workspace from "../vitest.config.ts";

// These tests read the packages' source, as the workspace's do, and compare it with a real Rails.
export default defineConfig({ resolve: workspace.resolve, test: { testTimeout: 120_000, hookTimeout: 120_000 } });
