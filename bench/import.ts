import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, type Row, showTimes } from "./measure.ts";

const ROUNDS = 21;

/** The root package imports itself by its name, and has Hono beside it. */
const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The nanoseconds that a new process takes over its first import. */
function timeImport(specifier: string): number {
  const program = `const start = process.hrtime.bigint();
    await import(${JSON.stringify(specifier)});
    console.log(Number(process.hrtime.bigint() - start));`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { cwd: ROOT }));
}

/** What the built package adds to a cold start. */
export function benchImport(): Row[] {
  const rounds = Array.from({ length: ROUNDS }, () => ({ ours: timeImport("switchyard"), hono: timeImport("hono") }));
  const switchyard = median(rounds.map(({ ours }) => ours));
  const hono = median(rounds.map((round) => round.hono));
  return [
    {
      what: "importing switchyard in a new process, against hono",
      value: switchyard / hono,
      unit: "×",
      atMost: 1.5,
      detail: showTimes({ switchyard, hono }),
    },
  ];
}
