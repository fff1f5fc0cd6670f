import { resolve } from "node:path";
import { type ComparedTable, readRouteSet, readTable } from "../../diff/read-routes.ts";
import { reportDifferences } from "../../diff/report.ts";
import { type Command, refuseUsage } from "../command.ts";
import { readText, requireFile } from "../files.ts";
import { loadRoutes } from "../route-file.ts";
import { paint, print, showFile } from "../terminal.ts";

export const diff: Command = {
  summary: "Compare two tables: route files, Rails listings or the output of routes --json",
  operands: "A B",
  flags: {},
  async run({ operands, has }) {
    const [a, b, spare] = operands.map((file) => resolve(file));
    if (!a || !b || spare || has("routes"))
      refuseUsage("Give two files, as in: switchyard diff routes.json config/routes.ts");
    const { paragraphs, notes, count } = reportDifferences(await loadTable(a), await loadTable(b));
    const total = paint("heading", `${count || "No"} difference${count === 1 ? "" : "s"}.`);
    print([...paragraphs, ...notes, total].join("\n\n"));
    return count > 0 ? 1 : 0;
  },
};

async function loadTable(file: string): Promise<ComparedTable> {
  requireFile(file);
  const text = readText(file);
  const isJson = /\.json$/i.test(file) || /^\s*\{\s*"version"/.test(text);
  return isJson ? readTable(text, showFile(file)) : readRouteSet(await loadRoutes(file), showFile(file));
}
