import { defineConfig } from "vitest/config";

// These tests read the build, and some install from the registry.
export default defineConfig({ test: { testTimeout: 900_000, hookTimeout: 900_000 } });
