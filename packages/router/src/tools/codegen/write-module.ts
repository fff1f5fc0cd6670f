import type { AnyRouteSet } from "../../route-set/types.ts";
import { viewOf } from "../../route-set/view.ts";
import { hasSegment } from "../../table/tokens.ts";
import { declareTypes } from "./app-routes.ts";
import { writeHeader } from "./header.ts";
import { allSets, type GeneratedSet, type NamedRoute, planSet } from "./named-routes.ts";
import { type Selection, selectRoutes } from "./select-routes.ts";
import { helperSignatures } from "./signatures.ts";
import { tableLiteral } from "./store-table.ts";
import { declareRoutes, routeConstant } from "./stored-data.ts";
import { annotation, commentText, type Language, literal, quote } from "./syntax.ts";

/** One part of the module, as each kind of file has it. */
type Section = Partial<Readonly<Record<Language | "d.ts", string>>>;

/**
 * A table's helpers, types and data as one TypeScript module. The same table always gives the same text.
 * `routerPackage` is the name under which the app has installed the router.
 */
export function writeModule(routes: AnyRouteSet, routerPackage: string, selection: Selection = {}): string {
  return joinSections(planModule(routes, routerPackage, selection), "ts");
}

/** The same module as JavaScript, and the `.d.ts` file that goes with it. */
export function writeJavaScriptModule(
  routes: AnyRouteSet,
  routerPackage: string,
  selection: Selection = {},
): { code: string; declarations: string } {
  const sections = planModule(routes, routerPackage, selection);
  return { code: joinSections(sections, "js"), declarations: joinSections(sections, "d.ts") };
}

function joinSections(sections: readonly Section[], file: keyof Section): string {
  return `${sections.flatMap((section) => section[file] || []).join("\n\n")}\n`;
}

function planModule(routes: AnyRouteSet, routerPackage: string, selection: Selection): Section[] {
  const view = viewOf(routes);
  const own = planSet(view, selectRoutes(view.table, selection));
  const sets = allSets(own);
  const runtimeModule = `${routerPackage}/runtime`;
  const head = `${writeHeader(own)}\n\nimport * as runtime from ${quote(runtimeModule)};`;
  const types = declareTypes(own, runtimeModule);
  const named = sets.flatMap((set) => set.routes);
  return [
    { ts: head, js: head, "d.ts": head },
    ...sets.flatMap((set) =>
      set.routes.flatMap((route) => [helperSection(set, route, "Path"), helperSection(set, route, "Url")]),
    ),
    urlDefaultsSection(),
    { ts: types, "d.ts": types },
    tableSection(own),
    ...sets.filter(hasOptions).map(optionsSection),
    inCode((language) => declareRoutes(named, language).filter(Boolean).join("\n\n")),
    // Without this, a declaration file exports even what is not marked.
    { "d.ts": "export {};" },
  ];
}

const inCode = (write: (language: Language) => string): Section => ({ ts: write("ts"), js: write("js") });

const hasOptions = ({ routes, options }: GeneratedSet): boolean => routes.length > 0 && Object.keys(options).length > 0;

const optionsConstant = ({ stem }: GeneratedSet): string => (stem === "" ? "defaultUrlOptions" : `${stem}MountOptions`);

function optionsSection(set: GeneratedSet): Section {
  return inCode(
    (language) =>
      `const ${optionsConstant(set)}${annotation(language, "runtime.UrlOptions")} = ${literal(set.options)};`,
  );
}

function helperSection(set: GeneratedSet, named: NamedRoute, suffix: "Path" | "Url"): Section {
  const start = `export function ${named.stem}${suffix}`;
  const doc = `/** ${commentText(describeRoute(named))} */`;
  const overloads = helperSignatures(named.template, set.options)
    .map((signature) => `${doc}\n${start}${signature}: runtime.Href;`)
    .join("\n");
  const options = hasOptions(set) ? optionsConstant(set) : "undefined";
  const body = `{\n  return runtime.${suffix.toLowerCase()}V1(${routeConstant(named)}, args, ${options}, readDefaults?.());\n}`;
  return {
    ts: `${overloads}\n${start}(...args: unknown[]): runtime.Href ${body}`,
    js: `${doc}\n${start}(...args) ${body}`,
    "d.ts": overloads,
  };
}

/** `GET /posts/:id(.:format) → posts#show`. Where a redirect leads, and what an app is called, are the server's to know. */
function describeRoute({ route, template }: NamedRoute): string {
  const { verbs, kind, tokens, defaults } = route;
  const request = `${verbs.join("|") || "ANY"} ${template.pattern}`;
  if (kind !== "action") return request;
  const names = ["controller", "action"].map((key) => (hasSegment(tokens, key) ? `:${key}` : defaults[key]));
  return `${request} → ${names.join("#")}`;
}

function urlDefaultsSection(): Section {
  const doc = "/** Sets a locale, a tenant, a host or other defaults for this module's helpers and its `table`. */";
  const signature = "export function setUrlDefaults(defaults: runtime.UrlDefaults): void";
  const body = "{\n  readDefaults = runtime.urlDefaultsV1(defaults);\n}";
  return {
    ts: `let readDefaults: runtime.DefaultsReaderV1 | undefined;\n\n${doc}\n${signature} ${body}`,
    js: `let readDefaults;\n\n${doc}\nexport function setUrlDefaults(defaults) ${body}`,
    "d.ts": `${doc}\n${signature};`,
  };
}

function tableSection({ table }: GeneratedSet): Section {
  const start =
    "/** The routes as data, for `createPolymorphic(table)` and `createLinks(table)`. */\nexport const table";
  const type = "runtime.RouteTable<AppRoutes>";
  const value = `/* @__PURE__ */ runtime.tableV1(${tableLiteral(table)}, () => readDefaults?.())`;
  return { ts: `${start}: ${type} = ${value};`, js: `${start} = ${value};`, "d.ts": `${start}: ${type};` };
}
