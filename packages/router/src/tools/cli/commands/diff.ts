import { resolve } from "node:path";
import { compareTables } from "../../diff/compare-tables.ts";
import { type ComparedRoute, readRoutes } from "../../diff/read-routes.ts";
import { showDifferences } from "../../diff/show-differences.ts";
import { formatJson } from "../../inspect/format-json.ts";
import { listRoutes } from "../../inspect/list-routes.ts";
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
    const differences = compareTables(await loadComparedRoutes(a), await loadComparedRoutes(b));
    const paragraphs = showDifferences(differences, showFile(a), showFile(b));
    const { length } = paragraphs;
    print([...paragraphs, paint("heading", `${length || "No"} difference${length === 1 ? "" : "s"}.`)].join("\n\n"));
    return length > 0 ? 1 : 0;
  },
};

async function loadComparedRoutes(file: string): Promise<ComparedRoute[]> {
  requireFile(file);
  const text = readText(file);
  const isJson = /\.json$/i.test(file) || /^\s*\{\s*"version"/.test(text);
  return readRoutes(isJson ? text : formatJson(listRoutes((await loadRoutes(file)).list), showFile), showFile(file));
}
