import { drawRoutes, type Mapper, type RouteSet } from "@switchyard/router";
import { drawProgram, readPrograms } from "../conformance/programs.ts";

export interface NamedTable {
  readonly name: string;
  readonly routes: RouteSet;
}

const AREAS = ["admin", "billing", "catalog", "support", "team", "account", "reports", "store"];
const NOUNS = [
  "post",
  "order",
  "ticket",
  "invoice",
  "project",
  "message",
  "upload",
  "review",
  "device",
  "report",
  "event",
];
const ROUTES_A_RESOURCE = 20;

/** Draws an app-like table of about `size` routes: namespaces, nested resources, member actions and constraints. */
export function appLike(size: number): (r: Mapper) => void {
  return (r) => {
    r.root("pages#home");
    for (let index = 0; index * ROUTES_A_RESOURCE < size; index++) {
      const name = `${toLetters(index)}_${NOUNS[index % NOUNS.length]}s`;
      r.namespace(AREAS[index % AREAS.length] ?? "", () => {
        r.resources(name, index % 4 === 0 ? { constraints: { id: /\d+/ } } : {}, () => {
          r.member(() => {
            r.get("preview");
            r.post("archive");
          });
          r.get("search", { on: "collection" });
          r.resources("comments");
          r.resource("owner", { only: "show" });
        });
      });
    }
  };
}

/** A different word for each number, with its first letters varying the most, as names do. */
function toLetters(number: number): string {
  const letter = String.fromCharCode(97 + (number % 26));
  return number < 26 ? letter : letter + toLetters(Math.floor(number / 26));
}

/** The generated table, and those of the case files given. */
export function loadTables(files: readonly string[]): NamedTable[] {
  const given = files.flatMap(readPrograms).map((program) => ({ name: program.name, routes: drawProgram(program) }));
  return [{ name: "generated", routes: drawRoutes(appLike(1000)) }, ...given];
}
