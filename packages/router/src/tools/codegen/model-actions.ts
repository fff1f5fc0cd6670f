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
    members.set(className(model, inflector), `{ names: ${literals(names)}${actions} }`);
  }
  return memberBlock([...members].map(([name, type]) => `${typeKey(name)}: ${type}`));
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
