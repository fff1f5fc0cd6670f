import type { Table } from "../routes/table.ts";
import { actionsType, stringParams } from "./action-params.ts";
import { inflectedNamesType, modelsType, wordsType } from "./model-actions.ts";
import { type NamedRoute, paramsType } from "./signatures.ts";
import { indent, memberBlock, quote, typeKey } from "./syntax.ts";

/** Declares `AppRoutes` and `Controllers`. `runtimeModule` is what the file imports as `runtime`. */
export function declareTypes(table: Table, routes: readonly NamedRoute[], runtimeModule: string): string {
  const bothForms = (stems: Iterable<string>): string[] => [...stems].flatMap((stem) => [`${stem}Path`, `${stem}Url`]);
  const helpers = [
    ...bothForms(table.named.keys()).map((helper) => `${helper}: typeof ${helper}`),
    ...bothForms(table.directs.keys()).map((helper) => `${helper}: (...args: unknown[]) => runtime.Href`),
  ];
  const params = [
    ...routes.map((route) => `${typeKey(route.template.name)}: ${paramsType(route)}`),
    ...[...table.directs.values()].map(({ name }) => `${typeKey(name)}: runtime.UrlOptions`),
  ];
  const members = [
    `helpers: ${memberBlock(helpers)}`,
    `params: ${memberBlock(params)}`,
    `recognized: ${memberBlock(stringParams(table.list).map((name) => `${typeKey(name)}?: string`))}`,
    `actions: ${actionsType(table.list)}`,
    `models: ${modelsType(table)}`,
    "words: TargetWord",
    `inflectedNames: ${inflectedNamesType(table)}`,
  ];
  return `/** For \`drawRoutes<AppRoutes>(…)\`: the types of the helpers, the params, the actions and the models. */
export interface AppRoutes ${memberBlock(members)}

/** The strings that may stand beside records in an array. */
export type TargetWord = ${wordsType(table)};

/** For \`{ … } satisfies Controllers\`: every action that the routes lead to, with its params. */
export type Controllers = runtime.ControllersOf<AppRoutes>;

// This types what is imported without a route set, such as React's Link.
declare const thisModule: unique symbol;
declare module ${quote(runtimeModule)} {
${indent(`interface GeneratedRoutes ${memberBlock(["[thisModule]: AppRoutes"])}`)}
}`;
}
