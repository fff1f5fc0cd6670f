import type { TokenV1 } from "../../generated/table-v1.ts";
import { cached, pick } from "../../support/objects.ts";
import { isSchema } from "../../table/constraints.ts";
import { hostParams, type ResourceOrigin, type Route } from "../../table/route.ts";
import type { CustomUrl, Table } from "../../table/table.ts";
import { segmentsOf, type Token } from "../../table/tokens.ts";
import { publicDefaults, publicOptions } from "./public-data.ts";
import { jsonTemplate, toJson } from "./syntax.ts";

/**
 * A table's `TableV1` as JSON in a template literal, with a line for each route. As an object literal it would double
 * the time that the compiler takes for the file.
 */
export function tableLiteral(table: Table): string {
  const { list, translations, resolvers, directs, inflections, paramCase } = table;
  const resources = new Map<string, number>();
  const indexOfResource = (resource: ResourceOrigin): number =>
    cached(resources, toJson(withoutEmpty({ ...resource })), () => resources.size);
  // A page's default for a name that is a segment elsewhere fills that segment in the page's links.
  const segments = list.flatMap((route) => [...segmentsOf(route.tokens).map(({ name }) => name), ...hostParams(route)]);
  const isSegment = new Set(segments);
  const routes = list.map((route) => toJson(storeRoute(route, isSegment, indexOfResource)));

  const indexOfRoute = new Map(list.map((route, index) => [route, index]));
  const settings = withoutEmpty({
    translations: [...new Set(translations.values())].map((versions) =>
      [...versions.values()].map((route) => indexOfRoute.get(route)),
    ),
    resolvers: Object.fromEntries([...resolvers].map(([model, resolver]) => [model, storeCustomUrl(resolver)])),
    directs: [...directs.values()].map(storeCustomUrl),
    inflections,
    paramCase,
    defaultUrlOptions: publicOptions(table.defaultUrlOptions),
  });
  const lists = { routes, resources: [...resources.keys()] };
  const fields = [
    ...Object.entries(lists).map(([key, items]) => `"${key}":[\n${items.join(",\n")}\n]`),
    ...Object.entries(settings).map(([key, value]) => `"${key}":${toJson(value)}`),
  ];
  return jsonTemplate(`{\n${fields.join(",\n")}\n}`.split("\n"));
}

function storeRoute(
  route: Route,
  segments: ReadonlySet<string>,
  indexOfResource: (resource: ResourceOrigin) => number,
): object {
  const { name, verbs, pattern, kind, greedy, formats, hostPattern, locale } = route;
  const { level, word, shallow, scopes, optionKeys, scopeKeys } = route.origin;
  const isRead = (key: string): boolean =>
    key === "controller" || key === "action" || segments.has(key) || optionKeys.includes(key);
  return {
    ...withoutEmpty({ name }),
    verbs,
    pattern,
    tokens: route.tokens.map(storeToken),
    defaults: publicDefaults(route, route.defaults, isRead),
    // An empty list of formats means that there are none, so it stays.
    ...(formats && { formats }),
    ...withoutEmpty({
      kind: kind !== "action" && kind,
      prefix: !route.anchored,
      greedy,
      constraints: storeConstraints(route),
      ...{ hostPattern, locale },
      resources: route.origin.resources.map(indexOfResource),
      ...{ level, word, shallow, scopes, optionKeys, scopeKeys },
    }),
  };
}

function storeConstraints({ constraints }: Route): object {
  const stored = Object.entries(constraints)
    .filter(([, constraint]) => !isSchema(constraint))
    .map(([name, given]) => [name, given instanceof RegExp ? { source: given.source, flags: given.flags } : given]);
  return Object.fromEntries(stored);
}

function storeToken(token: Token): TokenV1 {
  if (token.type === "text") return token.value;
  if (token.type === "group") return token.tokens.map(storeToken);
  return token.type === "param" ? { param: token.name } : { glob: token.name };
}

/** A block's defaults are of no use without the block. */
function storeCustomUrl({ name, rule, defaults }: CustomUrl): object {
  return withoutEmpty({ name, rule, defaults: rule && publicOptions(defaults) });
}

function withoutEmpty(fields: Readonly<Record<string, unknown>>): Readonly<Record<string, unknown>> {
  const isEmptyObject = (value: unknown): boolean => typeof value === "object" && Object.keys(value ?? {}).length === 0;
  return pick(fields, (_, value) => value !== undefined && value !== false && !isEmptyObject(value));
}
