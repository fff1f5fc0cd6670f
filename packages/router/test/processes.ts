import { type ChildProcessWithoutNullStreams, type SpawnOptionsWithoutStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

export interface RunningProcess {
  readonly child: ChildProcessWithoutNullStreams;
  /** Ends the program and all that it started, and waits until they are gone. Only then may their folder be deleted. */
  readonly stop: () => Promise<void>;
}

/** Starts a program that runs until it is stopped, such as a server or a watcher. */
export function startProcess(
  program: string,
  args: readonly string[],
  options: SpawnOptionsWithoutStdio,
): RunningProcess {
  // In a process group of its own, so that one signal also reaches a server under npm or a shell.
  const child = spawn(program, args, { ...options, detached: true });
  // Unlike "exit", this waits for every process that shares the child's output.
  const closed = once(child, "close");
  return {
    child,
    async stop() {
      if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
      await closed;
    },
  };
}

/** A port for a program that cannot be asked which one it chose. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
