import { existsSync, type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { explainError } from "./explain-error.ts";
import type { Job } from "./generated-file.ts";
import { requireFile } from "./load-module.ts";
import { print, printError, showFile } from "./terminal.ts";
import type { Round } from "./watch-worker.ts";

/** An editor's save is often several changes in a row. */
const SETTLE_MS = 50;

const SOURCE_FILE = /\.([cm]?[jt]sx?|json)$/;

/**
 * Generates now and after every change, until the process is stopped. It watches the folders of the modules that were
 * loaded rather than the files, as editors save by replacing a file, and an import may name one that is yet to come.
 */
export async function watchAndGenerate(job: Job): Promise<never> {
  const watchers = new Map<string, FSWatcher>();
  let onChange = (): void => {};

  /** Watches a file's folder, and says whether that is new. */
  function watchBeside(file: string): boolean {
    const folder = dirname(file);
    if (watchers.has(folder) || folder.includes("node_modules") || !existsSync(folder)) return false;
    const watcher = watch(folder, (_, name) => {
      if (!name || (SOURCE_FILE.test(name) && join(folder, name) !== job.outFile)) onChange();
    });
    watchers.set(
      folder,
      watcher.on("error", () => watchers.delete(folder)),
    );
    return true;
  }

  requireFile(job.routeFile);
  print(`Watching ${showFile(job.routeFile)} and what it imports. Press Ctrl+C to stop.`);
  watchBeside(job.routeFile);
  for (;;) {
    const changed = new Promise<void>((resolve) => {
      onChange = resolve;
    });
    const { failed, message, loaded } = await runRound(job);
    // A file in a folder that was not yet watched may have changed since it was read.
    const isBehind = loaded.filter(watchBeside).length > 0;
    (failed ? printError : print)(message);
    if (!isBehind) await changed;
    await sleep(SETTLE_MS);
  }
}

function runRound(job: Job): Promise<Round> {
  const worker = new Worker(new URL("./watch-worker.js", import.meta.url), { workerData: job });
  return new Promise<Round>((resolve) => {
    const fail = (message: string): void => resolve({ failed: true, message, loaded: [] });
    worker.on("message", resolve);
    worker.on("error", (error) => fail(explainError(error)));
    worker.on("exit", () => fail(`${showFile(job.routeFile)} ended before it had exported its routes.`));
  }).finally(() => worker.terminate());
}
