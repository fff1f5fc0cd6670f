import type { Shape } from "./shapes.ts";

/** A node of a radix tree of shapes, in which one kind of edge stands for any plain param. */
export interface Node {
  readonly id: number;
  /** The text that leads here from the parent. It is empty for the root and after a param. */
  label: string;
  readonly isParam: boolean;
  readonly children: Node[];
  param: Node | undefined;
  /** The ranks of the shapes that end here. */
  readonly ends: number[];
  /** The ranks of the shapes that take any path which gets here. */
  readonly open: number[];
}

/** Builds the tree of some shapes. A shape's rank is its index. */
export function buildRadix(shapes: readonly Shape[]): Node {
  let count = 0;
  const create = (label: string, isParam = false): Node => ({
    id: count++,
    label,
    isParam,
    children: [],
    param: undefined,
    ends: [],
    open: [],
  });

  function insertText(node: Node, text: string, at: number): Node {
    if (at === text.length) return node;
    const child = childOf(node, text.charCodeAt(at));
    if (!child) {
      const added = create(text.slice(at));
      node.children.push(added);
      return added;
    }
    const most = Math.min(child.label.length, text.length - at);
    let shared = 1;
    while (shared < most && child.label.charCodeAt(shared) === text.charCodeAt(at + shared)) shared++;
    if (shared === child.label.length) return insertText(child, text, at + shared);

    const fork = create(child.label.slice(0, shared));
    node.children[node.children.indexOf(child)] = fork;
    child.label = child.label.slice(shared);
    fork.children.push(child);
    return insertText(fork, text, at + shared);
  }

  function paramOf(node: Node): Node {
    node.param ??= create("", true);
    return node.param;
  }

  const root = create("");
  shapes.forEach(({ texts, open }, rank) => {
    const last = texts.reduce((node, text, index) => insertText(index > 0 ? paramOf(node) : node, text, 0), root);
    (open ? last.open : last.ends).push(rank);
  });
  return root;
}

export function childOf(node: Node, code: number): Node | undefined {
  return node.children.find(({ label }) => label.charCodeAt(0) === code);
}
