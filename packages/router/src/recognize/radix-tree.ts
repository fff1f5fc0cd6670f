import type { Route } from "../table/route.ts";
import { leadingText } from "../table/tokens.ts";
import type { Candidate, Candidates } from "./candidates.ts";

/** A node of a radix tree of shapes, in which one kind of edge stands for any plain param. */
export interface Node {
  readonly id: number;
  /** The text that leads here from the parent. It is empty for the root and after a param. */
  label: string;
  /** A `param` ends at a slash or a dot. Under the `formats` setting, a `paramWithDots` ends only at a slash. */
  readonly kind: "text" | "param" | "paramWithDots";
  readonly children: Node[];
  param: Node | undefined;
  /** The candidates for a path that ends here. */
  ends?: Candidate[];
  /** The candidates for any path that gets here. */
  prefixes?: Candidate[];
  /** Insertions below this node, which are put off until a path first gets here. */
  deferred?: (() => void)[];
}

/**
 * Builds the tree of some routes. Each goes in only as far as its leading text at first, since a process may never
 * see a request for most of them.
 */
export function buildRadix(routes: readonly Route[], candidates: Candidates): Node {
  let count = 0;
  const create = (label: string, kind: Node["kind"] = "text"): Node => ({
    id: count++,
    label,
    kind,
    children: [],
    param: undefined,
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

  function insertCandidate(start: Node, skipped: number, candidate: Candidate): void {
    const [first = "", ...others] = candidate.shape.texts;
    let node = insertText(start, first, skipped);
    for (const text of others) {
      node.param ??= create("", candidate.matcher.route.formats ? "paramWithDots" : "param");
      node = insertText(node.param, text, 0);
    }
    const list = candidate.shape.isPrefix ? "prefixes" : "ends";
    node[list] ??= [];
    node[list].push(candidate);
  }

  const root = create("");
  routes.forEach((route, order) => {
    const leading = leadingText(route.tokens);
    const node = insertText(root, leading, 0);
    node.deferred ??= [];
    node.deferred.push(() => {
      for (const candidate of candidates.add(route, order)) insertCandidate(node, leading.length, candidate);
    });
  });
  return root;
}

/** Does a node's deferred work. No state points below it yet, so the edges there may still be split. */
export function insertDeferred(node: Node): void {
  for (const work of node.deferred?.splice(0) ?? []) work();
}

export function childOf({ children }: Node, code: number): Node | undefined {
  for (const child of children) if (child.label.charCodeAt(0) === code) return child;
  return undefined;
}
