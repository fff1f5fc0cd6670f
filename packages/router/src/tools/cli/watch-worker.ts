// One round of `generate --watch`. A thread of its own loads every module afresh, and takes what they opened with it.
import { Session } from "node:inspector";
import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { explainError } from "./explain-error.ts";
import { describeUpdate, updateGenerated } from "./generated-file.ts";
import { loadRoutes } from "./route-file.ts";

export interface Round {
  readonly failed: boolean;
  readonly message: string;
  /** The files that the route file brought in. */
  readonly loaded: readonly string[];
}

/** Node lists its ES modules nowhere, but a debugger is told of every script that the thread has compiled. */
function loadedFiles(): string[] {
  const urls: string[] = [];
  const session = new Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
  session.post("Debugger.enable");
  session.disconnect();
  const scripts = urls.map((url) => (url.startsWith("file:") ? fileURLToPath(url) : url)).filter(isAbsolute);
  // JSON files are no scripts.
  return [...scripts, ...Object.keys(createRequire(import.meta.url).cache)];
}

const outcome = await loadRoutes(workerData.routeFile)
  .then((routes) => ({ failed: false, message: describeUpdate(updateGenerated(routes, workerData), workerData) }))
  .catch((error) => ({ failed: true, message: explainError(error) }));
const round: Round = { ...outcome, loaded: loadedFiles() };
// The thread is stopped once it reports, so its warnings must be out first.
process.stderr.write("", () => parentPort?.postMessage(round));
