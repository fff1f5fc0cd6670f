import type { Shape } from "./shapes.ts";

const SLASH = 47;
const DOT = 46;

/** Higher than every rank, and still a small integer, which V8 compares without boxing. */
const NO_RANK = 2 ** 30 - 1;

/** What the tree holds. Of several that fit a path, the lowest rank wins. */
export interface Ranked {
  readonly rank: number;
}

/** A node of a radix tree, in which one kind of edge stands for any plain param. */
export class Node<Leaf extends Ranked> {
  /** The text that leads here from the parent. */
  label: string;
  /** The lowest rank at or beneath this node, so that a search with a better answer in hand can stay out. */
  lowest: number;
  /** By the code of the first character of their labels, less `firstCode`. */
  children: (Node<Leaf> | undefined)[] = [];
  firstCode = 0;
  param: Node<Leaf> | undefined = undefined;
  /** Leaves for a path that ends here, by rank. */
  ends: Leaf[] | undefined = undefined;
  /** Leaves for any path that gets here, by rank. */
  open: Leaf[] | undefined = undefined;

  constructor(label = "", lowest: number = NO_RANK) {
    this.label = label;
    this.lowest = lowest;
  }
}

/** Adds a leaf. Leaves must come in order of rank, which makes the first rank to pass through a node its lowest. */
export function insert<Leaf extends Ranked>(root: Node<Leaf>, { texts, open }: Shape, leaf: Leaf): void {
  let node = root;
  for (const [index, text] of texts.entries()) {
    if (index > 0) {
      node.param ??= new Node("", leaf.rank);
      node = node.param;
    }
    node = insertText(node, text, leaf.rank);
  }
  const list = open ? "open" : "ends";
  if (node[list]) node[list].push(leaf);
  else node[list] = [leaf];
}

function insertText<Leaf extends Ranked>(node: Node<Leaf>, text: string, rank: number): Node<Leaf> {
  if (text === "") return node;
  const child = childAt(node, text.charCodeAt(0));
  if (!child) return adopt(node, new Node(text, rank));

  let shared = 1;
  while (shared < child.label.length && child.label[shared] === text[shared]) shared++;
  if (shared === child.label.length) return insertText(child, text.slice(shared), rank);
  const fork = adopt(node, new Node<Leaf>(text.slice(0, shared), child.lowest));
  child.label = child.label.slice(shared);
  adopt(fork, child);
  return insertText(fork, text.slice(shared), rank);
}

function adopt<Leaf extends Ranked>(parent: Node<Leaf>, child: Node<Leaf>): Node<Leaf> {
  const code = child.label.charCodeAt(0);
  if (parent.children.length === 0) parent.firstCode = code;
  for (; parent.firstCode > code; parent.firstCode--) parent.children.unshift(undefined);
  while (parent.children.length < code - parent.firstCode) parent.children.push(undefined);
  parent.children[code - parent.firstCode] = child;
  return child;
}

function childAt<Leaf extends Ranked>(node: Node<Leaf>, code: number): Node<Leaf> | undefined {
  const slot = code - node.firstCode;
  // Reading out of bounds would send V8 down a slow path.
  return slot >= 0 && slot < node.children.length ? node.children[slot] : undefined;
}

/**
 * The leaf of the lowest rank, no lower than `floor`, whose shape fits the path.
 *
 * This is the hottest loop of recognition. It reads character codes and allocates nothing, and it recurses only where
 * both text and a param lead on.
 */
export function search<Leaf extends Ranked>(
  start: Node<Leaf>,
  path: string,
  from: number,
  floor: number,
  bestSoFar: Leaf | undefined,
): Leaf | undefined {
  const { length } = path;
  let best = bestSoFar;
  let node = start;
  let at = from;
  for (;;) {
    if (node.open !== undefined) best = better(node.open, floor, best);
    if (at === length) return node.ends === undefined ? best : better(node.ends, floor, best);

    const { param } = node;
    const child = childAt(node, path.charCodeAt(at));
    if (
      child !== undefined &&
      (best === undefined || child.lowest < best.rank) &&
      continuesWith(child.label, path, at)
    ) {
      if (param === undefined) {
        node = child;
        at += child.label.length;
        continue;
      }
      best = search(child, path, at + child.label.length, floor, best);
    }
    if (param === undefined || (best !== undefined && best.rank < param.lowest)) return best;

    const paramStart = at;
    for (; at < length; at++) {
      const code = path.charCodeAt(at);
      if (code === SLASH || code === DOT) break;
    }
    if (at === paramStart) return best;
    node = param;
  }
}

/** Whether the path has the label at `at`, given that their first characters agree. It beats `startsWith`. */
function continuesWith(label: string, path: string, at: number): boolean {
  if (at + label.length > path.length) return false;
  for (let index = 1; index < label.length; index++) {
    if (label.charCodeAt(index) !== path.charCodeAt(at + index)) return false;
  }
  return true;
}

function better<Leaf extends Ranked>(leaves: readonly Leaf[], floor: number, best: Leaf | undefined): Leaf | undefined {
  for (let index = 0; index < leaves.length; index++) {
    const leaf = leaves[index] as Leaf;
    if (leaf.rank >= floor) return best === undefined || leaf.rank < best.rank ? leaf : best;
  }
  return best;
}
