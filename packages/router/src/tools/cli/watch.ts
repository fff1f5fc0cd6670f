import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { explainError } from "./explain-error.ts";
import { requireFile } from "./files.ts";
import type { GenerateJob } from "./generated-file.ts";
import { print, printError, showFile } from "./terminal.ts";
import type { Round } from "./watch-worker.ts";

const POLL_MS = 200;

const SOURCE_FILE = /(?<!\.d)\.([cm]?[jt]sx?|json)$/;

/**
 * Generates now and after every change, until the process is stopped. It looks at whole folders, as an import may name
 * a file that is yet to come. It polls, as a system's watcher goes silent when its folder is deleted and made again.
 */
export async function watchAndGenerate(job: GenerateJob): Promise<never> {
  requireFile(job.routeFile);
  print(`Watching ${showFile(job.routeFile)} and what it imports. Press Ctrl+C to stop.`);
  const folders = new Set([dirname(job.routeFile)]);
  let lastMessage = "";
  let hasFailed = false;
  // While an import is missing, it may turn up in a folder that no round has seen.
  const fingerprint = (): string => [...folders].map((folder) => fingerprintOf(folder, job, hasFailed)).join("\n");

  for (;;) {
    const before = fingerprint();
    const { failed, message, loaded } = await runRound(job);
    // The same message is not printed twice in a row, unless a file was written.
    if (message !== lastMessage || message.startsWith("Wrote")) (failed ? printError : print)(message);
    lastMessage = message;
    hasFailed = failed;
    // A new folder changes the fingerprint and so costs one more round: its files may have changed since they were read.
    for (const file of loaded) if (!file.includes("node_modules")) folders.add(dirname(file));
    do await sleep(POLL_MS);
    while (fingerprint() === before);
  }
}

/** A text that changes whenever a source file in the folder does. */
function fingerprintOf(folder: string, { routeFile, outFile }: GenerateJob, withSubfolders: boolean): string {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) =>
        entry.isDirectory() ? withSubfolders : SOURCE_FILE.test(entry.name) || entry.name === basename(routeFile),
      )
      .map(({ name }) => join(folder, name))
      .filter((path) => path !== outFile)
      .map((path) => `${path} ${statSync(path, { bigint: true, throwIfNoEntry: false })?.ctimeNs}`)
      .join("\n");
  } catch {
    return `${folder} is gone`;
  }
}

function runRound(job: GenerateJob): Promise<Round> {
  const worker = new Worker(new URL("./watch-worker.js", import.meta.url), { workerData: job });
  return new Promise<Round>((resolve) => {
    const fail = (message: string): void => resolve({ failed: true, message, loaded: [] });
    worker.on("message", resolve);
    worker.on("error", (error) => fail(explainError(error)));
    worker.on("exit", () => fail(`${showFile(job.routeFile)} ended before it had exported its routes.`));
  }).finally(() => worker.terminate());
}
