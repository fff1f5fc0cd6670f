// The values that a route's last segment cannot have, because an earlier route would take their URLs.

import { own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { unescapeText } from "../support/unescape.ts";
import { allowedTexts, type Constraint, isSchema, toTextTest } from "../table/constraints.ts";
import { mountedRoutes, type Route } from "../table/route.ts";
import type { Table } from "../table/table.ts";
import { segmentsOf } from "../table/tokens.ts";
import { variantsOf } from "../table/variants.ts";

/** What stands between two slashes: text, one param, or anything else that has a param in it. */
interface Piece {
  readonly text?: string;
  readonly name?: string;
  readonly isGlob?: boolean;
  readonly constraint?: Constraint | undefined;
}

/** Patterns with more variants than this are no app's. */
const MAX_VARIANTS = 256;

export function reservedValues({ list, translations }: Table, named: Route): string[] {
  const segments = segmentsOf(named.tokens).filter(({ name }) => name !== "format");
  const last = (segments.findLast(({ optional }) => !optional) ?? segments.at(-1))?.name;
  if (last === undefined) {
    throw new RoutingError("invalid_argument", `The route "${named.name}" (${named.pattern}) has no segment to fill.`);
  }
  const reserved = new Set<string>();
  const versions = [...(translations.get(named)?.values() ?? [named])];
  // `update` and `destroy` share the path of `show`.
  const isOwn = ({ pattern, defaults }: Route): boolean =>
    defaults.controller === named.defaults.controller && versions.some((version) => version.pattern === pattern);
  for (const [position, route] of list.entries()) {
    if (!isOwn(route)) continue;
    const earlier = list.slice(0, position).flatMap((other) => rivalPaths(other, route));
    for (const path of pathsOf(route)) {
      const at = path.findLastIndex(({ name }) => name === last);
      const test = toTextTest(path[at]?.constraint ?? true);
      for (const { pieces, anchored } of at === -1 ? [] : earlier) {
        if (!takesAllOf(pieces, anchored, path, at)) continue;
        for (const value of valuesOf(pieces[at])) if (test.test(value)) reserved.add(value);
      }
    }
  }
  return [...reserved].sort();
}

/** The paths by which a route could take another's requests. A mounted set takes only what its own routes do. */
function rivalPaths(rival: Route, route: Route): { pieces: Piece[]; anchored: boolean }[] {
  const sharesVerb = !rival.verbs[0] || !route.verbs[0] || rival.verbs.some((verb) => route.verbs.includes(verb));
  const isElsewhere = ["host", "subdomain"].some((key) => {
    const [a, b] = [own(rival.constraints, key), own(route.constraints, key)];
    return typeof a === "string" && typeof b === "string" && a !== b;
  });
  if (!sharesVerb || isElsewhere) return [];
  const inner = mountedRoutes(rival)?.flatMap((one) => rivalPaths(one, route)) ?? [
    { pieces: [], anchored: rival.anchored },
  ];
  return pathsOf(rival).flatMap((start) =>
    inner.map(({ pieces, anchored }) => ({ pieces: [...start, ...pieces], anchored })),
  );
}

/** A route's paths, with each optional group in or out, and no format. */
function pathsOf({ tokens, constraints }: Route): Piece[][] {
  return (variantsOf(tokens, MAX_VARIANTS) ?? []).map((variant) => {
    // A brace is always escaped in a pattern's text.
    const text = variant.map((token) =>
      token.type === "text" ? token.value : `{${token.type === "param" ? "" : "*"}${token.name}}`,
    );
    const parts = text
      .join("")
      .replace(/\.\{format\}$/, "")
      .split("/")
      .filter(Boolean);
    return parts.map((part): Piece => {
      const [, star, name] = /^\{(\*?)(\w+)\}$/.exec(part) ?? [];
      if (name) return { name, isGlob: star === "*", constraint: own(constraints, name) };
      return part.includes("{") ? {} : { text: unescapeText(part) };
    });
  });
}

/** Whether a rival takes a path whatever its other segments hold, as long as it takes the piece at `except`. */
function takesAllOf(rival: readonly Piece[], anchored: boolean, path: readonly Piece[], except: number): boolean {
  const takesRest = !anchored || rival.at(-1)?.isGlob;
  if (rival.length > path.length || (rival.length < path.length && !takesRest)) return false;
  return rival.every(({ text, name, constraint }, at) => {
    const ownText = path[at]?.text;
    if (at === except) return true;
    if (name === undefined) return text !== undefined && text === ownText;
    return ownText === undefined || toTextTest(constraint ?? true).test(ownText);
  });
}

/** A piece's text, or the values that its constraint lists, as `["en", "de"]` and `/en|de/` do. */
function valuesOf({ text, constraint }: Piece = {}): string[] {
  if (text !== undefined) return [text];
  if (constraint === undefined || typeof constraint === "boolean" || isSchema(constraint)) return [];
  if (!(constraint instanceof RegExp)) return allowedTexts(constraint);
  const words = constraint.source.replace(/^\((?:\?:)?(.*)\)$/, "$1");
  return /^[\w|-]+$/.test(words) ? words.split("|") : [];
}
