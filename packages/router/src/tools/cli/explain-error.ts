import { isAbsolute, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { readFrames } from "../../dsl/source-location.ts";
import { isObject } from "../../support/objects.ts";
import { showFile } from "./terminal.ts";

/** How jiti reports a syntax error. */
const PARSE_ERROR = /^(?:ParseError|[A-Z_]+): (.*?)\s*\n (.+):(\d+):(\d+)$/s;

/** How Node and Vite report that the generated module is not there. */
const NOT_GENERATED = /^(Cannot find module '|Failed to load url )[^'\n]*\.generated(\.[cm]?[jt]s)?[' ]/;

const GENERATE_FIRST =
  '\nThat file is not generated yet, and "switchyard generate" must load the route file to write it. If the route file imports it, comment out that import, run the command, and put the import back. For types alone, use "import type".';

/**
 * Anything thrown as one message, with no stack trace, that starts with the place in the app's code if there is one.
 */
export function explainError(error: unknown): string {
  if (!isObject(error) || typeof error.message !== "string") return `The app's code threw ${String(error)}.`;
  const [, problem, file, line, column] = PARSE_ERROR.exec(error.message) ?? [];
  if (file) return `${showFile(file)}:${line}:${Number(column) + 1}: Syntax error: ${problem}`;

  const message = error.message.replace(/\nRequire stack:\n- ([^\n]*).*/s, " (imported by $1)");
  const short = message.replaceAll(process.cwd() + sep, "") + (NOT_GENERATED.test(message) ? GENERATE_FIRST : "");
  // The route file may have its own copy of the router, whose errors are no instances of this copy's class.
  if (error.name === "RoutingError" && (!isObject(error.details) || error.details.source)) return short;
  const place = placeInApp(String(error.stack));
  return place ? `${place}: ${short}` : short;
}

function placeInApp(stack: string): string | undefined {
  const router = fileURLToPath(new URL("..", import.meta.url));
  const frame = readFrames(stack).find(
    ({ file }) => isAbsolute(file) && !file.includes("node_modules") && !resolve(file).startsWith(router),
  );
  return frame && `${showFile(frame.file)}:${frame.line}`;
}
