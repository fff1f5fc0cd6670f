// The prefixes that a table has been served under. An action's helpers write its prefix, and `sign` gets only their
// text, so this is how it tells `/blog/posts/1` from `/nope/posts/1`.
import { indexOn } from "../../href/compiled-table.ts";
import type { BoundTable, Destination } from "../../route-set/bound-table.ts";
import { MAX_DEPTH } from "../../support/limits.ts";
import { cached } from "../../support/objects.ts";
import { scriptNameUnder } from "../handoff.ts";

/**
 * More prefixes of one depth than this mean that the prefix has a param, as `/:tenant` does. Any of that depth then
 * counts. To forget the oldest would let a flood of requests push out one that an action is about to sign.
 */
const MAX_PREFIXES = 32;

/** By their number of segments. */
const prefixesOf = /* @__PURE__ */ indexOn(() => new Map<number, Set<string>>());

/** Notes the prefix of a destination's table, and of each table around it. */
export function notePrefixes({ bound: { generator }, scriptName, mount }: Destination): void {
  if (mount) notePrefixes(mount);
  if (scriptName === "") return;
  const depth = scriptName.split("/", MAX_DEPTH + 2).length - 1;
  if (depth > MAX_DEPTH) return;
  const known = cached(prefixesOf(generator.compiled), depth, () => new Set<string>());
  if (known.size <= MAX_PREFIXES) known.add(scriptName);
}

/** The starts of a normal path that its table has been served under, shortest first. */
export function servedPrefixesIn({ generator }: BoundTable, path: string): string[] {
  const segments = path.split("/", MAX_DEPTH + 1);
  return segments.flatMap((_, depth) => {
    const known = prefixesOf(generator.compiled).get(depth);
    if (!known) return [];
    const prefix = segments.slice(0, depth + 1).join("/");
    return known.size > MAX_PREFIXES || known.has(scriptNameUnder(prefix, undefined)) ? prefix : [];
  });
}
