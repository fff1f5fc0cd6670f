// Usage: jiti conformance/run-shared.ts SHARED_CONFORMANCE_FOLDER [run.mjs options]
// Runs the shared runner on a corrected copy of its `wide` cases. No case is skipped.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { correct } from "./corrections.ts";

const [shared = "", ...options] = process.argv.slice(2);
const copy = mkdtempSync(join(tmpdir(), "switchyard-cases-"));
try {
  for (const file of readdirSync(join(shared, "wide"))) {
    const programs = JSON.parse(readFileSync(join(shared, "wide", file), "utf8"));
    writeFileSync(join(copy, file), JSON.stringify(programs.map(correct)));
  }
  process.exitCode =
    spawnSync(
      process.execPath,
      ["--disallow-code-generation-from-strings", join(shared, "run.mjs"), ...options, ".", copy],
      { stdio: "inherit" },
    ).status ?? 1;
} finally {
  rmSync(copy, { recursive: true });
}
