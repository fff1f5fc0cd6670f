// The differences between two tables, for a person: a paragraph for each resource, and then the redirects to add.
import { cached } from "../../support/objects.ts";
import { notCompared } from "./comparable.ts";
import { compareTables, type Missing, type Reordering, type RouteDifference } from "./compare-tables.ts";
import { drawingOf, drawnPath } from "./drawing.ts";
import type { Change } from "./facts.ts";
import { groupBy } from "./pair-routes.ts";
import { actionOf, type ComparedRoute, type ComparedTable } from "./read-routes.ts";
import { redirectLines } from "./redirects.ts";

export interface Report {
  readonly paragraphs: readonly string[];
  /** What could not be compared. It is no difference. */
  readonly notes: readonly string[];
  /** How many routes, settings and pairs of reordered routes differ. */
  readonly count: number;
}

/** A difference that is the same for some verbs of one path and endpoint, as for `PATCH|PUT /posts/:id`. */
interface Row {
  readonly difference: RouteDifference;
  readonly verbs: string[];
}

export function reportDifferences(a: ComparedTable, b: ComparedTable): Report {
  const { settings, routes, reordered } = compareTables(a, b);
  const rows = withVerbsJoined(routes);
  const resources = [...groupBy(rows, ({ difference }) => titleOf(difference))].map(([title, some]) => {
    const sections = groupBy(some, ({ difference }) => headingOf(difference, a, b));
    return block(
      title,
      [...sections].flatMap(([heading, alike]) => [heading, ...indent(showRows(alike, a, b))]),
    );
  });
  const redirects = redirectLines(
    routes.filter((difference) => difference.kind === "moved"),
    b,
  );
  const paragraphs = [
    ...(settings.length > 0 ? [block("Settings", settings.map(showChange))] : []),
    ...resources,
    ...reordered.map((one) => showReordering(one, a, b)),
    ...(redirects.length > 0 ? [block(REDIRECTS_HEADING, redirects)] : []),
  ];
  return { paragraphs, notes: notCompared(a, b), count: settings.length + rows.length + reordered.length };
}

const REDIRECTS_HEADING = "To keep the old GET URLs working, add these after your other routes, outside any block:";

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const block = (title: string, lines: readonly string[]): string => [title, ...indent(lines)].join("\n");

function withVerbsJoined(differences: readonly RouteDifference[]): Row[] {
  const rows = new Map<string, Row>();
  for (const difference of differences) {
    const { verb, pattern, endpoint, constraints, defaults, json } = difference.route;
    const detail = "changes" in difference ? difference.changes : [json.name, json.middleware, json.predicateNames];
    const key = JSON.stringify([difference.kind, pattern, endpoint, constraints, defaults, detail]);
    const { verbs } = cached(rows, key, (): Row => ({ difference, verbs: [] }));
    if (!verbs.includes(verb)) verbs.push(verb);
  }
  return [...rows.values()];
}

/** A resource goes by its controller, which every kind of table shows. */
function resourceOf(route: ComparedRoute): string {
  return actionOf(route)[0] ?? route.json.resources?.at(-1)?.name ?? "Other routes";
}

/** Whether a route has gone to the same action of another controller, which its paragraph's title then says. */
function hasNewController({ route, to }: { route: ComparedRoute; to: ComparedRoute }): boolean {
  const [[controller, action], [newController, newAction]] = [actionOf(route), actionOf(to)];
  return controller !== newController && action === newAction;
}

function titleOf(difference: RouteDifference): string {
  const title = resourceOf(difference.route);
  return difference.kind === "moved" && hasNewController(difference)
    ? `${title} → ${resourceOf(difference.to)}`
    : title;
}

function headingOf(difference: RouteDifference, a: ComparedTable, b: ComparedTable): string {
  if (difference.kind === "moved") return difference.isGuess ? "Moved, if these are the same routes:" : "Moved:";
  if (difference.kind === "changed") return "Changed:";
  return `Missing from ${(difference.kind === "removed" ? b : a).file}:`;
}

const showVerbs = (verbs: readonly string[]): string => verbs.join("|") || "ANY";

/** The rows of one heading in columns. A change that several have is said once, below them. */
function showRows(rows: readonly Row[], a: ComparedTable, b: ComparedTable): string[] {
  const labels = labelsOf(rows);
  const changed = new Map<string, string[]>();
  const lines = inColumns(rows.map(cellsOf)).flatMap((line, index) => {
    const { difference, verbs } = rows[index] as Row;
    if (!("changes" in difference)) return [line, ...indent(adviceFor(difference, verbs, a, b))];
    const isInTitle = difference.kind === "moved" && hasNewController(difference);
    for (const change of difference.changes) {
      if (["pattern", "name", ...(isInTitle ? ["endpoint"] : [])].includes(change[0])) continue;
      cached(changed, showChange(change), () => []).push(labels[index] as string);
    }
    return line;
  });
  const changes = [...changed].map(([text, some]) =>
    some.length < rows.length ? `${text}  [${some.join(", ")}]` : text,
  );
  return [...lines, ...indent(changes)];
}

/** What tells each row from the others: its action, or else its verbs and path. */
function labelsOf(rows: readonly Row[]): string[] {
  const byAction = groupBy(rows, ({ difference }) => actionOf(difference.route)[1]);
  return rows.map(({ difference: { route }, verbs }) => {
    const [, action = ""] = actionOf(route);
    return byAction.get(action)?.length === 1 ? action : `${showVerbs(verbs)} ${drawnPath(route.pattern)}`;
  });
}

function cellsOf({ difference, verbs }: Row): string[] {
  const { route } = difference;
  const action = actionOf(route)[1] ?? route.endpoint;
  if (!("changes" in difference)) return [showVerbs(verbs), drawnPath(route.pattern), action];
  const { to, changes } = difference;
  const show = route.segments.includes("format") === to.segments.includes("format") ? drawnPath : String;
  const newPath = to.pattern === route.pattern ? "" : `→ ${show(to.pattern)}`;
  const name = changes.find(([fact]) => fact === "name");
  return [showVerbs(verbs), show(route.pattern), newPath, action, name ? showChange(name) : ""];
}

function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const padded = (row: readonly string[]): string[] => row.map((cell, at) => cell.padEnd(widths[at] ?? 0));
  return rows.map((row) => padded(row).filter(Boolean).join("  ").trimEnd());
}

const showChange = ([fact, was, is]: Change): string => `${fact}: ${was} → ${is}`;

function adviceFor(missing: Missing, verbs: readonly string[], a: ComparedTable, b: ComparedTable): string[] {
  const { kind, route, instead, isNameTaken } = missing;
  const { file } = kind === "removed" ? b : a;
  const goesTo = instead ? [`${instead.verb} ${instead.path} goes to ${instead.route.endpoint} in ${file}.`] : [];
  // A new route needs no drawing, unless it is Rails that has it.
  if (kind === "added" && !route.json.fromListing) return goesTo;
  return [...goesTo, drawingOf(isNameTaken ? { ...route, name: undefined } : route, verbs)];
}

function showReordering({ before, after }: Reordering, a: ComparedTable, b: ComparedTable): string {
  const first = ({ verb, pattern, endpoint }: ComparedRoute, { file }: ComparedTable): string =>
    `First in ${file}: ${showVerbs([verb])} ${drawnPath(pattern)} → ${endpoint}`;
  return block(`Sent elsewhere: ${before.verb} ${before.path}`, [first(before.route, a), first(after.route, b)]);
}
