import { resolve } from "node:path";
import { showRouteAndSource } from "../../inspect/rows.ts";
import { findUnreachable, showUnreachable } from "../../inspect/unreachable.ts";
import type { Command } from "../command.ts";
import { findMissingActions, loadControllers } from "../missing-actions.ts";
import { findRouteFile, loadRoutes } from "../route-file.ts";
import { paint, print, showFile } from "../terminal.ts";

export const check: Command = {
  summary: "Find routes that no request can reach",
  flags: { controllers: { value: "FILE", help: "Also find routes with no action in the controllers of this file" } },
  async run({ value }) {
    const routes = await loadRoutes(findRouteFile(value("routes")));
    const controllersFile = value("controllers");
    const missing = controllersFile ? findMissingActions(routes, await loadControllers(resolve(controllersFile))) : [];
    const findings = [
      ...findUnreachable(routes.list).map((finding) => showUnreachable(finding, showFile)),
      ...missing.map(({ route, problem }) => `No action: ${showRouteAndSource(route, showFile)}\n  ${problem}`),
    ];
    const summary = `${count(findings.length, "problem")} in ${count(routes.list.length, "route")}.`;
    print([...findings, paint("heading", summary)].join("\n\n"));
    return findings.length > 0 ? 1 : 0;
  },
};

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
