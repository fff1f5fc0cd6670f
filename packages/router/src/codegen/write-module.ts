import type { Catalog } from "../generate/catalog.ts";
import { showRoute } from "../inspect/rows.ts";
import { type Fields, pick } from "../objects.ts";
import type { AnyRouteSet } from "../route-set.ts";
import { helperStem, type Table } from "../routes/table.ts";
import { viewOf } from "../view.ts";
import { declareTypes } from "./app-routes.ts";
import { SECRET_OPTIONS, writeHeader } from "./header.ts";
import { type Selection, selectRoutes } from "./select-routes.ts";
import { helperSignatures, type NamedRoute } from "./signatures.ts";
import { declareRoutes, routeConstant } from "./stored-data.ts";
import { annotation, commentText, type Language, literal, quote } from "./syntax.ts";

/** One export or constant of the module. TypeScript gets both parts, and JavaScript has them in two files. */
interface Section {
  /** What a `.d.ts` file says of it. */
  readonly declaration?: string;
  readonly code?: (language: Language) => string;
}

/**
 * A table's helpers and types as one TypeScript module. The same table always gives the same text.
 * `routerPackage` is the name under which the app has installed the router.
 */
export function writeModule(routes: AnyRouteSet, routerPackage: string, selection: Selection = {}): string {
  const { head, sections } = planModule(routes, routerPackage, selection);
  const both = ({ declaration, code }: Section): string => [declaration, code?.("ts")].filter(Boolean).join("\n");
  return joinSections([head, ...sections.map(both)]);
}

/** The same module as JavaScript, and the `.d.ts` file that goes with it. */
export function writeJavaScriptModule(
  routes: AnyRouteSet,
  routerPackage: string,
  selection: Selection = {},
): { code: string; declarations: string } {
  const { head, sections } = planModule(routes, routerPackage, selection);
  return {
    code: joinSections([head, ...sections.map(({ code }) => code?.("js"))]),
    // Without the last line, a declaration file exports even what is not marked.
    declarations: joinSections([head, ...sections.map(({ declaration }) => declaration), "export {};"]),
  };
}

const joinSections = (sections: readonly (string | undefined)[]): string =>
  `${sections.filter(Boolean).join("\n\n")}\n`;

function planModule(
  routes: AnyRouteSet,
  routerPackage: string,
  selection: Selection,
): { head: string; sections: Section[] } {
  const { catalog } = viewOf(routes).generator;
  const table = selectRoutes(catalog.table, selection);
  const options = pick(table.defaultUrlOptions, (key, value) => value !== undefined && !SECRET_OPTIONS.includes(key));
  const hasOptions = table.named.size > 0 && Object.keys(options).length > 0;
  const named = namedRoutes(catalog, table, options);
  const runtimeModule = `${routerPackage}/runtime`;
  const templates = named.map(({ template }) => template);

  return {
    head: `${writeHeader(table, templates)}\n\nimport * as runtime from ${quote(runtimeModule)};`,
    sections: [
      ...named.flatMap((route) => [helperSection(route, "Path", hasOptions), helperSection(route, "Url", hasOptions)]),
      { declaration: declareTypes(table, named, runtimeModule) },
      {
        code: (language) =>
          hasOptions
            ? `const defaultUrlOptions${annotation(language, "runtime.UrlOptions")} = ${literal(options)};`
            : "",
      },
      { code: (language) => declareRoutes(templates, language).join("\n\n") },
    ],
  };
}

function namedRoutes(catalog: Catalog, table: Table, options: Fields): NamedRoute[] {
  return [...table.named.values()].map((route) => {
    const template = catalog.template(route);
    return { route, template, defaults: { ...options, ...template.defaults } };
  });
}

function helperSection(named: NamedRoute, suffix: "Path" | "Url", hasOptions: boolean): Section {
  const start = `export function ${helperStem(named.template.name)}${suffix}`;
  const doc = `/** ${commentText(showRoute(named.route))} */`;
  const passed = [routeConstant(named.template), "args", ...(hasOptions ? ["defaultUrlOptions"] : [])];
  return {
    declaration: helperSignatures(named)
      .map((parameters) => `${doc}\n${start}(${parameters}): runtime.Href;`)
      .join("\n"),
    code: (language) => `${start}(...args${annotation(language, "unknown[]")})${annotation(language, "runtime.Href")} {
  return runtime.${suffix.toLowerCase()}V1(${passed.join(", ")});
}`,
  };
}
