import { type CompiledTable, indexOn } from "../href/compiled-table.ts";
import { chooseByFit } from "./route-by-fit.ts";
import { type Choice, chooseByName, type Term } from "./route-by-name.ts";
import type { TargetPart } from "./target.ts";

/** The routes to try for targets of one kind. Which of them applies depends on the records' values. */
export interface Choices {
  /** Groups of equal rank, the best first. Within a group, the records may fill only one route. */
  readonly groups: readonly (readonly Choice[])[];
  /** The index of an unsaved record that others are nested under, or -1. */
  readonly unsavedParent: number;
}

/** Beyond this, further superclasses are not tried. Only a long target of deep hierarchies gets there. */
const MAX_NAMINGS = 64;

/** Words and actions may come from outside, so the cache starts afresh at this many entries. */
export const MAX_CACHED = 4000;

/** A node of a tree with one level for each part of a target. */
class CacheNode {
  /** By word, or by the model of a saved record. */
  readonly next = new Map<unknown, CacheNode>();
  /** By the model of a class or an unsaved record. */
  ofClass: Map<unknown, CacheNode> | undefined;
  ofUnsaved: Map<unknown, CacheNode> | undefined;
  readonly byAction = new Map<string | undefined, Choices>();

  branchesFor({ model, record, saved }: TargetPart): Map<unknown, CacheNode> {
    if (saved || !model) return this.next;
    const kind = record ? "ofUnsaved" : "ofClass";
    this[kind] ??= new Map();
    return this[kind];
  }
}

export type Chooser = (parts: readonly TargetPart[], action: string | undefined) => Choices;

/** Keeps the choices for each kind of target: its words, its models, and which records are saved. */
export const chooserOf: (compiled: CompiledTable) => Chooser = /* @__PURE__ */ indexOn((compiled): Chooser => {
  let root = new CacheNode();
  let size = 0;
  function add<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value {
    if (++size > MAX_CACHED) [root, size] = [new CacheNode(), 0];
    map.set(key, value);
    return value;
  }
  return (parts, action) => {
    let node = root;
    for (const part of parts) {
      const branches = node.branchesFor(part);
      const key = part.model ?? part.word;
      node = branches.get(key) ?? add(branches, key, new CacheNode());
    }
    return node.byAction.get(action) ?? add(node.byAction, action, listChoices(compiled, parts, action));
  };
});

function listChoices(compiled: CompiledTable, parts: readonly TargetPart[], action: string | undefined): Choices {
  const groups = listNamings(parts).flatMap((terms) => [
    ...chooseByName(compiled, terms, action).map((choice) => [choice]),
    ...chooseByFit(compiled, terms, action),
  ]);
  const isUnsavedParent = ({ model, record, saved }: TargetPart): boolean =>
    record !== undefined &&
    !saved &&
    !compiled.routes().some(({ origin }) => origin.resources.some((one) => one.singleton && model.isServedBy(one)));
  return { groups, unsavedParent: parts.slice(0, -1).findIndex(isUnsavedParent) };
}

/** A target under its models' own names, and then under their superclasses'. */
export function listNamings(parts: readonly TargetPart[]): Term[][] {
  let namings: Term[][] = [[]];
  for (const { model, word, saved } of parts) {
    const terms: Term[] = model ? model.lineage.map((name) => ({ name, saved })) : [{ word }];
    namings = namings.flatMap((start) => terms.map((term) => [...start, term])).slice(0, MAX_NAMINGS);
  }
  return namings;
}
