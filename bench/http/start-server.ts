import { fork } from "node:child_process";
import { once } from "node:events";
import type { ServerName } from "./server.ts";

export interface RunningServer {
  readonly name: ServerName;
  readonly origin: string;
  /** The CPU time that its process has used so far, on all threads. */
  cpuMicroseconds(): Promise<number>;
  stop(): Promise<void>;
}

const PATIENCE_MS = 30_000;

/** Starts a server in a process of its own. Given a folder, the process leaves a CPU profile there when it stops. */
export async function startServer(name: ServerName, profileFolder: string | undefined): Promise<RunningServer> {
  // The path is from the bundle, `bench/run.built.mjs`.
  const child = fork(new URL("http/server.built.mjs", import.meta.url), [name], {
    execArgv: profileFolder
      ? ["--cpu-prof", `--cpu-prof-dir=${profileFolder}`, `--cpu-prof-name=${name}.cpuprofile`]
      : [],
    env: { ...process.env, NODE_ENV: "production" },
  });
  const exited = once(child, "exit");

  async function receive(): Promise<number> {
    const message = once(child, "message", { signal: AbortSignal.timeout(PATIENCE_MS) });
    try {
      const [value] = await Promise.race([message, exited.then(() => Promise.reject(new Error("It has exited.")))]);
      return value;
    } catch (cause) {
      child.kill();
      throw new Error(`The server ${name} does not answer.`, { cause });
    }
  }

  return {
    name,
    origin: `http://127.0.0.1:${await receive()}`,
    cpuMicroseconds() {
      child.send("cpu");
      return receive();
    },
    async stop() {
      if (child.connected) child.disconnect();
      const timer = setTimeout(() => child.kill(), PATIENCE_MS);
      await exited;
      clearTimeout(timer);
    },
  };
}
