#!/usr/bin/env node
import { run } from "./cli/run.ts";
import { exitWhenWritten, ignoreClosedPipes, printError } from "./cli/terminal.ts";

ignoreClosedPipes();
// Node would otherwise end without a word.
process.once("beforeExit", () => printError("The app's code awaits a promise that never settles."));
await exitWhenWritten(await run(process.argv.slice(2)));
