import type { ListedRoute } from "./list-routes.ts";
import { type RouteRow, type ShowFile, showSourceOf, toRow } from "./rows.ts";

/** Marks up a text, such as with a terminal's colours. */
export type Paint = (part: "heading" | "verb", text: string) => string;

const plain: Paint = (_, text) => text;

const RULE_WIDTH = 72;

const endpointColumn = ({ endpoint, constraints }: RouteRow): string => `${endpoint} ${constraints}`.trimEnd();

/** Routes in the columns of `rails routes`. */
export function formatTable(list: readonly ListedRoute[], paint: Paint = plain): string {
  const heading = { name: "Prefix", verbs: "Verb", pattern: "URI Pattern" };
  const rows = list.map(toRow);
  const widthOf = (column: keyof typeof heading): number =>
    rows.reduce((width, row) => Math.max(width, row[column].length), heading[column].length);
  const [nameWidth, verbWidth, patternWidth] = [widthOf("name"), widthOf("verbs"), widthOf("pattern")];
  const line = ({ name, verbs, pattern }: typeof heading, endpoint: string, paintVerb: Paint): string =>
    [name.padStart(nameWidth), paintVerb("verb", verbs.padEnd(verbWidth)), pattern.padEnd(patternWidth), endpoint].join(
      " ",
    );
  return [
    paint("heading", line(heading, "Controller#Action", plain)),
    ...rows.map((row) => line(row, endpointColumn(row), paint)),
  ].join("\n");
}

/** Routes one below the other, as `rails routes --expanded` has them, with their helpers and source lines. */
export function formatExpanded(list: readonly ListedRoute[], showFile: ShowFile, paint: Paint = plain): string {
  const blocks = list.map((route, index) => {
    const row = toRow(route);
    const fields = {
      Prefix: row.name,
      Helper: row.helper,
      Verb: row.verbs && paint("verb", row.verbs),
      URI: row.pattern,
      "Controller#Action": endpointColumn(row),
      ...(row.middleware && { Middleware: row.middleware }),
      ...(row.query && { Query: row.query }),
      ...(route.formats && { Formats: route.formats.join(", ") || "none" }),
      "Source Location": showSourceOf(route, showFile),
    };
    const lines = Object.entries(fields).map(([label, text]) => `${label.padEnd(17)} | ${text}`.trimEnd());
    return [paint("heading", `--[ Route ${index + 1} ]`.padEnd(RULE_WIDTH, "-")), ...lines].join("\n");
  });
  return blocks.join("\n");
}
