// Compares two tables as `switchyard diff` does, and calls them A and B.
import { readFileSync } from "node:fs";
import { type AnyRouteSet, type Block, drawRoutes, redirect, redirectToRoute } from "../src/index.ts";
import { type ComparedTable, readRouteSet, readTable } from "../src/tools/diff/read-routes.ts";
import { type Report, reportDifferences } from "../src/tools/diff/report.ts";
import { formatJson, settingsOf } from "../src/tools/inspect/format-json.ts";
import { listRoutes } from "../src/tools/inspect/list-routes.ts";

/** A string is the output of `routes --json`. */
type Table = Block | AnyRouteSet | string;

export const fixture = (name: string): string => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

export const jsonOf = (routes: AnyRouteSet): string => formatJson(listRoutes(routes.list), String, settingsOf(routes));

function read(table: Table, file: string): ComparedTable {
  if (typeof table === "string") return readTable(table, file);
  return readRouteSet(typeof table === "function" ? drawRoutes(table) : table, file);
}

export const report = (a: Table, b: Table): Report => reportDifferences(read(a, "A"), read(b, "B"));

export const diff = (a: Table, b: Table): readonly string[] => report(a, b).paragraphs;

/** The redirects that the report suggests, as it prints them. */
export function suggestedRedirects(a: Table, b: Table): string {
  const paragraph = diff(a, b).find((one) => one.startsWith("To keep the old GET URLs working"));
  return paragraph?.replace(/.*/, "") ?? "";
}

/** Lines of a route file, as a block. */
export const pasted =
  (lines: string): Block =>
  (r) =>
    new Function("r", "redirect", "redirectToRoute", lines)(r, redirect, redirectToRoute);
