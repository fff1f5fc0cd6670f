import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Generates the Prisma client. Naming a schema engine keeps Prisma from downloading one, which only migrations use. */
export default function generateClient(): void {
  execFileSync(process.execPath, ["node_modules/prisma/build/index.js", "generate"], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
    stdio: "pipe",
  });
}
