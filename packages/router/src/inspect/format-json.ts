import { showConstraint } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";
import { type ShowFile, toRow } from "./rows.ts";

/** Scripts read this output. Within a version fields may be added, but none may go or change its meaning. */
const FORMAT_VERSION = 1;

/** Routes as JSON, for programs. */
export function formatJson(list: readonly Route[], showFile: ShowFile): string {
  const routes = list.map((route) => {
    const { name, verbs, pattern, kind, defaults, constraints, predicates, origin } = route;
    const { helper, endpoint } = toRow(route);
    return {
      name: name ?? null,
      helper: helper || null,
      verbs,
      pattern,
      kind,
      endpoint,
      defaults,
      constraints: Object.fromEntries(Object.entries(constraints).map(([key, one]) => [key, showConstraint(one)])),
      predicates: predicates.length,
      source: origin.source ? { file: showFile(origin.source.file), line: origin.source.line } : null,
    };
  });
  return JSON.stringify(
    { version: FORMAT_VERSION, routes },
    (_, value) => (typeof value === "bigint" ? `${value}` : value),
    2,
  );
}
