// The `table` of a generated file of format 2. Its routes point to the compiled ones that the file's helpers use.
import { type CompiledTable, createCompiledTable } from "../href/compiled-table.ts";
import type { Template } from "../href/template.ts";
import type { RouteTable, RouteTypes } from "../route-set/types.ts";
import { inflectorWith, regularForm, type WordRules } from "../support/inflection/inflector.ts";
import { own } from "../support/objects.ts";
import { generatedTable } from "./generated-table.ts";
import type { DefaultsV2 } from "./helpers-v2.ts";
import { readTable, type StoredRoute, type StoredSettings, type StoredToken } from "./stored-table.ts";

/** What is a route's own. `name` is 1 if it has that of its compiled route. `shared` is an index into the table's. */
export type RouteV2 = readonly [
  compiled: number,
  name: 0 | 1,
  verbs: string,
  action: string | 0,
  shared: number,
  other?: Partial<StoredRoute>,
];

export interface TableV2 extends StoredSettings {
  readonly routes: readonly RouteV2[];
  /** What the routes of one resource or controller have in common. */
  readonly shared: readonly Partial<StoredRoute>[];
  /** Both forms of each word of the table's names that is not regular. */
  readonly words?: Readonly<Record<string, readonly [singular: string, plural: string]>>;
}

/**
 * The value of a generated `table`. `english` inflects words that the routes do not have; a strict table has none.
 *
 * @example
 * export const table = tableV2<AppRoutes>(json, [postsRoute, postRoute], defaults);
 */
export function tableV2<Types extends RouteTypes>(
  json: string,
  templates: readonly Template[],
  defaults: DefaultsV2,
  english: WordRules = regularForm,
): RouteTable<Types> {
  return generatedTable(
    2,
    () => readTableV2(JSON.parse(json), templates, english),
    () => defaults.chosen?.(),
  );
}

function readTableV2(data: TableV2, templates: readonly Template[], english: WordRules): CompiledTable {
  const { routes, shared, words = {} } = data;
  const rules: WordRules = (word, form) => own(words, word)?.[form === "plural" ? 1 : 0] ?? english(word, form);
  const templateOf = ([compiled]: RouteV2): Template => templates[compiled] as Template;
  const stored = routes.map((route) => expandRoute(route, templateOf(route), shared[route[4]]));
  const table = readTable(stored, data, inflectorWith(rules, data.inflections));
  const byRoute = new Map(table.list.map((route, index) => [route, templateOf(routes[index] as RouteV2)]));
  return createCompiledTable(table, (route) => byRoute.get(route) as Template);
}

/** Most of a route follows from its compiled one and its action. `other` holds whatever does not. */
export function expandRoute(
  [, isNamed, verbs, action, , other]: RouteV2,
  { name, pattern: usualPattern }: Pick<Template, "name" | "pattern">,
  shared: Partial<StoredRoute> | undefined,
): StoredRoute {
  const pattern = other?.pattern ?? usualPattern;
  return {
    name: isNamed ? name : undefined,
    verbs: verbs ? verbs.split("|") : [],
    pattern,
    tokens: toTokens(pattern),
    word: action || undefined,
    ...shared,
    ...other,
    defaults: { ...shared?.defaults, ...(action && { action }) },
  };
}

/** Reads a pattern that has no backslash. */
function toTokens(pattern: string): StoredToken[] {
  const open: StoredToken[][] = [[]];
  for (const [text, sign, name = ""] of pattern.matchAll(/([:*])(\w+)|[()]|.[^():*]*/gs)) {
    const group: StoredToken[] = [];
    if (text === ")") open.length = Math.max(1, open.length - 1);
    else open.at(-1)?.push(text === "(" ? group : sign === ":" ? { param: name } : sign ? { glob: name } : text);
    if (text === "(") open.push(group);
  }
  return open[0] ?? [];
}
