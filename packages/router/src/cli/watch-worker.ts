// One round of `generate --watch`. A thread of its own loads every module afresh, and takes what they opened with it.
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { explainError } from "./explain-error.ts";
import { updateGenerated } from "./generated-file.ts";

export interface Round {
  readonly failed: boolean;
  readonly message: string;
  /** The modules that the route file brought in. */
  readonly loaded: readonly string[];
}

const outcome = await updateGenerated(workerData).then(
  (message) => ({ failed: false, message }),
  (error) => ({ failed: true, message: explainError(error) }),
);
// jiti keeps the modules that it runs in Node's own cache.
const round: Round = { ...outcome, loaded: Object.keys(createRequire(import.meta.url).cache) };
parentPort?.postMessage(round);
