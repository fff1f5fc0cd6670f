import type { Catalog } from "../generate/catalog.ts";
import type { Template } from "../generate/template.ts";
import { showRoute } from "../inspect/rows.ts";
import { type Fields, pick } from "../objects.ts";
import { segmentsOf } from "../pattern/tokens.ts";
import type { AnyRouteSet } from "../route-set.ts";
import type { Route } from "../routes/route.ts";
import { helperStem } from "../routes/table.ts";
import { viewOf } from "../view.ts";
import { SECRET_OPTIONS, writeHeader } from "./header.ts";
import { helperSignatures, paramsType } from "./signatures.ts";
import { declareRoutes, routeConstant } from "./stored-data.ts";
import { commentText, literal, quote, typeKey } from "./syntax.ts";

/** A named route, with what stands in for the segments that a caller leaves out. */
interface Entry {
  readonly route: Route;
  readonly template: Template;
  readonly defaults: Fields;
}

/**
 * A table's helpers and types as one TypeScript module. The same table always gives the same text.
 * `routerPackage` is the name under which the app has installed the router.
 */
export function writeModule(routes: AnyRouteSet, routerPackage: string): string {
  const { catalog } = viewOf(routes).generator;
  const { named, directs, defaultUrlOptions } = catalog.table;
  const options = pick(defaultUrlOptions, (key, value) => value !== undefined && !SECRET_OPTIONS.includes(key));
  const hasOptions = named.size > 0 && Object.keys(options).length > 0;
  const entries = [...named.values()].map((route): Entry => {
    const template = catalog.template(route);
    return { route, template, defaults: { ...options, ...template.defaults } };
  });

  const sections = [
    writeHeader(catalog),
    named.size + directs.size > 0 && `import * as runtime from ${quote(`${routerPackage}/runtime`)};`,
    ...entries.flatMap((entry) => [writeHelper(entry, "Path", hasOptions), writeHelper(entry, "Url", hasOptions)]),
    writeTypes(entries, catalog),
    hasOptions && `const defaultUrlOptions: runtime.UrlOptions = ${literal(options)};`,
    ...declareRoutes(entries.map(({ template }) => template)),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

function writeHelper({ route, template, defaults }: Entry, suffix: "Path" | "Url", hasOptions: boolean): string {
  const start = `export function ${helperStem(template.name)}${suffix}`;
  const doc = `/** ${commentText(showRoute(route))} */`;
  const overloads = helperSignatures(template, defaults).map((list) => `${doc}\n${start}(${list}): runtime.Href;`);
  const passed = [routeConstant(template), "args", ...(hasOptions ? ["defaultUrlOptions"] : [])];
  return `${overloads.join("\n")}
${start}(...args: unknown[]): runtime.Href {
  return runtime.${suffix.toLowerCase()}V1(${passed.join(", ")});
}`;
}

function writeTypes(entries: readonly Entry[], { table }: Catalog): string {
  const bothForms = (stems: Iterable<string>): string[] => [...stems].flatMap((stem) => [`${stem}Path`, `${stem}Url`]);
  const helpers = [
    ...bothForms(table.named.keys()).map((helper) => `${helper}: typeof ${helper}`),
    ...bothForms(table.directs.keys()).map((helper) => `${helper}: (...args: unknown[]) => runtime.Href`),
  ];
  const params = [
    ...entries.map(({ template, defaults }) => `${typeKey(template.name)}: ${paramsType(template, defaults)}`),
    ...[...table.directs.values()].map(({ name }) => `${typeKey(name)}: runtime.UrlOptions`),
  ];
  const members = (lines: readonly string[]): string => lines.map((line) => `    readonly ${line};\n`).join("");
  return `/** For \`drawRoutes<AppRoutes>(…)\`: the helpers, each named route's params, and those of a request. */
export interface AppRoutes {
  readonly helpers: {
${members(helpers)}  };
  readonly params: {
${members(params)}  };
  readonly recognized: {
${members(stringParams(table.list).map((name) => `${typeKey(name)}?: string`))}  };
}`;
}

/** What a path gives is a string, but a default may be any data. */
function stringParams(list: readonly Route[]): string[] {
  const defaults = list.flatMap((route) => Object.entries(route.defaults));
  const others = new Set(
    defaults.flatMap(([name, value]) => (value === null || typeof value === "string" ? [] : name)),
  );
  const segments = list.flatMap(({ tokens }) => segmentsOf(tokens).map(({ name }) => name));
  return [...new Set([...segments, ...defaults.map(([name]) => name)])].filter((name) => !others.has(name)).sort();
}
