import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { drawRoutes, type RouteSet } from "@switchyard/router";
import { writeModule } from "../packages/router/src/codegen/write-module.ts";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";
import { appLike } from "./tables.ts";

const ROUTES = 2000;
const TSC = fileURLToPath(new URL("../node_modules/.bin/tsc", import.meta.url));
const ROUTER = fileURLToPath(new URL("../packages/router", import.meta.url));

const TSCONFIG = { compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, types: [] } };

/** An app that uses every named route three ways: by import, through `helpers` and by name. */
function appUsing(routes: RouteSet): string {
  const helpers = Object.keys(routes.helpers).filter((helper) => helper.endsWith("Path"));
  const calls = routes.list
    .filter(({ name }) => name !== undefined)
    .map(({ name, tokens }, index) => {
      const segments = tokens.flatMap((token) => (token.type === "param" ? token.name : []));
      const args = segments.map(() => "row").join(", ");
      const params = segments.map((segment) => `${segment}: 1`).join(", ");
      return `paths.${helpers[index]}(${args}); routes.helpers.${helpers[index]}(${args}); routes.path("${name}", { ${params} });`;
    });
  return `import { drawRoutes } from "@switchyard/router";
import * as paths from "./routes.generated.js";
const routes = drawRoutes<paths.AppRoutes>(() => {});
declare const row: { id: number; title: string };
${calls.join("\n")}`;
}

/** Runs the compiler on a new project, in which the built router is installed. It throws on a type error. */
function checking(folder: string, files: Readonly<Record<string, string>>): Entrant {
  const installed = join(folder, "node_modules/@switchyard/router");
  mkdirSync(dirname(installed), { recursive: true });
  symlinkSync(ROUTER, installed);
  const all = { ...files, "package.json": '{ "type": "module" }', "tsconfig.json": JSON.stringify(TSCONFIG) };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return { calls: 1, loop: () => execFileSync(TSC, ["-p", folder], { encoding: "utf8" }) };
}

/** The time to type-check a large table's generated helpers and their uses, against that of an empty project. */
export function benchTypecheck(): Row[] {
  const routes = drawRoutes(appLike(ROUTES));
  checkAnswer("The table's size", routes.list.length, ROUTES + 1);
  const root = mkdtempSync(join(tmpdir(), "switchyard-typecheck-"));
  try {
    const generated = { "routes.generated.ts": writeModule(routes, "@switchyard/router"), "app.ts": appUsing(routes) };
    const times = measure(
      {
        empty: checking(join(root, "empty"), { "app.ts": "export {};" }),
        routes: checking(join(root, "routes"), generated),
      },
      5,
    );
    return [
      {
        what: "type-checking 2,000 routes",
        value: times.routes / (2 * times.empty + 1e9),
        unit: "× the budget of twice an empty project plus one second",
        atMost: 1,
        detail: showTimes(times),
      },
    ];
  } finally {
    rmSync(root, { recursive: true });
  }
}
