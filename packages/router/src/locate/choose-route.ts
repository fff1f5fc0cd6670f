// Which routes a target may lead to, by name and then by fit, and how its records fill one.
import { startCall } from "../href/call.ts";
import { type CompiledTable, indexOn } from "../href/compiled-table.ts";
import type { Generator } from "../href/generator.ts";
import { keyValue, parentValue, withParents } from "../href/segment.ts";
import type { Call, Segment } from "../href/template.ts";
import { type Fields, isObject, own, pick } from "../support/objects.ts";
import { chooseByFit } from "./route-by-fit.ts";
import { type Assignment, type Choice, chooseByName, type Term } from "./route-by-name.ts";
import type { TargetPart } from "./target.ts";

/** The routes to try for targets of one kind. Which of them applies depends on the records' values. */
export interface Choices {
  /** Groups of equal standing, the best first. Within a group, the records may fill only one route. */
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

/** Finds each segment's value: in the record that stands for it, the options, a foreign key or a default. */
export function fillChoice(
  generator: Generator,
  choice: Choice,
  parts: readonly TargetPart[],
  options: Fields | undefined,
): Call {
  const defaults = generator.defaultsOf(choice.route);
  // The action has chosen the route, and is no part of its URL.
  const leaksAction = options?.action !== undefined && defaults.route.roles.get("action") !== "ignored";
  const call = startCall(defaults, leaksAction ? pick(options, (key) => key !== "action") : options);
  assign(call, choice.assignments, parts);
  if (choice.open.length > 0) fillOpenSegments(generator, choice, parts, call);
  return call;
}

const segmentAt = ({ route }: Call, index: number): Segment => route.segments[index] as Segment;

function assign(call: Call, assignments: readonly Assignment[], parts: readonly TargetPart[]): void {
  for (const assignment of assignments) {
    const index = assignment[0];
    call.values[index] = keyValue(call.route, segmentAt(call, index), parts[assignment[1]]?.record as Fields);
  }
}

function fillOpenSegments(generator: Generator, choice: Choice, parts: readonly TargetPart[], call: Call): void {
  const { route, values, defaults } = call;
  const { open, unassigned, inOrder } = choice;
  if (unassigned.length > 0) {
    // A record never displaces the id of another model, such as the account that `with` has chosen.
    const isFree = (index: number): boolean => {
      const { models, resource } = segmentAt(call, index);
      return models.length === 0 || ((!resource || !!route.guesses) && !hasValue(generator, choice, call, index));
    };
    const free = open.filter(isFree);
    const unset = free.filter((index) => (values[index] ?? defaults[index]) == null);
    // Where segments outnumber the records, the records take the last ones: the first are a locale or a tenant.
    for (const [at, index] of (unset.length >= unassigned.length ? unset : free).slice(-unassigned.length).entries()) {
      values[index] = parts[unassigned[at] as number]?.record;
    }
  }
  const records = withParents(route, parts.map(({ record }) => record).filter(isObject));
  for (const index of open) {
    const segment = segmentAt(call, index);
    if (values[index] != null || (!segment.resource && defaults[index] != null)) continue;
    values[index] = parentValue(route, segment, records, unassigned.length > 0) ?? values[index];
  }
  if (inOrder.length > 0 && missingSegments(generator, choice, call).length > 0) assign(call, inOrder, parts);
}

function hasValue({ request }: Generator, { recallsParents }: Choice, call: Call, index: number): boolean {
  if ((call.values[index] ?? call.defaults[index]) != null) return true;
  const { name, resource } = segmentAt(call, index);
  return request !== undefined && (recallsParents || !resource) && own(request.params(), name) != null;
}

/** The names of the required segments that nothing gives a value. */
export function missingSegments(generator: Generator, choice: Choice, call: Call): string[] {
  const missing: string[] = [];
  for (const index of choice.open)
    if (!hasValue(generator, choice, call, index)) missing.push(segmentAt(call, index).name);
  return missing;
}
