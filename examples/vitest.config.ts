import { defineConfig } from "vitest/config";

// These tests install the Vite and Next apps from the registry. One file at a time, since an install rebuilds Switchyard.
export default defineConfig({
  test: { include: ["test/*.e2e.ts"], fileParallelism: false, testTimeout: 120_000, hookTimeout: 900_000 },
});
