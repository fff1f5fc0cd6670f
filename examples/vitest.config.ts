import { defineConfig } from "vitest/config";

// These tests install the Vite and Next apps from the registry.
export default defineConfig({
  test: { include: ["test/*.e2e.ts"], testTimeout: 120_000, hookTimeout: 900_000 },
});
