import type { Leaf } from "./leaf.ts";
import { DOT, SLASH } from "./normalize-path.ts";
import { childOf, type Node, unfold } from "./radix.ts";

/** Stands for every character that no text in the tree expects. Patterns are escaped, so none contains code 0. */
export const OTHER = 0;

/** A position in the radix tree that the path read so far may have reached. */
export interface TreeCursor {
  readonly node: Node;
  /** How many characters of the node's label have been read, or `PAST_NODE`. */
  readonly read: number;
}

/** The cursor has passed a node with open shapes. Those fit whatever follows, so it stays there to the end. */
const PAST_NODE = -1;

/** The cursors that result from reading `read` characters of a node's label. */
export function arrive(node: Node, read: number): TreeCursor[] {
  const cursor = { node, read };
  if (read < node.label.length) return [cursor];
  unfold(node);
  return node.open ? [cursor, { node, read: PAST_NODE }] : [cursor];
}

/** Moves every cursor over one more character. Those that cannot read it are dropped. */
export function advance(cursors: readonly TreeCursor[], code: number): TreeCursor[] {
  const moved = cursors.flatMap((cursor) => advanceOne(cursor, code));
  // A cursor past a param's node is made again by each character of that param.
  return [...new Map(moved.map((cursor) => [keyOf([cursor]), cursor])).values()];
}

function advanceOne(cursor: TreeCursor, code: number): TreeCursor[] {
  const { node, read } = cursor;
  if (read === PAST_NODE) return [cursor];
  if (read < node.label.length) return node.label.charCodeAt(read) === code ? arrive(node, read + 1) : [];
  const child = childOf(node, code);
  const param = paramAt(node);
  const fitsParam = param !== undefined && code !== SLASH && (code !== DOT || param.kind === "paramWithDots");
  return [...(child ? arrive(child, 1) : []), ...(fitsParam ? arrive(param, 0) : [])];
}

/** The param that a character at the end of a node would continue or start. */
const paramAt = (node: Node): Node | undefined => (node.kind === "text" ? node.param : node);

/** The characters that need a transition of their own, and `OTHER` if all the rest lead somewhere. */
export function expectedCodes(cursors: readonly TreeCursor[]): Set<number> {
  return new Set(
    cursors.flatMap(({ node, read }) => {
      if (read === PAST_NODE) return OTHER;
      if (read < node.label.length) return node.label.charCodeAt(read);
      const firstCodes = node.children.map(({ label }) => label.charCodeAt(0));
      return paramAt(node) ? [...firstCodes, OTHER, SLASH, DOT] : firstCodes;
    }),
  );
}

/** The leaves that fit a path which ends at these cursors, in the order that they are tried. */
export function leavesAt(cursors: readonly TreeCursor[]): Leaf[] {
  const leaves = cursors.flatMap(({ node, read }) => {
    if (read === PAST_NODE) return node.open ?? [];
    return read === node.label.length ? (node.ends ?? []) : [];
  });
  return leaves.sort((a, b) => a.order - b.order || a.id - b.id);
}

/** A key that is equal for equal sets of cursors. */
export function keyOf(cursors: readonly TreeCursor[]): string {
  return cursors
    .map(({ node, read }) => `${node.id}:${read}`)
    .sort()
    .join();
}
