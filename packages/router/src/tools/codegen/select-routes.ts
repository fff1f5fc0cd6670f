import { underscore } from "../../support/inflection/case.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Route } from "../../table/route.ts";
import { type CustomUrl, helperStem, type Table } from "../../table/table.ts";

/** Which routes to generate. An entry that starts with `/` is a path prefix, and any other a name or its first words. */
export interface Selection {
  readonly only?: readonly string[] | undefined;
  readonly except?: readonly string[] | undefined;
}

/** The names and paths by which a route or a `direct` block can be selected. */
interface Labels {
  readonly names: readonly string[];
  readonly paths: readonly string[];
}

/** The part of a table that a selection keeps. */
export function selectRoutes(table: Table, { only = [], except = [] }: Selection): Table {
  if (only.length + except.length === 0) return table;
  const labels = labelRoutes(table);
  const directLabels = (name: string): Labels => ({ names: [underscore(name)], paths: [] });
  const all = [...labels.values(), ...[...table.directs.values()].map(({ name }) => directLabels(name))];
  for (const selector of only) refuseUnmatched("only", selector, all);
  for (const selector of except) refuseUnmatched("except", selector, all);

  const isKept = (candidate: Labels): boolean =>
    (only.length === 0 || only.some((selector) => matches(selector, candidate))) &&
    !except.some((selector) => matches(selector, candidate));
  const kept = new Set([...labels].flatMap(([route, candidate]) => (isKept(candidate) ? route : [])));
  const leadsToDropped = ({ rule }: CustomUrl): boolean => {
    const route = Array.isArray(rule) ? table.named.get(helperStem(rule.join("_"))) : undefined;
    return route !== undefined && !kept.has(route);
  };
  return {
    ...table,
    resolvers: new Map([...table.resolvers].filter(([, resolver]) => !leadsToDropped(resolver))),
    list: [...kept],
    named: new Map([...table.named].filter(([, route]) => kept.has(route))),
    directs: new Map([...table.directs].filter(([, { name }]) => isKept(directLabels(name)))),
    translations: new Map([...table.translations].filter(([route]) => kept.has(route))),
  };
}

function labelRoutes({ list, translations }: Table): Map<Route, Labels> {
  const nameByPattern = new Map(list.flatMap(({ pattern, name }) => (name ? [[pattern, name] as const] : [])));
  return new Map(
    list.map((route) => {
      const { scopes, resources } = route.origin;
      // `update` has no name, and goes with the route that names its path. `edit_admin_post` goes with `admin_posts`.
      const ownName = route.name ?? nameByPattern.get(route.pattern) ?? "";
      const resourceNames = resources.map((resource, depth) =>
        [...scopes, ...resources.slice(0, depth).map(({ member }) => member), resource.name].join("_"),
      );
      const versions = [...(translations.get(route)?.values() ?? [route])];
      const names = [ownName, scopes.join("_"), ...resourceNames].filter(Boolean).map(underscore);
      return [route, { names, paths: versions.flatMap(({ pattern }) => spellPath(pattern)) }];
    }),
  );
}

/** `(/:locale)/admin` and `/:locale/admin` are both under `/admin`. */
function spellPath(pattern: string): string[] {
  const readable = pattern.replace(
    /(?:%[\dA-F]{2})+/gi,
    (escaped) => new URLSearchParams(`k=${escaped}`).get("k") ?? "",
  );
  return [pattern, readable].flatMap((path) => [path, path.replace(/^(?:\([^()]*\)|\/:locale\b)+/, "")]);
}

/** A prefix counts by whole words and whole segments: `/admin` does not take `/administrators`. */
function matches(selector: string, { names, paths }: Labels): boolean {
  if (selector.startsWith("/")) {
    const prefix = selector.replace(/\/?\*?$/, "");
    return paths.some((path) => path.startsWith(prefix) && /^(?:$|[/(.])/.test(path.slice(prefix.length)));
  }
  const prefix = underscore(selector).replace(/_?\*?$/, "");
  return names.some((name) => name === prefix || name.startsWith(`${prefix}_`));
}

/** A misspelt `--except` would put the very routes into the file that it was meant to keep out. */
function refuseUnmatched(option: keyof Selection, selector: string, all: readonly Labels[]): void {
  if (all.some((candidate) => matches(selector, candidate))) return;
  const known = all.flatMap(({ names, paths }) =>
    selector.startsWith("/") ? paths.map((path) => /^\/?[^/(]*/.exec(path)?.[0] ?? path) : names,
  );
  const expected = 'Give a route\'s name or its first words, such as "admin", or a path prefix, such as "/admin".';
  const message = `${JSON.stringify(selector)} in \`${option}\` matches no route.${didYouMean(selector, [...new Set(known)])} ${expected}`;
  throw new RoutingError("invalid_option", message, { option, selector });
}
