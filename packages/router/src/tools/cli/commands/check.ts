import { resolve } from "node:path";
import type { AnyRouteSet } from "../../../route-set/types.ts";
import { isObject } from "../../../support/objects.ts";
import { findNotes, showNote } from "../../inspect/notes.ts";
import { showRouteAndSource } from "../../inspect/rows.ts";
import { showUnknownMiddleware } from "../../inspect/unknown-middleware.ts";
import { findUnreachable, showUnreachable } from "../../inspect/unreachable.ts";
import type { Command } from "../command.ts";
import { loadModule } from "../load-module.ts";
import { findMissingActions, loadControllers } from "../missing-actions.ts";
import { findRouteFile, loadRoutes } from "../route-file.ts";
import { paint, print, showFile } from "../terminal.ts";

export const check: Command = {
  summary: "Find routes that no request can reach, and other likely mistakes",
  flags: {
    controllers: { value: "FILE", help: "Also find the actions and middleware that this file lacks" },
    middleware: { value: "FILE", help: "Look for named middleware in this file instead" },
    strict: { help: "Fail on notes too" },
  },
  async run({ has, value }) {
    const routes = await loadRoutes(findRouteFile(value("routes")));
    const problems = [
      ...findUnreachable(routes.list).map((finding) => showUnreachable(finding, showFile)),
      ...(await missingActions(routes, value("controllers"))),
      ...(await missingMiddleware(routes, value("controllers"), value("middleware"))),
    ];
    const notes = findNotes(routes).map((note) => showNote(note, showFile));
    const andNotes = notes.length > 0 ? ` and ${count(notes.length, "note")}` : "";
    const summary = `${count(problems.length, "problem")}${andNotes} in ${count(routes.list.length, "route")}.`;
    print([...problems, ...notes, paint("heading", summary)].join("\n\n"));
    return problems.length > 0 || (has("strict") && notes.length > 0) ? 1 : 0;
  },
};

async function missingActions(routes: AnyRouteSet, file: string | undefined): Promise<string[]> {
  if (!file) return [];
  return findMissingActions(routes, await loadControllers(resolve(file))).map(
    ({ route, problem }) => `No action: ${showRouteAndSource(route, showFile)}\n  ${problem}`,
  );
}

/** Middleware is a file's export named `middleware`. A file of its own may also have it as its default or its exports. */
async function missingMiddleware(routes: AnyRouteSet, controllersFile?: string, ownFile?: string): Promise<string[]> {
  const file = ownFile ?? controllersFile;
  // With no names to look for, the app's code need not run again.
  if (!file || (!ownFile && showUnknownMiddleware(routes.list, []).length === 0)) return [];
  const exports = { ...(await loadModule(resolve(file))) };
  const middleware = exports.middleware ?? (ownFile && (exports.default ?? exports));
  const entries = isObject(middleware) ? Object.entries(middleware) : [];
  const known = entries.filter(([, one]) => typeof one === "function").map(([name]) => name);
  return showUnknownMiddleware(routes.list, known, showFile);
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
