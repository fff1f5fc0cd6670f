// Writes what `table-v2.ts` reads.
import type { Template } from "../href/template.ts";
import { englishForm } from "../support/inflection/english.ts";
import { regularForm } from "../support/inflection/inflector.ts";
import { cached, type Fields, pick } from "../support/objects.ts";
import { isSchema } from "../table/constraints.ts";
import { hostParams, type Route } from "../table/route.ts";
import type { CustomUrl, Table } from "../table/table.ts";
import { segmentsOf, type Token } from "../table/tokens.ts";
import { maskValue, publicDefaults, publicOptions } from "./public-data.ts";
import type { StoredToken } from "./stored-table.ts";
import { expandRoute, type RouteV2, type TableV2 } from "./table-v2.ts";

/** A compiled route of the file, and its place in the list that the table gets. */
export interface CompiledRef extends Pick<Template, "name" | "pattern"> {
  readonly index: number;
}

/** Numbers values by their text, so that equal ones are stored once. */
class Numbered {
  readonly values: Fields[] = [];
  readonly #indexes = new Map<string, number>();
  readonly #toText: (value: unknown) => string;

  constructor(toText: (value: unknown) => string) {
    this.#toText = toText;
  }

  indexOf(value: Fields): number {
    return cached(this.#indexes, this.#toText(value), () => this.values.push(value) - 1);
  }
}

/** `toJson` is how the result will be written. */
export function storeTableV2(
  table: Table,
  compiledOf: (route: Route) => CompiledRef,
  toJson: (data: unknown) => string,
): TableV2 {
  const { list, translations, resolvers, directs, inflections, paramCase, strict } = table;
  const resources = new Numbered(toJson);
  const shared = new Numbered(toJson);
  // A page's default for a name that is a segment elsewhere fills that segment in the page's links.
  const segments = new Set(
    list.flatMap((route) => [...segmentsOf(route.tokens).map(({ name }) => name), ...hostParams(route)]),
  );

  function storeRoute(route: Route): RouteV2 {
    const { kind, greedy, formats, hostPattern, locale, origin } = route;
    const { level, shallow, scopes, optionKeys } = origin;
    const isRead = (key: string): boolean => key === "controller" || segments.has(key) || optionKeys.includes(key);
    const action = typeof route.defaults.action === "string" && route.defaults.action;
    const common = {
      ...withoutEmpty({
        kind: kind !== "action" && kind,
        prefix: !route.anchored,
        defaults: pick(publicDefaults(route, isRead), (key) => !(action && key === "action")),
        constraints: storeConstraints(route),
        resources: origin.resources.map((resource) => resources.indexOf(withoutEmpty({ ...resource }))),
        ...{ greedy, hostPattern, locale, level, shallow, scopes, optionKeys },
      }),
      // An empty list of formats means that there are none, so it stays.
      ...(formats && { formats }),
    };
    const compiled = compiledOf(route);
    const own = [
      compiled.index,
      route.name === undefined ? 0 : 1,
      route.verbs.join("|"),
      action || 0,
      shared.indexOf(common),
    ] as const;
    const pattern = route.pattern === compiled.pattern ? {} : { pattern: route.pattern };
    const implied: Fields = { ...expandRoute([...own, pattern], compiled, common) };
    const actual = { name: route.name, word: origin.word ?? null, tokens: route.tokens.map(storeToken) };
    const other = {
      ...pattern,
      ...pick(actual, (key, value) => toJson(value ?? null) !== toJson(implied[key] ?? null)),
    };
    return Object.keys(other).length > 0 ? [...own, other as NonNullable<RouteV2[5]>] : own;
  }

  const versionsOf = new Map<unknown, number[]>();
  for (const [index, route] of list.entries()) {
    const versions = translations.get(route);
    if (versions)
      cached(versionsOf, versions, () => [...versions.values()].map((one) => list.indexOf(one))).push(index);
  }
  const routes = list.map(storeRoute);
  return {
    routes,
    shared: shared.values,
    ...withoutEmpty({
      resources: resources.values,
      translations: [...versionsOf.values()].map((indexes) => [...new Set(indexes)].filter((index) => index !== -1)),
      resolvers: Object.fromEntries([...resolvers].map(([model, resolver]) => [model, storeCustomUrl(resolver)])),
      directs: [...directs.values()].map(storeCustomUrl),
      words: strict && irregularWords(table),
      defaultUrlOptions: publicOptions(table.defaultUrlOptions),
      ...{ inflections, paramCase, strict },
    }),
  };
}

/** A model leads to a route only through a word of the table's names, so those are all the exceptions that URLs need. */
function irregularWords({ list, resolvers, inflector }: Table): TableV2["words"] {
  const names = [
    ...resolvers.keys(),
    ...list.flatMap(({ name = "", origin }) => [
      name,
      ...origin.resources.flatMap(({ name, member }) => [name, member]),
    ]),
  ];
  const formsOf = (word: string): [string, string] => [englishForm(word, "singular"), englishForm(word, "plural")];
  const words = names.flatMap((name) => inflector.underscore(name).match(/[\p{L}\d]+/gu) ?? []);
  const isIrregular = (word: string): boolean =>
    `${formsOf(word)}` !== `${[regularForm(word, "singular"), regularForm(word, "plural")]}`;
  const irregular = [...new Set([...words, ...words.flatMap(formsOf)])].filter(isIrregular);
  return Object.fromEntries(irregular.map((word) => [word, formsOf(word)]));
}

export function storeConstraints({ constraints }: Route): object {
  const stored = Object.entries(constraints)
    .filter(([, constraint]) => !isSchema(constraint))
    .map(([name, given]) => [name, maskValue(given, name)] as const)
    .map(([name, given]) => [name, given instanceof RegExp ? { source: given.source, flags: given.flags } : given]);
  return Object.fromEntries(stored);
}

export function storeToken(token: Token): StoredToken {
  if (token.type === "text") return token.value;
  if (token.type === "group") return token.tokens.map(storeToken);
  return token.type === "param" ? { param: token.name } : { glob: token.name };
}

/** A block's defaults are of no use without the block. */
function storeCustomUrl({ name, rule, defaults }: CustomUrl): object {
  return withoutEmpty({ name, rule, defaults: rule && publicOptions(defaults) });
}

export function withoutEmpty(fields: Fields): Fields {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || value === false || (typeof value === "object" && Object.keys(value ?? {}).length === 0);
  return pick(fields, (_, value) => !isEmpty(value));
}
