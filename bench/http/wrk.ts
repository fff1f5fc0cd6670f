// The load comes from wrk. A generator on Node, such as autocannon, spends as long on a request as Fastify does.
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { RunningServer } from "./start-server.ts";
import type { Exchange } from "./traffic.ts";

export interface Round {
  readonly requestsPerSecond: number;
  /** The server's CPU time for one request. */
  readonly cpuMicroseconds: number;
}

const CONNECTIONS = 32;
// The path is from the bundle, `bench/run.built.mjs`.
const SCRIPT = fileURLToPath(new URL("http/requests.lua", import.meta.url));

export async function runRound(server: RunningServer, traffic: readonly Exchange[], seconds: number): Promise<Round> {
  const flags = ["--threads=1", `--connections=${CONNECTIONS}`, `--duration=${seconds}s`, "--timeout=10s"];
  const scriptArguments = traffic.flatMap(({ method, path, body }) => [method, path, body ?? ""]);
  const cpuBefore = await server.cpuMicroseconds();
  const report = await runWrk([...flags, `--script=${SCRIPT}`, server.origin, "--", ...scriptArguments], seconds);
  const cpu = (await server.cpuMicroseconds()) - cpuBefore;

  const { requests, microseconds, failures } = JSON.parse(report.slice(report.lastIndexOf("{")));
  if (failures > 0 || requests === 0) throw new Error(`The server ${server.name} failed under load:\n${report}`);
  return { requestsPerSecond: (requests / microseconds) * 1e6, cpuMicroseconds: cpu / requests };
}

async function runWrk(args: readonly string[], seconds: number): Promise<string> {
  try {
    return (await promisify(execFile)("wrk", args, { timeout: (seconds + 30) * 1000 })).stdout;
  } catch (error) {
    // The error's own message would list every request.
    const { code, signal, stderr } = error as { code?: string | number; signal?: string; stderr?: string };
    if (code === "ENOENT")
      throw new Error("The HTTP benchmark needs wrk on PATH: `apt install wrk` or `brew install wrk`.");
    throw new Error(`wrk ended with ${code ?? signal}. ${stderr}`);
  }
}
