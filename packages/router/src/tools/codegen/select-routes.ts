import { underscore } from "../../support/inflection/case.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Route } from "../../table/route.ts";
import { type CustomUrl, helperStem, type Table } from "../../table/table.ts";
import { printPattern } from "../../table/tokens.ts";
import { shortestVariant } from "../../table/variants.ts";
import { isUnder, mountedTable, type Paths, pathsOf } from "../inspect/under-path.ts";

/** Which routes to generate. An entry that starts with `/` is a path prefix, and any other a name or its first words. */
export interface Selection {
  readonly only?: readonly string[] | undefined;
  readonly except?: readonly string[] | undefined;
}

/** The part of a table that a selection keeps. */
export interface SelectedTable extends Table {
  /** For each mount in `list`, what is kept of its set. Read this, and never the mount's `to`, which has every route. */
  readonly mounted: ReadonlyMap<Route, SelectedTable>;
}

/** The names and paths by which a route or a `direct` block can be selected. */
interface Labels {
  /** Inside a mount, they start with its name, as helpers do: `forum_topics`. */
  readonly names: readonly string[];
  /** Its namespace within its own set, and those of its mounts. Only `except` reads these, so as to publish less. */
  readonly namespaces: readonly string[];
  readonly paths: Paths;
}

/** The mounts that lead from the outermost table to a set, and the labels that they hand down to its routes. */
interface Mounting extends Labels {
  readonly outermost: Table;
  readonly mounts: readonly Route[];
}

export function selectRoutes(table: Table, { only = [], except = [] }: Selection): SelectedTable {
  const all: Labels[] = [];
  const isKept = (labels: Labels): boolean => {
    all.push(labels);
    return (
      (only.length === 0 || only.some((selector) => matches("only", selector, labels))) &&
      !except.some((selector) => matches("except", selector, labels))
    );
  };
  const selected = filterTable(table, { outermost: table, mounts: [], names: [], namespaces: [], paths: [] }, isKept);
  for (const selector of only) refuseUnmatched("only", selector, all);
  for (const selector of except) refuseUnmatched("except", selector, all);
  return selected;
}

function filterTable(table: Table, mounting: Mounting, isKept: (labels: Labels) => boolean): SelectedTable {
  const nameByPattern = new Map(table.list.flatMap(({ pattern, name }) => (name ? [[pattern, name] as const] : [])));
  const kept = new Set<Route>();
  const mounted = new Map<Route, SelectedTable>();
  for (const route of table.list) {
    // `update` has no name, and goes with the route that names its path.
    const labels = labelRoute(route, route.name ?? nameByPattern.get(route.pattern) ?? "", mounting);
    const isSelected = isKept(labels);
    const whole = mountedTable(route);
    const inner = whole && filterTable(whole, { ...mounting, ...labels, mounts: [...mounting.mounts, route] }, isKept);
    // A mount stays as long as any of its routes does.
    if (!(inner && whole.list.length > 0 ? inner.list.length + inner.directs.size > 0 : isSelected)) continue;
    kept.add(route);
    if (inner) mounted.set(route, inner);
  }

  const named = new Map([...table.named].filter(([, route]) => kept.has(route)));
  const directs = new Map(
    [...table.directs].filter(([, { name }]) => isKept({ ...mounting, names: namesIn(mounting, [name]) })),
  );
  const leadsToDropped = ({ rule }: CustomUrl): boolean => {
    const stem = Array.isArray(rule) ? helperStem(rule.join("_")) : "";
    return (table.named.has(stem) || table.directs.has(stem)) && !named.has(stem) && !directs.has(stem);
  };
  return {
    ...table,
    list: [...kept],
    named,
    directs,
    mounted,
    resolvers: new Map([...table.resolvers].filter(([, resolver]) => !leadsToDropped(resolver))),
    translations: new Map([...table.translations].filter(([route]) => kept.has(route))),
  };
}

function labelRoute(route: Route, name: string, mounting: Mounting): Labels {
  const { scopes, resources } = route.origin;
  const namespace = underscore(scopes.join("_"));
  // `edit_admin_post` goes with `admin_posts`.
  const resourceNames = resources.map((resource, depth) =>
    [...scopes, ...resources.slice(0, depth).map(({ member }) => member), resource.name].join("_"),
  );
  return {
    names: namesIn(mounting, [name, namespace, ...resourceNames]),
    namespaces: [...mounting.namespaces, namespace].filter(Boolean),
    paths: pathsOf(mounting.outermost, [...mounting.mounts, route]),
  };
}

function namesIn({ mounts, names }: Mounting, own: readonly string[]): string[] {
  const mountNames = mounts.flatMap(({ name }) => name ?? []);
  return [...names, ...own.filter(Boolean).map((name) => underscore([...mountNames, name].join("_")))];
}

const namesFor = (option: keyof Selection, { names, namespaces }: Labels): readonly string[] =>
  option === "except" ? [...names, ...namespaces] : names;

/** A prefix counts by whole words and whole segments: `/admin` does not take `/administrators`. */
function matches(option: keyof Selection, selector: string, labels: Labels): boolean {
  if (selector.startsWith("/")) return isUnder(labels.paths, selector.replace(/\*$/, ""));
  const prefix = underscore(selector).replace(/_?\*?$/, "");
  return namesFor(option, labels).some((name) => name === prefix || name.startsWith(`${prefix}_`));
}

/** A misspelt `--except` would put the very routes into the file that it was meant to keep out. */
function refuseUnmatched(option: keyof Selection, selector: string, all: readonly Labels[]): void {
  if (all.some((labels) => matches(option, selector, labels))) return;
  const known = all.flatMap((labels) =>
    selector.startsWith("/")
      ? labels.paths.flatMap((tokens) => /\/[^/(]+/.exec(printPattern(shortestVariant(tokens))) ?? [])
      : namesFor(option, labels),
  );
  const expected = 'Give a route\'s name or its first words, such as "admin", or a path prefix, such as "/admin".';
  const message = `${JSON.stringify(selector)} in \`${option}\` matches no route.${didYouMean(selector, [...new Set(known)])} ${expected}`;
  throw new RoutingError("invalid_option", message, { option, selector });
}
