import type { Inflector } from "../../support/inflection/inflector.ts";
import { cached } from "../../support/objects.ts";
import type { Route } from "../../table/route.ts";
import { helperStem, type Table } from "../../table/table.ts";
import { memberBlock, quote, typeKey, union } from "./syntax.ts";

const literals = (texts: readonly string[]): string => union(texts.toSorted().map(quote));

/** The type of `AppRoutes["models"]`: how each model appears in route names, and which actions it has. */
export function modelsType(table: Table): string {
  const { inflector, resolvers } = table;
  const routesByModel = new Map<string, Route[]>([...resolvers.keys()].map((model) => [model, []]));
  const routesByPattern = new Map<string, Route[]>();
  for (const route of table.list) {
    const resource = route.origin.resources.at(-1);
    for (const name of new Set(resource && [resource.model, resource.member])) {
      cached(routesByModel, name, () => []).push(route);
    }
    cached(routesByPattern, route.pattern, () => []).push(route);
  }

  const members = new Map<string, string>();
  for (const [model, routes] of routesByModel) {
    const names = [model, inflector.pluralize(model)];
    // An action drawn by hand at the path of `post` or `posts` is the model's too.
    const siblings = names.flatMap(
      (name) => routesByPattern.get(table.named.get(helperStem(name))?.pattern ?? "") ?? [],
    );
    const own = [...routes, ...siblings].flatMap(actionsOf);
    const resolver = resolvers.get(model);
    // A model that is shown on its parent's page keeps its own actions. Any other `resolve` may lead to any route.
    const listed = !resolver ? own : resolver.rule && "parent" in resolver.rule ? ["show", ...own] : undefined;
    const actions = listed ? `; actions: ${literals(listed)}` : "";
    const scoped = table.strict && !resolver ? scopedMembers(table, names, [...routes, ...siblings]) : "";
    members.set(className(model, inflector), `{ names: ${literals(names)}${actions}${scoped} }`);
  }
  return memberBlock([...members].map(([name, type]) => `${typeKey(name)}: ${type}`));
}

/**
 * What a lone record cannot reach under `strict`, with the array that can: `onlyIn` if all of its model's routes are in
 * a namespace or a named scope, and else `scoped`, for each action that only those have.
 */
function scopedMembers({ list, inflector }: Table, names: readonly string[], routes: readonly Route[]): string {
  const scoped = routes.filter(({ origin }) => origin.scopes.length > 0);
  if (scoped.length === 0) return "";
  const reachable = new Set([
    ...routes.filter(({ origin }) => origin.scopes.length === 0).flatMap(actionsOf),
    ...list.flatMap((route) => actionsByName(route, names)),
  ]);
  // The compiler would print double quotes with backslashes.
  const record = inflector.camelize(names[0] ?? "");
  const arrayFor = ({ origin }: Route): string => `[${origin.scopes.map((scope) => `'${scope}', `).join("")}${record}]`;
  if (reachable.size === 0) return `; onlyIn: ${literals(scoped.map(arrayFor))}`;

  const arrays = new Map<string, string[]>();
  for (const route of scoped) {
    for (const action of actionsOf(route)) {
      if (!reachable.has(action)) cached(arrays, action, () => []).push(arrayFor(route));
    }
  }
  const members = [...arrays].map(([action, calls]) => `${typeKey(action)}: ${literals(calls)}`);
  return members.length > 0 ? `; scoped: { ${members.join("; ")} }` : "";
}

/** A route drawn by hand, outside any scope, gives a model an action by its name: `stats_post`. */
function actionsByName({ name = "", origin }: Route, names: readonly string[]): string[] {
  if (origin.scopes.length > 0 || origin.resources.length > 0) return [];
  return names.filter((model) => name.endsWith(`_${model}`)).map((model) => name.slice(0, -model.length - 1));
}

/** `line_item` gives `LineItem`, and `api_key` gives `APIKey` if `API` is one of the table's acronyms. */
function className(model: string, inflector: Inflector): string {
  const words = model.split("_").map((word) => inflector.humanize(word));
  return words.join("");
}

function actionsOf({ origin: { word, level }, defaults: { action } }: Route): string[] {
  return [word, level === "new" && word !== "new" && `${word}_new`, action].filter((name) => typeof name === "string");
}

/** The type of `AppRoutes["words"]`: the strings that an array such as `["admin", post, "comments"]` may hold. */
export function wordsType({ list }: Table): string {
  return literals(
    list.flatMap(({ origin: { scopes, resources, word } }) => [
      ...scopes,
      ...resources.flatMap(({ name, member, model }) => [name, member, model]),
      ...(resources.length > 0 && word !== undefined ? [word] : []),
    ]),
  );
}

/**
 * The type of `AppRoutes["inflectedNames"]`. A class leads to a route by its plural, as `Page` does to `pages`, and the
 * compiler cannot inflect. So each such name is also given in the other number.
 */
export function inflectedNamesType({ named, inflector }: Table): string {
  const forms = [...named.values()].flatMap(({ name = "", origin }) => {
    const written = inflector.underscore(name);
    const singular = inflector.singularize(written.replace(/_index$/, ""));
    return [written, singular, ...(origin.resources.length === 0 ? [inflector.pluralize(singular)] : [])];
  });
  const names = new Set([...named.values()].map(({ name }) => name));
  return literals(forms.filter((form) => !names.has(form)));
}
