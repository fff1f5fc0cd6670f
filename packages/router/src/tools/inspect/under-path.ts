import { normalizePath } from "../../recognize/normalize-path.ts";
import { boundTableOf, isRouteSet } from "../../route-set/bound-table.ts";
import type { Route } from "../../table/route.ts";
import type { Table } from "../../table/table.ts";
import { printPattern, type Token } from "../../table/tokens.ts";
import { followVariants } from "../../table/variants.ts";

/** A route's whole pattern in each of its locales. */
export type Paths = readonly (readonly Token[])[];

/** The table of the route set that a route mounts, if it mounts one. */
export const mountedTable = ({ to }: Route): Table | undefined => (isRouteSet(to) ? boundTableOf(to).table : undefined);

/** The paths of the last route in `chain`. Those before it are the mounts that lead to it from `table`. */
export function pathsOf(table: Table | undefined, [route, ...inner]: readonly Route[]): Paths {
  if (!route) return [[]];
  const versions = [...(table?.translations.get(route)?.values() ?? [route])];
  const tails = pathsOf(mountedTable(route), inner);
  return versions.flatMap(({ tokens, locale }) =>
    tails.map((tail) => [...withOptionalLocale(tokens, locale), ...tail]),
  );
}

/**
 * Whether a route is at or below a path in any locale, by whole segments. Optional groups and the locale may be left
 * out, so `/en/admin/users`, `/:locale/admin` and `(/:lang(/:region))/admin` are all under `/admin`.
 */
export function isUnder(paths: Paths, path: string): boolean {
  const prefix = normalizePath(path).replace(/\/$/, "");
  return paths.some((tokens) => canStartWith(tokens, prefix));
}

function withOptionalLocale(tokens: readonly Token[], locale: string | undefined): Token[] {
  const optional = (token: Token): Token => ({ type: "group", tokens: [token] });
  return tokens.flatMap((token) => {
    if (token.type === "param" && token.name === "locale") return optional(token);
    if (token.type !== "text" || locale === undefined) return token;
    return token.value
      .split(/(\/)/)
      .map((value): Token => (value === locale ? optional({ type: "text", value }) : { type: "text", value }));
  });
}

/** `/admin/users`, `/admin.json` and `/admin*rest` start with `/admin`, and `/administrators` does not. */
function canStartWith(tokens: readonly Token[], prefix: string): boolean {
  const pastPrefix = `${prefix}/`;
  // A state is as much of the prefix as has been read. A group is read whole where the prefix has its brackets too.
  const ends = followVariants(tokens, [""], (start, token) => {
    if (start === pastPrefix) return [pastPrefix];
    // `/(:locale)/admin` has two slashes in a row without its group.
    const path = (start + printPattern([token])).replace(/\/{2,}/g, "/");
    if (prefix.startsWith(path)) return [path];
    return path.startsWith(prefix) && /[/.*]/.test(path.charAt(prefix.length)) ? [pastPrefix] : [];
  });
  return ends.includes(prefix) || ends.includes(pastPrefix);
}
