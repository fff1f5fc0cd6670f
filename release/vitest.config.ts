import { defineConfig } from "vitest/config";

// These tests read the build, and some install from the registry. One file at a time, since packing rebuilds.
export default defineConfig({ test: { fileParallelism: false, testTimeout: 900_000, hookTimeout: 900_000 } });
