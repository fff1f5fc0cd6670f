import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { drawRoutes, type RouteSet } from "@switchyard/router";
import { writeModule } from "../packages/router/src/tools/codegen/write-module.ts";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";
import { appLike } from "./tables.ts";

const ROUTES = 2000;
const TSC = fileURLToPath(new URL("../node_modules/.bin/tsc", import.meta.url));
const PACKAGES = fileURLToPath(new URL("../packages", import.meta.url));

const TSCONFIG = { compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, types: [] } };

/** Calls every named route three ways: by import, through `helpers` and by name. */
function helperCalls(routes: RouteSet): string[] {
  const helpers = Object.keys(routes.helpers).filter((helper) => helper.endsWith("Path"));
  return routes.list
    .filter(({ name }) => name !== undefined)
    .map(({ name, tokens }, index) => {
      const segments = tokens.flatMap((token) => (token.type === "param" ? token.name : []));
      const args = segments.map(() => "row").join(", ");
      const params = segments.map((segment) => `${segment}: 1`).join(", ");
      return `paths.${helpers[index]}(${args}); routes.helpers.${helpers[index]}(${args}); routes.path("${name}", { ${params} });`;
    });
}

/** Leads to every outermost resource by record, link, button and controller. */
function recordCalls({ list, inflector }: RouteSet): string[] {
  return list
    .filter(({ origin }) => origin.word === "preview")
    .map(({ origin, defaults }) => {
      const name = inflector.camelize(origin.resources[0]?.model ?? "").replace(/^./, (first) => first.toUpperCase());
      return `{
  const record = model("${name}", row);
  polymorphicPath(record, { action: "preview" }); polymorphicPath(["${origin.scopes[0]}", record, "comments"]);
  link(record); link("edit", record, { class: "btn" }); button("archive", record); linkTo(row.title, record);
  routes.pathFor({ controller: "${defaults.controller}", action: "preview", id: 1 });
}`;
    });
}

/** Every action of every controller, each of which reads its params. */
function controllersFor({ list }: RouteSet): string {
  const actions = new Map<unknown, Set<unknown>>();
  for (const { defaults } of list) {
    actions.set(defaults.controller, (actions.get(defaults.controller) ?? new Set()).add(defaults.action));
  }
  const controllers = [...actions].map(([controller, names]) => {
    const members = [...names].map((action) => `${action}: ({ params }) => new Response(params.action)`);
    return `"${controller}": { ${members.join(", ")} }`;
  });
  return `export const controllers = { ${controllers.join(",\n")} } satisfies paths.Controllers;`;
}

function appUsing(routes: RouteSet): string {
  return `import { createLinks } from "@switchyard/link2";
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { drawRoutes } from "@switchyard/router";
import * as paths from "./routes.generated.js";
const routes = drawRoutes<paths.AppRoutes>(() => {});
const { polymorphicPath } = createPolymorphic(routes);
const { link, button, linkTo } = createLinks(routes);
declare const row: { id: number; title: string };
${[...helperCalls(routes), ...recordCalls(routes), controllersFor(routes)].join("\n")}`;
}

/** Runs the compiler on a new project, in which the built packages are installed. It throws on a type error. */
function checking(folder: string, files: Readonly<Record<string, string>>): Entrant {
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(PACKAGES, join(folder, "node_modules/@switchyard"));
  const all = { ...files, "package.json": '{ "type": "module" }', "tsconfig.json": JSON.stringify(TSCONFIG) };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return { calls: 1, loop: () => execFileSync(TSC, ["-p", folder], { encoding: "utf8" }) };
}

/** The time to type-check a large table's generated module and its uses, against that of an empty project. */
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
