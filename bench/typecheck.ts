import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { drawRoutes, type RouteSet } from "@switchyard/router";
import { loaderNames, loadingRoutes } from "../packages/router/src/serve/load/places.ts";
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

/** A loader for every resource, each of which reads its parents. */
function loadersFor({ list }: RouteSet): string {
  const names = new Set(loadingRoutes(list).flatMap(loaderNames));
  const loaders = [...names].map(
    (name) => `.withLoader("${name}", ({ value, parents }) => ({ value, depth: Object.keys(parents).length }))`,
  );
  return `const app = defineApp(routes)${loaders.join("\n")};`;
}

/** Every action of every controller, each of which reads its params, and its records if there are loaders. */
function controllersFor(routes: RouteSet, loads: boolean): string {
  const { list } = routes;
  const body = loads
    ? "({ params, records, locals }) => Response.json([params.action, records, locals])"
    : "({ params }) => new Response(params.action)";
  const actions = new Map<unknown, Set<unknown>>();
  for (const { defaults } of list) {
    actions.set(defaults.controller, (actions.get(defaults.controller) ?? new Set()).add(defaults.action));
  }
  const controllers = [...actions].map(([controller, names]) => {
    const members = [...names].map((action) => `${action}: ${body}`);
    return `"${controller}": { ${members.join(", ")} }`;
  });
  const declared = `export const controllers = { ${controllers.join(",\n")} } satisfies paths.Controllers`;
  return loads ? `${loadersFor(routes)}\n${declared}<typeof app>;` : `${declared};`;
}

function appUsing(routes: RouteSet, loads: boolean): string {
  return `import { createLinks } from "@switchyard/link2";
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { defineApp, drawRoutes } from "@switchyard/router";
import * as paths from "./routes.generated.js";
const routes = drawRoutes<paths.AppRoutes>(() => {});
const { polymorphicPath } = createPolymorphic(routes);
const { link, button, linkTo } = createLinks(routes);
declare const row: { id: number; title: string };
${[...helperCalls(routes), ...recordCalls(routes), controllersFor(routes, loads)].join("\n")}`;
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
    const generated = { "routes.generated.ts": writeModule(routes, "@switchyard/router") };
    const times = measure(
      {
        empty: checking(join(root, "empty"), { "app.ts": "export {};" }),
        routes: checking(join(root, "routes"), { ...generated, "app.ts": appUsing(routes, false) }),
        loaders: checking(join(root, "loaders"), { ...generated, "app.ts": appUsing(routes, true) }),
      },
      5,
    );
    return (["routes", "loaders"] as const).map((project) => ({
      what: `type-checking 2,000 routes${project === "loaders" ? ", with a loader for each resource" : ""}`,
      value: times[project] / (2 * times.empty + 1e9),
      unit: "× the budget of twice an empty project plus one second",
      atMost: project === "loaders" ? 1.2 : 1,
      detail: showTimes(times),
    }));
  } finally {
    rmSync(root, { recursive: true });
  }
}
