#!/usr/bin/env node
import { run } from "./tools/cli/run.ts";
import { exitWhenWritten, ignoreClosedPipes, printError } from "./tools/cli/terminal.ts";

ignoreClosedPipes();
// When nothing is left to wait for, Node would exit with no message.
process.once("beforeExit", () => printError("The app's code awaits a promise that never settles."));
await exitWhenWritten(await run(process.argv.slice(2)));
