// What two tables both show, and so can be compared. Rails' listing has no middleware, for one.
import { own } from "../../support/objects.ts";
import {
  type ComparedRoute,
  type ComparedTable,
  hasUnnamedEndpoint,
  isSchemaConstraint,
  UNNAMED_MIDDLEWARE,
} from "./read-routes.ts";

export interface Comparable {
  /** How many of the two are Rails' listings. */
  readonly listings: number;
  readonly middleware: boolean;
  readonly queryKeys: boolean;
  /** Schemas, resources, settings and all else that the JSON has gained since 0.3.0. */
  readonly details: boolean;
}

const isListing = ({ routes }: ComparedTable): boolean => routes.some(({ json }) => json.fromListing);

/** What all of some tables show. */
export function shownBy(...tables: ComparedTable[]): Comparable {
  const listings = tables.filter(isListing).length;
  const allHave = (field: "middleware" | "anchored"): boolean =>
    listings === 0 && tables.every(({ routes }) => routes.every(({ json }) => json[field] !== undefined));
  return {
    listings,
    middleware: allHave("middleware"),
    // `query` came with `anchored`, but only a route with a schema has it.
    queryKeys: allHave("anchored"),
    details: listings === 0 && tables.every(({ settings }) => settings),
  };
}

/** A sentence or two for each reason that a difference may have gone unseen. */
export function notCompared(a: ComparedTable, b: ComparedTable): string[] {
  const comparable = shownBy(a, b);
  const notes = comparable.details ? [] : [notShown(a, b, comparable)];
  const opaque = [a, b].map(({ routes }) => routes.filter((route) => hasOpaqueCode(route, comparable)));
  const [first] = opaque.flat();
  if (!first) return notes;
  const more = Math.max(...opaque.map((routes) => new Set(routes.map(({ json }) => json)).size)) - 1;
  const where = `${first.verb || "ANY"} ${first.pattern}${more > 0 ? ` and ${more} more` : ""}`;
  return [
    ...notes,
    `Not compared: functions with no name, and constraints with no JSON Schema, on ${where}.\nOne could be replaced unnoticed. Middleware, endpoints and constraint functions are compared by name.`,
  ];
}

function notShown(a: ComparedTable, b: ComparedTable, { listings, middleware, queryKeys }: Comparable): string {
  const lacking = [
    listings > 0 && "constraints on the request",
    middleware ? "the names of csrf() and of constraint functions" : "middleware",
    queryKeys ? "schemas (but for a query's keys)" : "schemas",
    "loaders",
    "settings such as scriptName",
  ].filter(Boolean);
  const list = `${lacking.slice(0, -1).join(", ")} and ${lacking.at(-1)}`;
  const older = [a, b].filter((table) => !shownBy(table).details).map(({ file }) => file);
  const reason =
    listings > 0
      ? "Rails' listing does not show them."
      : `An older release wrote ${[...new Set(older)].join(" and ")}. Run "switchyard routes --json" again to include them.`;
  return `Not compared: ${list}.\n${reason}`;
}

function hasOpaqueCode(route: ComparedRoute, { listings, details }: Comparable): boolean {
  const { middleware, predicateNames, constraintSchemas = {} } = route.json;
  if (listings > 0) return false;
  if (hasUnnamedEndpoint(route) || middleware?.includes(UNNAMED_MIDDLEWARE)) return true;
  const isOpaque = ([key, one]: [string, string]): boolean => isSchemaConstraint(one) && !own(constraintSchemas, key);
  return details && (!!predicateNames?.includes(null) || Object.entries(route.constraints).some(isOpaque));
}
