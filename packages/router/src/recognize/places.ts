import type { Leaf } from "./leaf.ts";
import { childOf, type Node, unfold } from "./radix.ts";

export const SLASH = 47;
export const DOT = 46;

/** Stands for every character that no text of the tree expects. Patterns are escaped, so none holds it. */
export const OTHER = 0;

/** A place in the radix tree that a path may have reached. */
export interface Place {
  readonly node: Node;
  /** How much of the node's label it has read, or `BEYOND` once it has only to fit the node's open shapes. */
  readonly read: number;
}

const BEYOND = -1;

/** The places that arriving at one gives. */
export function arrive(node: Node, read: number): Place[] {
  const place = { node, read };
  if (read < node.label.length) return [place];
  unfold(node);
  return node.open ? [place, { node, read: BEYOND }] : [place];
}

/** Where one more character leads from each place. */
export function advance(places: readonly Place[], code: number): Place[] {
  const next = places.flatMap((place) => {
    const { node, read } = place;
    if (read === BEYOND) return place;
    if (read < node.label.length) return node.label.charCodeAt(read) === code ? arrive(node, read + 1) : [];
    const child = childOf(node, code);
    const param = code === SLASH || code === DOT ? undefined : node.isParam ? node : node.param;
    return [...(child ? arrive(child, 1) : []), ...(param ? arrive(param, 0) : [])];
  });
  // An open place can be reached twice: by staying there, and by arriving again along a param.
  return [...new Map(next.map((place) => [keyOf([place]), place])).values()];
}

/** `OTHER` if it leads anywhere, and the characters that may lead somewhere else than it does. */
export function expectedCodes(places: readonly Place[]): Set<number> {
  return new Set(
    places.flatMap(({ node, read }) => {
      if (read === BEYOND) return OTHER;
      if (read < node.label.length) return node.label.charCodeAt(read);
      return [
        ...node.children.map(({ label }) => label.charCodeAt(0)),
        ...(node.isParam || node.param ? [OTHER, SLASH, DOT] : []),
      ];
    }),
  );
}

/** The leaves that fit a path which ends at these places, in the order that they are tried. */
export function leavesAt(places: readonly Place[]): Leaf[] {
  return places
    .flatMap(({ node, read }) => (read === BEYOND ? node.open : read === node.label.length ? node.ends : []) ?? [])
    .sort((a, b) => a.order - b.order || a.id - b.id);
}

/** The same text for the same places. */
export function keyOf(places: readonly Place[]): string {
  return places
    .map(({ node, read }) => `${node.id}:${read}`)
    .sort()
    .join();
}
