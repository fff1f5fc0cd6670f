import { helperStem } from "../../table/table.ts";
import { actionsType, stringParams } from "./action-params.ts";
import { appMembers } from "./app-members.ts";
import { inflectedNamesType, modelsType, wordsType } from "./model-actions.ts";
import type { GeneratedSet } from "./named-routes.ts";
import { queriesMember, type RouteFileExports } from "./query-types.ts";
import type { SelectedTable } from "./select-routes.ts";
import { paramsType } from "./signatures.ts";
import { exportName } from "./snake-case.ts";
import { indent, memberBlock, quote, typeKey } from "./syntax.ts";

const SUFFIXES = ["Path", "Url"];

/** Declares `AppRoutes` and `Controllers`. `runtimeModule` is what the file imports as `runtime`. */
export function declareTypes(set: GeneratedSet, runtimeModule: string, routeFile?: RouteFileExports): string {
  return `/** For \`drawRoutes<AppRoutes>(…)\`: the types of the helpers, the params, the actions and the models. */
export interface AppRoutes ${routeTypes(set, "TargetWord", routeFile, set.table)}

/** The strings that may stand beside records in an array. */
export type TargetWord = ${wordsType(set.table)};

/** For \`{ … } satisfies Controllers\`: every action that the routes lead to, with its params. \`Controllers<typeof app>\` adds its records and locals. */
export type Controllers<App extends runtime.AppFor<AppRoutes, App> = never> = runtime.ControllersOf<AppRoutes, App>;

// This types what is imported without a route set, such as React's Link.
declare const thisModule: unique symbol;
declare module ${quote(runtimeModule)} {
${indent(`interface GeneratedRoutes ${memberBlock(["[thisModule]: AppRoutes"])}`)}
}`;
}

/** A set's `RouteTypes`. */
function routeTypes(
  { table, options, routes, mounts }: GeneratedSet,
  words: string,
  routeFile: RouteFileExports | undefined,
  outermost: SelectedTable,
): string {
  const helpers = [
    ...routes.flatMap((named) =>
      SUFFIXES.map((suffix) => `${helperStem(named.description.name)}${suffix}: typeof ${exportName(named, suffix)}`),
    ),
    ...[...table.directs.keys()].flatMap((stem) =>
      SUFFIXES.map((suffix) => `${stem}${suffix}: (...args: unknown[]) => runtime.Href`),
    ),
  ];
  const params = [
    ...routes.map(({ description }) => `${typeKey(description.name)}: ${paramsType(description, options)}`),
    ...[...table.directs.values()].map(({ name }) => `${typeKey(name)}: runtime.UrlParams`),
  ];
  const mounted = [...mounts].map(
    ([name, set]) => `${typeKey(name)}: ${routeTypes(set, wordsType(set.table), routeFile, outermost)}`,
  );
  return memberBlock([
    ...(table.strict ? ["strict: true"] : []),
    `helpers: ${memberBlock(helpers)}`,
    `params: ${memberBlock(params)}`,
    `recognized: ${memberBlock(stringParams(table.list).map((name) => `${typeKey(name)}?: string`))}`,
    `actions: ${actionsType(table.list)}`,
    ...queriesMember(table, routeFile),
    ...appMembers(table, outermost),
    `models: ${modelsType(table)}`,
    `words: ${words}`,
    `inflectedNames: ${inflectedNamesType(table)}`,
    `mounts: ${memberBlock(mounted)}`,
  ]);
}
