import { isAbsolute, relative, sep } from "node:path";
import { styleText } from "node:util";
import type { Paint } from "../inspect/format-table.ts";

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`switchyard: ${text}\n`);
}

/** Colours for a terminal. `NO_COLOR` turns them off, and otherwise `FORCE_COLOR` decides for pipes too. */
export const paint: Paint = (part, text) => {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : process.stdout.isTTY && TERM !== "dumb";
  return wanted && !NO_COLOR ? styleText(part === "heading" ? "bold" : "cyan", text, { validateStream: false }) : text;
};

/** A file's name from the working folder, with forward slashes, so that output is the same on every machine. */
export function showFile(file: string): string {
  return (isAbsolute(file) ? relative(process.cwd(), file) || "." : file).replaceAll(sep, "/");
}

/** Lets a program such as `head` close the pipe early without an error. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED") return;
      if (stream === process.stdout) printError(`Cannot write the output: ${error.message}`);
      process.exit(2);
    });
  }
}

/** Ends the process outright, since a route file may have opened a connection or started a timer. */
export async function exitWhenWritten(status: number): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
  process.exit(status);
}
